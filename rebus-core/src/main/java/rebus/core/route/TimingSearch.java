package rebus.core.route;

import java.util.stream.IntStream;

/**
 * Improves feasible delays for a cost of which nothing is known, by moving runs of stops earlier or later: the whole route,
 * each stretch with riders aboard, all that comes before or after an empty leg, and each stop. Other stops give way as they must.
 */
final class TimingSearch {
    private static final int SECOND = 1000;

    /** Long steps get past a cost that is flat nearby, such as a toll. */
    private static final int[] STEPS = {15 * SECOND, 120 * SECOND, 480 * SECOND, 1920 * SECOND, 7680 * SECOND};

    /** In traffic a quiet hour may lie anywhere, so they go on by twenty minutes. */
    private static final int[] STEPS_IN_TRAFFIC = IntStream.concat(
                    IntStream.of(15, 120, 480), IntStream.rangeClosed(1, 36).map(count -> 1200 * count))
            .map(seconds -> seconds * SECOND)
            .toArray();

    private static final int MOST_PASSES = 4;

    /** The most stops that are priced for one route, so that the work has a bound on the longest too. */
    private static final int MOST_WORK = 400_000;

    /** A gain below this share of the cost is rounding. */
    private static final double LEAST_GAIN = 1e-9;

    /** Another pass is made only after one that has gained this share. */
    static final double WORTH_A_PASS = 1e-2;

    interface Cost {
        /** The cost, or any number from the limit up if it is no less. */
        double of(int[] delays, double limit);
    }

    private final Draft draft;
    private final Timetable times;
    private final DelayMoves moves;
    private final Cost cost;
    private final int size;
    private final int[] trial;
    private double least;
    private int work;

    TimingSearch(Draft draft, Timetable times, Cost cost) {
        this.draft = draft;
        this.times = times;
        moves = new DelayMoves(draft, times);
        this.cost = cost;
        size = draft.size();
        trial = new int[size];
    }

    void improve(int[] delays, double theirCost) {
        least = theirCost;
        int last = size - 1;
        double before = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < MOST_PASSES && least < before * (1 - WORTH_A_PASS) && least > 0; pass++) {
            before = least;
            move(delays, 0, last);
            for (int k = 1, first = 1; k < last; k++) {
                if (draft.aboard[k] == 0) {
                    move(delays, first, k);
                    if (first > 1 && k < last - 1) {
                        move(delays, 0, k);
                        move(delays, first, last);
                    }
                    first = k + 1;
                }
            }
            for (int k = 1; k < last; k++) {
                move(delays, k, k);
            }
        }
    }

    /** Takes the best of the steps, if any gains, and narrows it down to a second. */
    private void move(int[] delays, int first, int last) {
        int[] steps = times.hasTraffic() ? STEPS_IN_TRAFFIC : STEPS;
        int best = 0;
        for (int way = -1; way <= 1; way += 2) {
            int room = room(delays, first, last, way);
            for (int index = 0; index < steps.length && (index == 0 || steps[index - 1] < room); index++) {
                best = gains(delays, first, last, way * steps[index]) ? way * steps[index] : best;
            }
        }
        if (best == 0) {
            return;
        }
        for (int step = Integer.highestOneBit(Math.abs(best) / SECOND) * SECOND; step >= SECOND; step /= 2) {
            int inwards = best - Integer.signum(best) * step;
            int outwards = best + Integer.signum(best) * step;
            best = gains(delays, first, last, inwards)
                    ? inwards
                    : gains(delays, first, last, outwards) ? outwards : best;
        }
        moves.shift(delays, first, last, best, trial);
        System.arraycopy(trial, 0, delays, 0, size);
    }

    /** How far the stop of a run that can go furthest can go. The route's ends only follow. */
    private int room(int[] delays, int first, int last, int way) {
        int room = 0;
        for (int k = Math.max(1, first); k <= Math.min(size - 2, last); k++) {
            room = Math.max(room, way < 0 ? delays[k] - times.least[k] : times.greatest[k] - delays[k]);
        }
        return room;
    }

    private boolean gains(int[] delays, int first, int last, int by) {
        if (work > MOST_WORK || !moves.shift(delays, first, last, by, trial)) {
            return false;
        }
        work += size;
        double limit = least * (1 - LEAST_GAIN);
        double found = cost.of(trial, limit);
        least = found < limit ? found : least;
        return found < limit;
    }
}
