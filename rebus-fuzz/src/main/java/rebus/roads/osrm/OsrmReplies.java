package rebus.roads.osrm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import rebus.api.BadInputException;
import rebus.api.day.Coordinates;
import rebus.api.day.Place;
import rebus.api.day.TravelTimes;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.TravelQuery;

/** The fuzz target for OSRM's replies. It stands in their reader's package to hand them over without a network. */
public final class OsrmReplies {
    private static final List<Place> PLACES = List.of(
            Place.builder("a").coordinates(new Coordinates(55.6, 12.5)).build(),
            Place.builder("b").coordinates(new Coordinates(55.7, 12.6)).build());

    private OsrmReplies() {}

    public static void fuzzerTestOneInput(byte[] content) {
        Transport.Reply reply = new Transport.Reply(200, new String(content, UTF_8));
        OsrmNetwork network = new OsrmNetwork(new OsrmClient("", "driving", call -> reply), Parameter::defaultValue);
        try {
            network.path(PLACES.get(0), PLACES.get(1));
            TravelTimes times = network.times(TravelQuery.of(PLACES, PLACES));
            if (!(times.seconds(0, 1) >= 0 && times.metres(1, 0) >= 0)) {
                throw new AssertionError("a time or distance is below zero, or no number");
            }
        } catch (IOException | BadInputException refused) {
            // A reply that makes no sense may be refused, in words.
        }
    }
}
