package rebus.core.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rebus.api.day.Place;
import rebus.api.day.TravelTimes;
import rebus.api.plugin.Leg;
import rebus.core.binding.Charge;
import rebus.core.binding.DrivenLeg;
import rebus.core.binding.PlaceIndex;
import rebus.core.binding.TravelPeriods;

/**
 * The time and the summed cost of every leg, for one class of alike vehicles.
 *
 * <p>A cell is filled when it is first read, so most never are. A filled cell holds the complement of the time or the
 * negated cost, since zero bits mean "not yet". Threads may race to fill one, and write the same value. Without a table,
 * every leg is worked out on demand.
 */
public final class Legs {
    /** The time of a leg that cannot be driven: longer than any day. Such a leg costs nothing. */
    public static final int NO_WAY = TravelPeriods.NO_WAY;

    private final PlaceIndex places;
    private final TravelTimes travel;
    private final @Nullable TravelPeriods periods;
    private final double speedFactor;
    private final double millisPerSecond;
    private final List<Charge<Leg>> charges;
    private final int nowhere;
    private final int open;
    private final int stride;
    private final int @Nullable [] times;

    /** Where periods have matrices: a table of the least times, and then one for each period. */
    private final int @Nullable [] periodTimes;

    private final double @Nullable [] costs;

    Legs(
            PlaceIndex places,
            double speedFactor,
            List<Charge<Leg>> charges,
            int @Nullable [] times,
            int @Nullable [] periodTimes,
            double @Nullable [] costs) {
        this.places = places;
        this.travel = places.travel();
        this.periods = places.periods();
        this.speedFactor = speedFactor;
        this.millisPerSecond = 1000 / speedFactor;
        this.charges = charges;
        this.nowhere = nowhere(places);
        this.open = open(places);
        this.stride = stride(places);
        this.times = times;
        this.periodTimes = periodTimes;
        this.costs = costs;
    }

    /** The place at which a taxi hire starts and ends: no distance from anywhere. */
    static int nowhere(PlaceIndex places) {
        return places.size();
    }

    /** The place of an open start or end. A leg to or from it stays at its other place. */
    public static int open(PlaceIndex places) {
        return places.size() + 1;
    }

    /** The length of a row of a table. */
    static int stride(PlaceIndex places) {
        return places.size() + 2;
    }

    private int unlessOpen(int place, int other) {
        return place == open ? other : place;
    }

    /** The part of a leg's time that is for parking at its end. */
    public int setup(int from, int to) {
        return places.setup(from, to);
    }

    /** The usual time, with the setup. */
    public int millis(int from, int to) {
        int[] table = times;
        if (table == null) {
            return drive(from, to);
        }
        int cell = table[cell(from, to)];
        if (cell == 0) {
            cell = ~drive(from, to);
            table[cell(from, to)] = cell;
        }
        return ~cell;
    }

    /** A scan asks most about the legs that lead to a pickup, so those to one place lie together. */
    private int cell(int from, int to) {
        return to * stride + from;
    }

    /** The time of a leg that leaves at a time. */
    public int leaving(int from, int to, long time) {
        return leaving(from, to, millis(from, to), time);
    }

    /** The same for one whose usual time is at hand. */
    public int leaving(int from, int to, int usual, long time) {
        return periods == null ? usual : leavingInTraffic(periods, from, to, usual, time);
    }

    private int leavingInTraffic(TravelPeriods traffic, int from, int to, int usual, long time) {
        int[] table = periodTimes;
        if (table != null) {
            int index = (1 + traffic.periodAt(time)) * stride * stride + cell(from, to);
            int cell = table[index];
            if (cell == 0) {
                cell = ~around(from, to, time);
                table[index] = cell;
            }
            if (time + ~cell < traffic.lastOfPeriod(time) && ~cell < NO_WAY) {
                return ~cell;
            }
        }
        return traffic.leaving(
                unlessOpen(from, to), unlessOpen(to, from), usual, setup(from, to), millisPerSecond, time);
    }

    /** How long before a time a vehicle has to leave, to arrive by then. */
    public int arriving(int from, int to, int usual, long time) {
        return periods == null
                ? usual
                : periods.arriving(
                        unlessOpen(from, to), unlessOpen(to, from), usual, setup(from, to), millisPerSecond, time);
    }

    /** The time of a leg in the traffic of one moment, for estimates. */
    public int around(int from, int to, long time) {
        int usual = millis(from, to);
        return periods == null
                ? usual
                : periods.at(unlessOpen(from, to), unlessOpen(to, from), usual, setup(from, to), millisPerSecond, time);
    }

    /** No more than the time of a leg at any hour. */
    public int least(int from, int to, int usual) {
        int[] table = periodTimes;
        if (table == null) {
            return leastOfPeriods(from, to, usual);
        }
        int cell = table[cell(from, to)];
        if (cell == 0) {
            cell = ~leastOfPeriods(from, to, usual);
            table[cell(from, to)] = cell;
        }
        return ~cell;
    }

    private int leastOfPeriods(int from, int to, int usual) {
        return periods == null
                ? usual
                : periods.least(unlessOpen(from, to), unlessOpen(to, from), usual, setup(from, to), millisPerSecond);
    }

    public double cost(int from, int to) {
        double[] table = costs;
        if (table == null) {
            return price(from, to);
        }
        double cell = table[cell(from, to)];
        if (Double.doubleToRawLongBits(cell) == 0) {
            cell = -price(from, to);
            table[cell(from, to)] = cell;
        }
        return -cell;
    }

    public double km(int from, int to) {
        Leg leg = driven(from, to);
        return leg == null ? 0 : leg.km();
    }

    /** Adds the cost of a leg to its terms, asking the plugins and not the table. */
    public void itemise(int from, int to, double[] terms) {
        Leg leg = driven(from, to);
        if (leg != null) {
            Charge.itemise(charges, leg, terms);
        }
    }

    private @Nullable Leg driven(int from, int to) {
        int millis = isDriven(from, to) ? millis(from, to) : NO_WAY;
        return millis == NO_WAY ? null : new View(unlessOpen(from, to), unlessOpen(to, from), millis);
    }

    private int drive(int from, int to) {
        return isDriven(from, to) ? places.usual(unlessOpen(from, to), unlessOpen(to, from), speedFactor) : 0;
    }

    private boolean isDriven(int from, int to) {
        return unlessOpen(from, to) < nowhere && unlessOpen(to, from) < nowhere;
    }

    private double price(int from, int to) {
        Leg leg = driven(from, to);
        return leg == null ? 0 : Charge.sum(charges, leg);
    }

    private final class View implements DrivenLeg {
        private final int from;
        private final int to;

        private final int millis;

        View(int from, int to, int millis) {
            this.millis = millis;
            this.from = from;
            this.to = to;
        }

        @Override
        public Place from() {
            return places.place(from);
        }

        @Override
        public Place to() {
            return places.place(to);
        }

        @Override
        public double minutes() {
            return millis / 60_000.0;
        }

        @Override
        public double leastMinutes() {
            return least(from, to, millis) / 60_000.0;
        }

        @Override
        public double km() {
            return travel.metres(from, to) / 1000;
        }

        @Override
        public String toString() {
            return "the leg from " + from().id() + " to " + to().id();
        }
    }
}
