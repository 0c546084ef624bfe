package rebus.io.sheets;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import rebus.api.BadInputException;
import rebus.api.day.StraightLines;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.ParameterValues;

/** What an agency's sheets leave unsaid: the {@code import.*} keys of its settings. */
public final class ImportSettings {
    /** The first part of their keys. */
    public static final String SECTION = "import";

    static final Parameter<Duration> PICKUP_EARLY =
            minutes("pickupEarly", 15, "How long before a pickup time its window opens");
    static final Parameter<Duration> PICKUP_LATE =
            minutes("pickupLate", 15, "How long after a pickup time its window closes");
    static final Parameter<Duration> APPOINTMENT_EARLY =
            minutes("appointmentEarly", 30, "How long before an appointment the drop-off window opens");
    static final Parameter<Duration> APPOINTMENT_MARGIN =
            minutes("appointmentMargin", 0, "How long before an appointment the drop-off window closes");
    static final Parameter<Duration> BOARDING = minutes("boarding", 2, "Boarding of a party that walks");
    static final Parameter<Duration> ALIGHTING = minutes("alighting", 2, "Alighting of a party that walks");
    static final Parameter<Duration> ASSISTED_BOARDING =
            minutes("assistedBoarding", 5, "Boarding of a party that needs more than seats and child seats");
    static final Parameter<Duration> ASSISTED_ALIGHTING = minutes("assistedAlighting", 3, "Alighting of such a party");
    static final Parameter<Duration> MAX_EXCESS_RIDE =
            minutes("maxExcessRide", 30, "The most by which a ride may exceed the direct drive");
    static final Parameter<Duration> MAX_RIDE =
            minutes("maxRide", 0, "The longest ride").optional();
    static final Parameter<Duration> DAY_STARTS = minutes(
                    "dayStarts",
                    0,
                    "Clock times before this count as after midnight; by default, those that a night shift covers")
            .optional();
    static final Parameter<String> DATE_ORDER = Parameter.choice(
            "dateOrder", List.of("auto", "day-first", "month-first"), "How a date such as 03/02/2026 is read");
    static final Parameter<String> ZONE = Parameter.text("zone", "", "The time zone, such as Europe/Copenhagen")
            .optional();
    static final Parameter<Double> MAX_DISTANCE_KM =
            Parameter.number("maxDistanceKm", 300, "A place farther than this from every depot is taken for a mistake");
    static final Parameter<Double> DETOUR = Parameter.number(
                    "detour",
                    StraightLines.DEFAULT.detour(),
                    "Without roads, how much longer the way is than a straight line")
            .between(1, 10)
            .optional();
    static final Parameter<Double> SPEED_KMH = Parameter.number(
                    "speedKmh", StraightLines.DEFAULT.speedKmh(), "Without roads, the speed on that way")
            .between(1, 300)
            .optional();

    /** Their declarations. */
    public static final List<Parameter<?>> PARAMETERS = List.of(
            PICKUP_EARLY,
            PICKUP_LATE,
            APPOINTMENT_EARLY,
            APPOINTMENT_MARGIN,
            BOARDING,
            ALIGHTING,
            ASSISTED_BOARDING,
            ASSISTED_ALIGHTING,
            MAX_EXCESS_RIDE,
            MAX_RIDE,
            DAY_STARTS,
            DATE_ORDER,
            ZONE,
            MAX_DISTANCE_KM,
            DETOUR,
            SPEED_KMH);

    static final ParameterValues DEFAULTS = Parameter::defaultValue;

    private ImportSettings() {}

    private static Parameter<Duration> minutes(String name, int minutes, String meaning) {
        return Parameter.duration(name, Duration.ofMinutes(minutes), meaning);
    }

    /** How they have a date such as 03/02/2026 read. */
    public static String dateOrder(ParameterValues values) {
        return values.get(DATE_ORDER);
    }

    /** The zone that they name. */
    public static Optional<ZoneId> zone(ParameterValues values) {
        try {
            return values.find(ZONE).map(ZoneId::of);
        } catch (DateTimeException unknown) {
            throw new BadInputException(
                    "import.zone", "\"" + values.get(ZONE) + "\" is not a time zone; write it like Europe/Copenhagen");
        }
    }

    /** Refuses values that are each in range but do not go together. */
    static void check(ParameterValues values) {
        if (values.get(APPOINTMENT_MARGIN).compareTo(values.get(APPOINTMENT_EARLY)) > 0) {
            throw new BadInputException(
                    "import.appointmentMargin",
                    "it is longer than import.appointmentEarly, so the window would close before it opens; shorten it");
        }
    }
}
