package rebus.core.route;

import java.util.Arrays;
import java.util.function.DoubleSupplier;

/**
 * Looks for cheaper times for a route that is to be published in traffic. There the cost is not convex, as it may pay to
 * drive before a slow hour or after it. So the legs are frozen at the earliest, the latest and each better timing in turn,
 * and the best result is improved by a {@link TimingSearch}.
 */
final class TrafficSearch {
    private static final int MOST_ROUNDS = 3;

    /** A difference below this share of the cost is rounding. */
    private static final double ROUNDING = 1e-12;

    private final Draft draft;
    private final Timetable times;
    private final int[] best;
    private double least;

    /** From the times as they are set, which have this cost. */
    TrafficSearch(Draft draft, Timetable times, double cost) {
        this.draft = draft;
        this.times = times;
        best = Arrays.copyOf(times.begin, draft.size());
        least = cost;
    }

    /**
     * Sets the best times that it finds, and tells whether the rules allow any.
     *
     * @param frozen sets the best times for the legs as they are frozen, and gives their true cost
     */
    boolean improve(DoubleSupplier frozen, TimingSearch.Cost cost) {
        int[] start = new int[draft.size()];
        Arrays.setAll(start, times::latest);
        settle(start, frozen);
        Arrays.setAll(start, times::earliest);
        settle(start, frozen);
        if (least == Router.REFUSED) {
            return false;
        }
        double before = Router.REFUSED;
        for (int round = 0; round < MOST_ROUNDS && least < before * (1 - TimingSearch.WORTH_A_PASS); round++) {
            before = least;
            times.freezeAt(best);
            int[] delays = new int[best.length];
            Arrays.setAll(delays, k -> Math.max(times.least[k], Math.min(times.greatest[k], best[k] - times.pure[k])));
            new TimingSearch(draft, times, cost).improve(delays, least);
            keep(cost.of(delays, Router.REFUSED));
        }
        times.freezeAt(best);
        times.setStarts(best);
        return true;
    }

    private void settle(int[] start, DoubleSupplier frozen) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            times.freezeAt(start);
            double cost = frozen.getAsDouble();
            if (cost == Router.REFUSED) {
                return;
            }
            keep(cost);
            if (Arrays.equals(start, 0, start.length, times.begin, 0, start.length)) {
                return;
            }
            System.arraycopy(times.begin, 0, start, 0, start.length);
        }
    }

    /** Among equals the later is kept, as it is nearer the desired timing. */
    private void keep(double cost) {
        if (cost != Router.REFUSED && cost <= least * (1 + ROUNDING)) {
            least = Math.min(least, cost);
            System.arraycopy(times.begin, 0, best, 0, best.length);
        }
    }
}
