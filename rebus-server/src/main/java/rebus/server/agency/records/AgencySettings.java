package rebus.server.agency.records;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import rebus.api.BadInputException;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.StraightLines;
import rebus.api.day.Window;
import rebus.api.text.Durations;
import rebus.io.json.DayReader;
import rebus.io.json.Field;
import rebus.io.json.Json;

/** What holds for the whole agency. */
public record AgencySettings(ObjectNode stated) {
    /** What a trip gets that neither it nor its rider states. */
    static final List<String> OF_TRIPS = List.of("boarding", "alighting", "maxExcessRide");

    private static final List<String> WINDOWS =
            List.of("pickupEarly", "pickupLate", "appointmentEarly", "willCallWait");
    private static final List<String> OTHERS =
            List.of("id", "name", "zone", "units", "clock", "taxis", "travel", "demonstration");
    private static final Duration WIDEST = Duration.ofHours(6);
    private static final ObjectNode DEFAULTS = Json.object()
            .put("units", "km")
            .put("clock", "24h")
            .put("pickupEarly", "15m")
            .put("pickupLate", "15m")
            .put("appointmentEarly", "30m")
            .put("willCallWait", "1h");

    static void check(Field settings) {
        settings.object(
                Stream.of(OTHERS, WINDOWS, OF_TRIPS).flatMap(List::stream).toList());
        settings.get("name").text();
        settings.get("demonstration").number();
        Dates.zone(settings.get("zone"));
        settings.get("units").choice(new TreeMap<>(Map.of("km", 0, "miles", 0)));
        settings.get("clock").choice(new TreeMap<>(Map.of("24h", 0, "12h", 0)));
        OF_TRIPS.forEach(name -> settings.get(name).duration());
        for (String name : WINDOWS) {
            if (settings.get(name).duration().orElse(WIDEST).compareTo(WIDEST) > 0) {
                settings.get(name).fault("this is too long; give " + Durations.format(WIDEST) + " at most");
            }
        }
        settings.attempt(new AgencySettings((ObjectNode) settings.node())::emptyDay);
    }

    /** With the defaults filled in. */
    public ObjectNode whole() {
        return Variants.patched(DEFAULTS, stated).without("id");
    }

    /** The time zone of its days. */
    public Optional<ZoneId> zone() {
        return Optional.ofNullable(stated.path("zone").textValue()).map(ZoneId::of);
    }

    /** Whether distances are shown in miles. */
    public boolean usesMiles() {
        return stated.path("units").asText().equals("miles");
    }

    /** Whether times are shown with AM and PM. */
    public boolean usesTwelveHours() {
        return stated.path("clock").asText().equals("12h");
    }

    /** The window for a rider who asks to be fetched at a time. */
    public Window pickupAround(ClockTime time) {
        return window(time, duration("pickupEarly"), duration("pickupLate"));
    }

    /** The window for a rider who must have arrived by a time. */
    public Window dropoffBy(ClockTime time) {
        return window(time, duration("appointmentEarly"), Duration.ZERO);
    }

    /** The window for a rider who rings to say that she is ready. */
    public Window pickupFrom(ClockTime time) {
        return window(time, Duration.ZERO, duration("willCallWait"));
    }

    private static Window window(ClockTime time, Duration before, Duration after) {
        return new Window(
                ClockTime.nearest(time.millis() - before.toMillis()),
                ClockTime.nearest(time.millis() + after.toMillis()));
    }

    private Duration duration(String name) {
        return Json.read(whole(), "", root -> root.get(name).duration().orElseThrow());
    }

    /** A day with only its taxis and its way of travel. */
    public Day emptyDay() {
        ObjectNode file = stated.deepCopy().retain("taxis", "travel");
        file.putArray("places");
        Day day = Json.read(file, "", DayReader::day);
        if (!(day.travel() instanceof StraightLines)) {
            throw new BadInputException("travel", "a matrix cannot serve every day; give detour and speedKmh");
        }
        return day;
    }
}
