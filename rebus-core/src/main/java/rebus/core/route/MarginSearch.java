package rebus.core.route;

/**
 * Fits the margins of a route to its own risks, in a few trials for each stretch, which a live booking can afford. Each
 * stretch with riders aboard moves earlier or later; and its first part earlier, which makes a wait that absorbs delay.
 */
final class MarginSearch {
    private static final int MINUTE = 60_000;
    private static final int LONGEST_STEP = 16 * MINUTE;

    /** A gain below this share of the cost is not worth moving a rider for. */
    static final double LEAST_GAIN = 1e-3;

    private final Draft draft;
    private final DelayMoves moves;
    private final TimingSearch.Cost cost;
    private final int[] trial;
    private double least;

    MarginSearch(Draft draft, DelayMoves moves, TimingSearch.Cost cost) {
        this.draft = draft;
        this.moves = moves;
        this.cost = cost;
        trial = new int[draft.size()];
    }

    /**
     * It goes backwards, as a stretch's delay reaches only those after it.
     *
     * @param risks what misses cost at each position
     * @param minuteAboard what it costs to wait a minute with a rider aboard. No wait is tried that could not save as much.
     */
    void improve(int[] delays, double theirCost, double[] risks, double minuteAboard) {
        least = theirCost;
        int open = Math.max(1, draft.shift().past().stops);
        for (int last = draft.size() - 2; last >= open; ) {
            int first = last;
            while (first > open && draft.aboard[first - 1] > 0) {
                first--;
            }
            if (!move(delays, first, last, -MINUTE)) {
                move(delays, first, last, MINUTE);
            }
            double riskAfter = 0;
            for (int k = last - 1; k >= first; k--) {
                riskAfter += risks[k + 1];
                if (riskAfter > minuteAboard) {
                    move(delays, first, k, -MINUTE);
                }
            }
            last = first - 1;
        }
    }

    /** Takes ever longer steps while they gain, and then shorter ones. Tells whether any did. */
    private boolean move(int[] delays, int first, int last, int unit) {
        int steps = 1;
        while (steps * MINUTE <= LONGEST_STEP && gains(delays, first, last, steps * unit)) {
            steps *= 2;
        }
        for (int shorter = steps / 2; shorter > 0; shorter /= 2) {
            gains(delays, first, last, shorter * unit);
        }
        return steps > 1;
    }

    private boolean gains(int[] delays, int first, int last, int by) {
        if (!moves.shift(delays, first, last, by, trial)) {
            return false;
        }
        double limit = least * (1 - LEAST_GAIN);
        double found = cost.of(trial, limit);
        if (found >= limit) {
            return false;
        }
        least = found;
        System.arraycopy(trial, 0, delays, 0, draft.size());
        return true;
    }
}
