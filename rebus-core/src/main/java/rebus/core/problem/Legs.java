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
    private final double millisPerSecond;
    private final List<Charge<Leg>> charges;
    private final int nowhere;
    private final int stride;
    private final int @Nullable [] times;
    private final double @Nullable [] costs;

    Legs(
            PlaceIndex places,
            double speedFactor,
            List<Charge<Leg>> charges,
            int @Nullable [] times,
            double @Nullable [] costs) {
        this.places = places;
        this.travel = places.travel();
        this.periods = places.periods();
        this.millisPerSecond = 1000 / speedFactor;
        this.charges = charges;
        this.nowhere = nowhere(places);
        this.stride = nowhere + 1;
        this.times = times;
        this.costs = costs;
    }

    /** The place at which a taxi hire starts and ends: no distance from anywhere. */
    static int nowhere(PlaceIndex places) {
        return places.size();
    }

    /** The usual time. */
    public int millis(int from, int to) {
        int[] table = times;
        if (table == null) {
            return drive(from, to);
        }
        int cell = table[from * stride + to];
        if (cell == 0) {
            cell = ~drive(from, to);
            table[from * stride + to] = cell;
        }
        return ~cell;
    }

    /** The time of a leg that leaves at a time. */
    public int leaving(int from, int to, long time) {
        return leaving(from, to, millis(from, to), time);
    }

    /** The same for one whose usual time is at hand. */
    public int leaving(int from, int to, int usual, long time) {
        return periods == null ? usual : periods.leaving(from, to, usual, millisPerSecond, time);
    }

    /** How long before a time a vehicle has to leave, to arrive by then. */
    public int arriving(int from, int to, int usual, long time) {
        return periods == null ? usual : periods.arriving(from, to, usual, millisPerSecond, time);
    }

    /** The time of a leg in the traffic of one moment, for estimates. */
    public int around(int from, int to, long time) {
        int usual = millis(from, to);
        return periods == null ? usual : periods.at(from, to, usual, millisPerSecond, time);
    }

    /** No more than the time of a leg at any hour. */
    public int least(int from, int to, int usual) {
        return periods == null ? usual : periods.least(from, to, usual, millisPerSecond);
    }

    public double cost(int from, int to) {
        double[] table = costs;
        if (table == null) {
            return price(from, to);
        }
        double cell = table[from * stride + to];
        if (Double.doubleToRawLongBits(cell) == 0) {
            cell = -price(from, to);
            table[from * stride + to] = cell;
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
        int millis = from == nowhere || to == nowhere ? NO_WAY : millis(from, to);
        return millis == NO_WAY ? null : new View(from, to, millis);
    }

    private int drive(int from, int to) {
        return from == nowhere || to == nowhere
                ? 0
                : (int) Math.min(NO_WAY, (long) (travel.seconds(from, to) * millisPerSecond + 0.5));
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
