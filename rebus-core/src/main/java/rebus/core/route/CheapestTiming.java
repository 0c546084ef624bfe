package rebus.core.route;

import rebus.core.problem.Nodes;

/** Chooses the delays (see {@link Timetable}) at which the prices on time are least, exactly. */
final class CheapestTiming {
    private final Nodes nodes;
    private final Draft draft;
    private final Timetable times;
    private final DelayMoves moves;
    private final DelayCosts costs;
    private final IsotonicDelays isotonic;
    private final CutDescent descent;
    private int[] greatestBest = new int[0];
    private int[] desired = new int[0];

    CheapestTiming(Nodes nodes, Draft draft, Timetable times) {
        this.nodes = nodes;
        this.draft = draft;
        this.times = times;
        moves = new DelayMoves(draft, times);
        costs = new DelayCosts(draft, times);
        isotonic = new IsotonicDelays(costs, times);
        descent = new CutDescent(costs, times);
    }

    /** For a draft that is solved and has its loads. Tells whether guides were wanted and made a difference. */
    boolean load(Pricing pricing, boolean guided) {
        times.solveGreatest();
        costs.load(pricing, guided, isotonic);
        return costs.isGuided;
    }

    /** Fills in any of the cheapest timings. It may give up and return false if they cost the limit or more. */
    boolean chooseAny(int[] delays, double limit) {
        chooseRelaxed(delays);
        return complete(delays, limit);
    }

    /** Fills in the least solution of the relaxation. */
    void chooseRelaxed(int[] delays) {
        isotonic.bestDelays(delays, true);
        keepOrder(delays);
    }

    private void keepOrder(int[] delays) {
        for (int k = costs.size - 2; k >= 0; k--) {
            delays[k] = Math.min(delays[k], delays[k + 1]);
        }
    }

    /** Fills in the one of the cheapest timings that is nearest to the desired timing. */
    void choose(int[] delays) {
        isotonic.bestDelays(delays, true);
        if (hasTies()) {
            breakTies(delays);
        } else {
            keepOrder(delays);
        }
        complete(delays, Double.POSITIVE_INFINITY);
    }

    /** A break after the first rider is to be early anyway. */
    private boolean hasTies() {
        boolean begun = false;
        for (int k = 1; k < costs.size - 1; k++) {
            boolean isRider = nodes.isRider(draft.node[k]);
            if (isotonic.isTied(k) && (isRider || !begun)) {
                return true;
            }
            begun |= isRider;
        }
        return false;
    }

    private void breakTies(int[] delays) {
        int last = costs.size - 1;
        if (desired.length <= last) {
            desired = new int[costs.stop.length];
            greatestBest = new int[costs.stop.length];
        }
        isotonic.bestDelays(greatestBest, false);
        times.chooseDesired(desired);
        for (int k = last, next = Integer.MAX_VALUE; k >= 0; k--) {
            next = Math.min(next, Math.max(delays[k], Math.min(greatestBest[k], desired[k])));
            delays[k] = next;
        }
        // As in the desired timing, a break after the first rider follows the stop before it at once.
        boolean begun = false;
        for (int k = 1; k < last; k++) {
            if (nodes.isRider(draft.node[k])) {
                begun = true;
            } else if (begun && isotonic.mayBeEarlier(k)) {
                delays[k] = Math.max(delays[k - 1], times.least[k]);
            }
        }
    }

    /** From the solution of the relaxation to that of the whole. */
    private boolean complete(int[] delays, double limit) {
        moves.closeEnds(delays);
        if (moves.keepsSpans(delays) && isotonic.isTrueAt(delays)) {
            return true;
        }
        costs.listArcs();
        if (limit != Double.POSITIVE_INFINITY && isotonic.costAt(delays) > limit) {
            return false;
        }
        moves.raise(delays);

        descent.descend(delays);
        moves.closeEnds(delays);
        return true;
    }
}
