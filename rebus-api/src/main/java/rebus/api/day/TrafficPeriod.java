package rebus.api.day;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;

/** A part of the day with travel times of its own. It lasts until the next period of its {@link Traffic}. It is immutable. */
public final class TrafficPeriod {
    private static final double LEAST_FACTOR = 0.01;
    private static final double MOST_FACTOR = 100;
    private static final int MOST_SAMPLED = 300;

    private final ClockTime from;
    private final double factor;
    private final @Nullable TravelMatrix matrix;

    private TrafficPeriod(ClockTime from, double factor, @Nullable TravelMatrix matrix) {
        this.from = from;
        this.factor = factor;
        this.matrix = matrix;
    }

    /**
     * From this time, every drive takes its usual time multiplied by a factor.
     *
     * @throws BadInputException unless the factor is from 0.01 to 100
     */
    public static TrafficPeriod of(ClockTime from, double factor) {
        if (!(factor >= LEAST_FACTOR && factor <= MOST_FACTOR)) {
            throw new BadInputException(
                    "factor", factor + " is out of range; give 0.01 to 100, such as 1.5 for drives half as long again");
        }
        return new TrafficPeriod(from, factor, null);
    }

    /** From this time, drives take the seconds of a matrix. Its distances are not used. Where it has no way, a vehicle waits for the next period. */
    public static TrafficPeriod of(ClockTime from, TravelMatrix matrix) {
        return new TrafficPeriod(from, 1, matrix);
    }

    /** When it begins. */
    public ClockTime from() {
        return from;
    }

    /** What the usual times are multiplied by; 1 if it has a matrix. */
    public double factor() {
        return factor;
    }

    /** Its own times, in the order of the day's places. */
    public Optional<TravelMatrix> matrix() {
        return Optional.ofNullable(matrix);
    }

    /** The time of a drive that lies wholly in this period, at speed factor 1. Where there is usually no way, there is none now. */
    public double seconds(TravelTimes usual, int from, int to) {
        double seconds = usual.seconds(from, to);
        return matrix == null || seconds == TravelTimes.NO_WAY ? factor * seconds : matrix.seconds(from, to);
    }

    /** Its factor; or, for a matrix, the sum of its times over that of the usual ones. That is taken over its first 300 places, and to two decimals, so adding places does not change it. */
    public double meanFactor(TravelTimes usual) {
        if (matrix == null) {
            return factor;
        }
        double own = 0;
        double usually = 0;
        int places = Math.min(matrix.size(), MOST_SAMPLED);
        for (int from = 0; from < places; from++) {
            for (int to = 0; to < places; to++) {
                double seconds = seconds(usual, from, to);
                if (seconds != TravelTimes.NO_WAY) {
                    own += seconds;
                    usually += usual.seconds(from, to);
                }
            }
        }
        return usually > 0 ? Math.max(LEAST_FACTOR, Math.rint(100 * own / usually) / 100) : 1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TrafficPeriod that
                && from.equals(that.from)
                && factor == that.factor
                && Objects.equals(matrix, that.matrix);
    }

    @Override
    public int hashCode() {
        return Objects.hash(from, factor);
    }

    @Override
    public String toString() {
        return from + " " + (matrix == null ? factor : matrix);
    }
}
