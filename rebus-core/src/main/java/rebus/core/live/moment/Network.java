package rebus.core.live.moment;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import rebus.api.day.Day;
import rebus.api.day.TravelTimes;
import rebus.core.binding.PlaceIndex;
import rebus.core.live.state.Traffic;
import rebus.core.problem.Legs;

/** The day's places and the travel times in force: its own, under the traffic. */
public final class Network implements TravelTimes {
    /** With these times. It is kept from command to command, as indexing thousands of places is a good part of one. */
    public final PlaceIndex places;

    private final TravelTimes own;
    private final double factor;
    private final Map<Long, Double> setSeconds = new HashMap<>();

    Network(Day day, Traffic traffic) {
        own = day.travel().between(day.places());
        factor = traffic.factor();
        places = new PlaceIndex(day.places(), this);
        for (Traffic.Drive drive : traffic.drives()) {
            setSeconds.put(
                    pair(indexOf(drive.from()), indexOf(drive.to())),
                    drive.time().toMillis() / 1000.0);
        }
    }

    /** Rounded as the engine rounds it; empty if there is no way. */
    public OptionalLong millis(String from, String to, double speedFactor) {
        double millis = seconds(indexOf(from), indexOf(to)) * (1000 / speedFactor) + 0.5;
        return millis >= Legs.NO_WAY ? OptionalLong.empty() : OptionalLong.of((long) millis);
    }

    @Override
    public double seconds(int from, int to) {
        Double set = setSeconds.isEmpty() ? null : setSeconds.get(pair(from, to));
        return set != null ? set : factor * own.seconds(from, to);
    }

    @Override
    public double metres(int from, int to) {
        return own.metres(from, to);
    }

    /** It refuses an id that the day does not have. */
    public int indexOf(String place) {
        if (places.find(place).isEmpty()) {
            throw Refuse.unknown(
                    "place",
                    place,
                    IntStream.range(0, places.size())
                            .mapToObj(index -> places.place(index).id()));
        }
        return places.indexOf(place);
    }

    private long pair(int from, int to) {
        return (long) from * places.size() + to;
    }
}
