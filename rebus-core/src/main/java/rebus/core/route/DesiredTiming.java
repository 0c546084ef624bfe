package rebus.core.route;

import rebus.core.problem.Nodes;

/**
 * Chooses delays (see {@link Timetable}) with the least waiting aboard, then near the desired times, then early.
 *
 * <p>A <i>block</i> runs from a pickup into an empty vehicle until it is empty again. One delay for a whole block means no
 * waiting in it, and keeps every ride limit. Each block takes the mean of the delays that its riders desire, within its
 * bounds; where that would put blocks out of order, they are pooled and share a mean, which minimises squared deviation.
 */
final class DesiredTiming {
    private final Nodes nodes;
    private final Draft draft;
    private final int[] pure;
    private final int[] least;
    private final int[] greatest;
    private final int[] poolFirst;
    private final int[] poolDelay;
    private final int[] poolRiders;
    private final long[] poolSum;
    private int pools;

    DesiredTiming(Nodes nodes, Draft draft, int[] pure, int[] least, int[] greatest) {
        this.nodes = nodes;
        this.draft = draft;
        this.pure = pure;
        this.least = least;
        this.greatest = greatest;
        poolFirst = new int[pure.length];
        poolDelay = new int[pure.length];
        poolRiders = new int[pure.length];
        poolSum = new long[pure.length];
    }

    /** Fills in the delays, given by how much they may rise from the route's start to its end. */
    void choose(int[] delays, int routeSlack) {
        poolBlocks();
        spread(delays);
        if (routeSlack != Nodes.NO_LIMIT) {
            compress(delays, routeSlack);
        }
    }

    private void poolBlocks() {
        pools = 0;
        int first = 0;
        int riders = 0;
        long sum = 0;
        for (int k = 1; k < draft.size() - 1; k++) {
            int stop = draft.node[k];
            if (draft.aboard[k - 1] == 0) {
                first = k;
            }
            if (nodes.target[stop] != Nodes.NO_TARGET) {
                sum += nodes.target[stop] - pure[k];
                riders++;
            }
            if (draft.aboard[k] == 0 && riders > 0) {
                addBlock(first, k, sum, riders);
                sum = 0;
                riders = 0;
            }
        }
    }

    /** A block that cannot avoid waiting starts as late as it can, and the rest of it follows as early as it can. */
    private void addBlock(int blockFirst, int last, long blockSum, int blockRiders) {
        int first = blockFirst;
        long sum = blockSum;
        int riders = blockRiders;
        int delay = bounded(sum, riders, first, last);
        while (pools > 0 && poolDelay[pools - 1] > delay) {
            pools--;
            first = poolFirst[pools];
            sum += poolSum[pools];
            riders += poolRiders[pools];
            delay = bounded(sum, riders, first, last);
        }
        poolFirst[pools] = first;
        poolSum[pools] = sum;
        poolRiders[pools] = riders;
        poolDelay[pools++] = delay;
    }

    private int bounded(long sum, int riders, int first, int last) {
        return (int) Math.min(greatest[first], Math.max(least[last], riders == 1 ? sum : sum / riders));
    }

    /** Breaks follow the stop before them at once, except before the first rider, where they keep the vehicle home longest. */
    private void spread(int[] delays) {
        int size = draft.size();
        int firstRider = pools > 0 ? poolFirst[0] : 0;
        int delay = 0;
        for (int k = firstRider, pool = 0; k < size; k++) {
            if (pool < pools && k == poolFirst[pool]) {
                delay = Math.max(delay, poolDelay[pool++]);
            }
            delay = Math.max(delay, least[k]);
            delays[k] = delay;
        }
        for (int k = firstRider - 1; k >= 0; k--) {
            delays[k] = Math.min(delays[k + 1], greatest[k]);
        }
    }

    /** Moves both ends inwards alike until the route is short enough. This adds no waiting. */
    private void compress(int[] delays, int routeSlack) {
        int last = draft.size() - 1;
        int excess = delays[last] - delays[0] - routeSlack;
        if (excess <= 0) {
            return;
        }
        int start = Math.max(least[0], Math.min(greatest[0], delays[0] + excess / 2));
        for (int k = 0; k <= last; k++) {
            delays[k] = Math.max(start, Math.min(start + routeSlack, delays[k]));
        }
    }
}
