package rebus.core.binding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rebus.api.day.ClockTime;
import rebus.api.day.Traffic;
import rebus.api.day.TrafficPeriod;
import rebus.api.day.TravelMatrix;

/**
 * A day's {@link Traffic} in whole milliseconds. An arrival is the exact one, rounded, so leaving later never means arriving
 * sooner, and {@link #arriving} is the inverse of {@link #leaving}.
 *
 * <p>A drive is given by its places, its usual time for the vehicle, the setup that ends it and that traffic leaves as it is,
 * and the vehicle's milliseconds for a second of a matrix.
 */
public final class TravelPeriods {
    /** The time of a drive that cannot be made: longer than any day. */
    public static final int NO_WAY = (int) ClockTime.LAST.millis() + 1;

    /** Periods are looked up by slices of about four minutes. */
    private static final int SLICE_BITS = 18;

    /** The most that an exact arrival can be after the millisecond that it is rounded to. */
    private static final double UNDER_HALF = 0.4999;

    /** A drive that ends with its period must not run into the next by floating point, as its way may be closed there. */
    private static final double TOLERANCE = 1e-5;

    /** Tells the drives that take their usual time at any hour. */
    public interface Exemption {
        boolean holds(int from, int to);
    }

    /** With one more, for the end of the last. The first period has no beginning. */
    private final long[] begins;

    private final double[] factors;
    private final @Nullable TravelMatrix[] matrices;
    private final short[] bySlice;
    private final double leastFactor;
    private final double matrixFactor;
    private final @Nullable Exemption exempt;
    private final int places;
    private final boolean hasFactorsAlone;

    /**
     * For traffic that has periods.
     *
     * @param matrixFactor what a live day multiplies the periods' matrices by, as it has the usual times
     */
    public TravelPeriods(Traffic traffic, int places, double matrixFactor, @Nullable Exemption exempt) {
        List<TrafficPeriod> periods = new ArrayList<>(traffic.periods());
        if (periods.get(0).from().millis() > 0) {
            periods.add(0, TrafficPeriod.of(ClockTime.FIRST, 1));
        }
        int count = periods.size();
        begins = new long[count + 1];
        Arrays.setAll(
                begins,
                at -> at == count ? Long.MAX_VALUE : periods.get(at).from().millis());
        bySlice = new short[(int) (begins[count - 1] >> SLICE_BITS) + 1];
        begins[0] = Long.MIN_VALUE;
        for (int period = 1; period < count; period++) {
            Arrays.fill(bySlice, (int) (begins[period] >> SLICE_BITS) + 1, bySlice.length, (short) period);
        }
        factors = periods.stream().mapToDouble(TrafficPeriod::factor).toArray();
        matrices = new TravelMatrix[count];
        for (int period = 0; period < count; period++) {
            matrices[period] = periods.get(period).matrix().orElse(null);
        }
        leastFactor = Arrays.stream(factors).min().orElseThrow();
        this.places = places;
        this.matrixFactor = matrixFactor;
        this.exempt = exempt;
        hasFactorsAlone = exempt == null
                && periods.stream().allMatch(period -> period.matrix().isEmpty());
    }

    public boolean hasMatrices() {
        return Arrays.stream(matrices).anyMatch(Objects::nonNull);
    }

    /** How long a drive takes that leaves at a time. */
    public int leaving(int from, int to, int usual, int setup, double pace, long time) {
        return usual == NO_WAY ? NO_WAY : Math.min(NO_WAY, leaving(from, to, usual - setup, pace, time) + setup);
    }

    private int leaving(int from, int to, int usual, double pace, long time) {
        int period = periodAt(time);
        double whole = whole(period, from, to, usual, pace);
        return time + whole <= begins[period + 1] ? rounded(whole) : leavingAcross(period, from, to, usual, pace, time);
    }

