package rebus.studies.design;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import rebus.api.plan.Statistic;
import rebus.api.plugin.PlanStatistic;

/**
 * A figure that a run gives.
 *
 * @param key its column in tables
 * @param label its name for people
 * @param unit its unit; empty for a count
 * @param topic where it is shown
 * @param higherIsBetter which way is better, in a trade-off
 */
public record Measure(String key, String label, String unit, Topic topic, boolean higherIsBetter) {
    private static final Set<Statistic> WANTED_HIGH = EnumSet.of(
            Statistic.SERVED,
            Statistic.SHARED,
            Statistic.OCCUPANCY,
            Statistic.PRODUCTIVITY,
            Statistic.ON_TIME_PICKUPS,
            Statistic.ON_TIME_APPOINTMENTS,
            Statistic.EXPECTED_ON_TIME_PICKUPS,
            Statistic.EXPECTED_ON_TIME_APPOINTMENTS,
            Statistic.EXPECTED_RIDES_WITHIN_LIMIT);
    private static final Set<Statistic> OF_TABLE_ONE = EnumSet.range(Statistic.SERVED, Statistic.OCCUPANCY);
    private static final Set<Statistic> OF_SERVICE = EnumSet.of(
            Statistic.WAITING_ABOARD,
            Statistic.EXCESS_RIDE,
            Statistic.ON_TIME_PICKUPS,
            Statistic.ON_TIME_APPOINTMENTS,
            Statistic.EXPECTED_ON_TIME_PICKUPS,
            Statistic.EXPECTED_ON_TIME_APPOINTMENTS,
            Statistic.EXPECTED_RIDES_WITHIN_LIMIT);

    private static final Set<String> OTHER_COLUMNS = Set.of("setting", "day", "seed", "runs", "failed", "error");

    public static final Measure REQUESTS = new Measure("requests", "Requests", "", Topic.SERVICE, true);
    public static final Measure TAXI = new Measure("taxi", "By taxi", "", Topic.SERVICE, false);
    public static final Measure UNSERVED = new Measure("unserved", "Unserved", "", Topic.SERVICE, false);
    public static final Measure DECLINED =
            new Measure("declined", "Declined as not worth their cost", "", Topic.SERVICE, false);
    public static final Measure COST = new Measure("cost", "Cost by its own weights", "", Topic.FLEET, false);
    public static final Measure MILLIS = new Measure("millis", "Running time", "ms", Topic.SPEED, false);

    /** What only a simulated day gives, by the simulator's keys. */
    public static final List<Measure> SIMULATED = List.of(
            new Measure("denied", "Denied", "", Topic.LIVE, false),
            new Measure("dropped", "Accepted, then left without a vehicle", "", Topic.LIVE, false),
            new Measure("cancelled", "Cancelled", "", Topic.LIVE, false),
            new Measure("noShows", "No-shows", "", Topic.LIVE, false),
            new Measure("rescued", "Rescues", "", Topic.LIVE, false),
            new Measure("vehicleChanges", "Changes of vehicle", "", Topic.LIVE, false),
            new Measure("hindsightByTaxi", "By taxi with hindsight", "", Topic.LIVE, false),
            new Measure("aboveHindsight", "Cost above hindsight", "%", Topic.LIVE, false),
            new Measure("bookingMedian", "Booking, median", "ms", Topic.SPEED, false),
            new Measure("bookingP99", "Booking, 99th percentile", "ms", Topic.SPEED, false));

    /** Those that no plugin gives, in the order of columns: Table 1's first. */
    public static final List<Measure> ALL = Stream.of(
                    statistics(Topic.TABLE_ONE),
                    Stream.of(REQUESTS, TAXI, UNSERVED),
                    statistics(Topic.SERVICE),
                    statistics(Topic.FLEET),
                    Stream.of(COST),
                    SIMULATED.stream(),
                    Stream.of(DECLINED),
                    Stream.of(MILLIS))
            .flatMap(measures -> measures)
            .toList();

    /** The groups in which measures are shown. */
    public enum Topic {
        TABLE_ONE("The statistics of Table 1"),
        SERVICE("Service"),
        FLEET("The fleet"),
        PLUGINS("Further figures of the day"),
        TERMS("Cost by term, at each setting's own weights"),
        LIVE("The simulated day"),
        /** Read from the wall clock, and so the only ones that differ when a study is repeated. */
        SPEED("Speed on this machine");

        private final String heading;

        Topic(String heading) {
            this.heading = heading;
        }

        /** Its name for people. */
        public String heading() {
            return heading;
        }
    }

    /** The measure of a plan's statistic. */
    public static Measure of(Statistic statistic) {
        Topic other = OF_SERVICE.contains(statistic) ? Topic.SERVICE : Topic.FLEET;
        Topic topic = OF_TABLE_ONE.contains(statistic) ? Topic.TABLE_ONE : other;
        return new Measure(
                statistic.key(), statistic.label(), statistic.unit(), topic, WANTED_HIGH.contains(statistic));
    }

    /** The measure of a plugin's statistic. A name that is a column already gets a prefix. */
    public static Measure of(PlanStatistic statistic) {
        return new Measure(
                keyOfStatistic(statistic.name()),
                statistic.label(),
                statistic.unit(),
                Topic.PLUGINS,
                statistic.higherIsBetter());
    }

    /** The column of the statistic of a plugin with this name. */
    public static String keyOfStatistic(String name) {
        boolean isTaken = OTHER_COLUMNS.contains(name) || ALL.stream().anyMatch(measure -> measure.key.equals(name));
        return isTaken ? "statistics." + name : name;
    }

    /** The measure of the cost term with this name. */
    public static Measure ofTerm(String name) {
        return new Measure(COST.key + "." + name, "Cost of " + name, "", Topic.TERMS, false);
    }

    /** Whether it is weighted, so that less of it is no better under other weights. */
    public boolean isCost() {
        return equals(COST) || topic == Topic.TERMS;
    }

    /** Its label with its unit. */
    public String heading() {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }

    private static Stream<Measure> statistics(Topic topic) {
        return Arrays.stream(Statistic.values()).map(Measure::of).filter(measure -> measure.topic == topic);
    }
}