    private int leavingAcross(int first, int from, int to, int usual, double pace, long time) {
        double now = (double) time;
        double shareLeft = 1;
        for (int period = first; ; period++) {
            double whole = whole(period, from, to, usual, pace);
            if (period == factors.length - 1 || now + shareLeft * whole <= begins[period + 1] + TOLERANCE) {
                return rounded(now + shareLeft * whole - time);
            }
            shareLeft = Math.max(Double.MIN_NORMAL, shareLeft - (begins[period + 1] - now) / whole);
            now = (double) begins[period + 1];
        }
    }

    /** How long before a time a vehicle has to leave to arrive by then. */
    public int arriving(int from, int to, int usual, int setup, double pace, long time) {
        return usual == NO_WAY
                ? NO_WAY
                : Math.min(NO_WAY, arriving(from, to, usual - setup, pace, time - setup) + setup);
    }

    private int arriving(int from, int to, int usual, double pace, long time) {
        int period = periodAt(time);
        int whole = rounded(whole(period, from, to, usual, pace));
        return time - whole >= begins[period] && time + 1 < begins[period + 1]
                ? whole
                : arrivingAcross(period, from, to, usual, pace, time);
    }

    private int arrivingAcross(int last, int from, int to, int usual, double pace, long time) {
        double now = time + UNDER_HALF;
        double shareLeft = 1;
        int period = last;
        double whole = whole(period, from, to, usual, pace);
        while (period > 0 && now - shareLeft * whole < begins[period]) {
            shareLeft = Math.max(Double.MIN_NORMAL, shareLeft - (now - begins[period]) / whole);
            now = (double) begins[period];
            whole = whole(--period, from, to, usual, pace);
        }
        int before = (int) Math.min(NO_WAY, Math.ceil(time - now + shareLeft * whole));
        // Where one period is far slower than the next, floating point can be a millisecond out.
        for (int step = 1; before < NO_WAY && leaving(from, to, usual, pace, time - before) > before; step *= 2) {
            before = Math.min(NO_WAY, before + step);
        }
        return before;
    }

    /** How long a drive would take if the traffic stayed as it is at a time. */
    public int at(int from, int to, int usual, int setup, double pace, long time) {
        return usual == NO_WAY
                ? NO_WAY
                : Math.min(NO_WAY, rounded(whole(periodAt(time), from, to, usual - setup, pace)) + setup);
    }

    /** No more than the drive takes at any time. */
    public int least(int from, int to, int usual, int setup, double pace) {
        return usual == NO_WAY ? NO_WAY : Math.min(NO_WAY, least(from, to, usual - setup, pace) + setup);
    }

    private int least(int from, int to, int usual, double pace) {
        if (hasFactorsAlone) {
            return (int) Math.min(NO_WAY, usual * leastFactor);
        }
        double least = NO_WAY;
        for (int period = 0; period < factors.length; period++) {
            least = Math.min(least, whole(period, from, to, usual, pace));
        }
        return (int) least;
    }

    /** The first millisecond of the period that a time is in; far before the day for the first. */
    public long firstOfPeriod(long time) {
        return Math.max(Integer.MIN_VALUE, begins[periodAt(time)]);
    }

    /** Its last; far after the day for the last. */
    public long lastOfPeriod(long time) {
        return Math.min(Integer.MAX_VALUE, begins[periodAt(time) + 1] - 1);
    }

    public int count() {
        return factors.length;
    }

    /** The index of the period that a time is in. */
    public int periodAt(long time) {
        int period = bySlice[(int) Math.max(0, Math.min(bySlice.length - 1, time >> SLICE_BITS))];
        while (time >= begins[period + 1]) {
            period++;
        }
        return period;
    }

    private double whole(int period, int from, int to, int usual, double pace) {

        if (hasFactorsAlone) {
            return usual * factors[period];
        }
        if (from >= places || to >= places || (exempt != null && exempt.holds(from, to))) {
            return usual;
        }
        TravelMatrix matrix = matrices[period];
        return matrix == null ? usual * factors[period] : matrix.seconds(from, to) * matrixFactor * pace;
    }

    private static int rounded(double millis) {
        return millis < NO_WAY ? (int) (millis + 0.5) : NO_WAY;
    }
}
