package rebus.core.route;

import rebus.core.binding.TravelPeriods;
import rebus.core.problem.Legs;
import rebus.core.problem.Nodes;

/**
 * The part of a {@link Timetable} that knows traffic. It works in starts of service, not in delays.
 *
 * <p>Whether a draft has a timing, and its least and greatest, are found exactly. A timing between them is chosen with each leg
 * <i>frozen</i> at the time that it takes in some solution, and {@link #fit} then carries that choice over to the true drives.
 */
final class TrafficTimes {
    /** A wait as short as this comes of rounding: not every millisecond is the arrival of some departure. */
    static final int ROUNDING = 20;

    final int[] earliest;
    final int[] latest;

    /** The solution that {@link #fit} or {@link #runForward} has found. */
    final int[] chosen;

    private final Nodes nodes;
    private final Draft draft;
    private final TrafficLimits limits;
    private final int[] bound;
    private final int[] other;

    /** Whether a leg has taken another time than its frozen one in the last {@link #fit}. */
    boolean hasDrifted;

    TrafficTimes(Nodes nodes, Draft draft, TravelPeriods periods) {
        this.nodes = nodes;
        this.draft = draft;
        limits = new TrafficLimits(nodes, draft, periods);
        earliest = new int[nodes.size()];
        latest = new int[nodes.size()];
        chosen = new int[nodes.size()];
        bound = new int[nodes.size()];
        other = new int[nodes.size()];
    }

    /** Finds the least solution, and tells whether there is one. It notes the position of each node. */
    boolean solve(int[] positionOf) {
        int last = draft.size() - 1;
        limits.spans = 0;
        limits.drives.clear();
        long time = draft.leavesFrom();
        for (int k = 0; k <= last; k++) {
            int stop = draft.node[k];
            time = Math.max(k == 0 ? time : limits.arrival(k, time), draft.soonest[stop]);
            bound[k] = k == last ? Math.min(draft.lastChance[stop], draft.backBy()) : draft.lastChance[stop];
            if (time > bound[k]) {
                return false;
            }
            earliest[k] = (int) time;
            note(k, positionOf);
        }
        return limits.raise(earliest, bound);
    }

    private void note(int position, int[] positionOf) {
        int stop = draft.node[position];
        positionOf[stop] = position;
        if (draft.gap[stop] != Nodes.NO_LIMIT) {
            limits.add(positionOf[stop - 1], position, draft.gap[stop]);
        }
    }

    /** After {@link #solve}: finds the greatest solution. */
    void solveLatest() {
        pullBack(bound, earliest, latest);
        limits.lower(latest, earliest);
    }

    /** The latest times that keep the drives and their ceilings, given a floor that does. */
    private void pullBack(int[] ceiling, int[] floor, int[] times) {
        int last = draft.size() - 1;
        times[last] = ceiling[last];
        for (int k = last; k > 0; k--) {
            times[k - 1] = (int) Math.max(floor[k - 1], Math.min(ceiling[k - 1], limits.lastStartBefore(k, times[k])));
        }
    }

    /** After {@link #solve} or {@link #runForward}: as {@link Draft#leaving}. */
    int leaving(int position, long time) {
        return limits.drives.leaving(position, time);
    }

    /** When the vehicle leaves, just in time for these starts of service. */
    int setsOut(int[] times) {
        return draft.shift().past().stops > 0
                ? times[0]
                : (int) Math.max(times[0], limits.lastStartBefore(1, times[1]));
    }

    /**
     * After {@link #solveLatest}: chooses a solution that is like a timing of frozen legs, and is that timing if the legs
     * take their frozen times. Stops that follow each other without a wait still do.
     */
    void fit(int[] pure, int[] delays) {
        int last = draft.size() - 1;
        hasDrifted = false;
        chosen[0] = earliest[0];
        for (int first = 1, end = 1; first < last; first = ++end) {
            while (end + 1 < last && delays[end + 1] == delays[first]) {
                end++;
            }
            fitRun(first, end, pure, delays[first]);
        }
        chosen[last] = (int) Math.max(earliest[last], limits.arrival(last, chosen[last - 1]));
        chosen[0] = Math.min(latest[0], setsOut(chosen));
        if (!limits.areKept(chosen)) {
            hasDrifted = true;
            keepSpans();
        }
    }

    private void fitRun(int first, int last, int[] pure, int delay) {
        long arrive = first == 1 ? earliest[1] : limits.arrival(first, chosen[first - 1]);
        boolean waits = follow(first, last, Math.max(arrive, pure[first] + delay));
        if (!waits && chosen[last] == pure[last] + delay && chosen[first] == pure[first] + delay) {
            return;
        }
        hasDrifted = true;
        int anchor = anchor(first, last, pure, delay);
        int wanted = Math.min(latest[anchor], pure[anchor] + delay);
        if (!waits && chosen[anchor] == wanted) {
            return;
        }
        long start = earliest[last];
        for (int k = last; k >= first; k--) {
            start = Math.max(start, k == anchor ? wanted : earliest[k]);
            start = k > first ? limits.lastStartBefore(k, start) : start;
        }
        follow(first, last, Math.max(arrive, start));
        if (chosen[anchor] < wanted && chosen[anchor] >= wanted - ROUNDING) {
            follow(anchor, last, wanted);
        }
    }

    /** Serves a run of stops from a time on, each as soon as it can be. Tells whether that takes a wait. */
    private boolean follow(int first, int last, long start) {
        chosen[first] = (int) Math.max(earliest[first], Math.min(latest[first], start));
        boolean waits = false;
        for (int k = first + 1; k <= last; k++) {
            long arrive = limits.arrival(k, chosen[k - 1]);
            waits |= arrive < earliest[k];
            chosen[k] = (int) Math.max(arrive, earliest[k]);
        }
        return waits;
    }

    /** The stop that a run was timed for: one at its desired time, or else as early or late as it can be, or else any that has a desired time. */
    private int anchor(int first, int last, int[] pure, int delay) {
        int anchor = first;
        int best = 0;
        for (int k = first; k <= last; k++) {
            int stop = draft.node[k];
            int time = pure[k] + delay;
            boolean isAtEnd = time == earliest[k] || time == latest[k];
            int claim = time == nodes.target[stop] ? 3 : isAtEnd ? 2 : nodes.target[stop] != Nodes.NO_TARGET ? 1 : 0;
            if (claim > best) {
                best = claim;
                anchor = k;
            }
        }
        return anchor;
    }

    /** A ride that is too long in a slow hour may fit before it or after it. This takes the nearer. */
    private void keepSpans() {
        int size = draft.size();
        System.arraycopy(chosen, 0, other, 0, size);
        long before = sum(chosen);
        limits.lower(other, earliest);
        if (!limits.raise(chosen, latest) || before - sum(other) < sum(chosen) - before) {
            System.arraycopy(other, 0, chosen, 0, size);
        }
    }

    private long sum(int[] times) {
        long sum = 0;
        for (int k = 1; k < draft.size() - 1; k++) {
            sum += times[k];
        }
        return sum;
    }

    /** Chooses as {@link Timetable#runForward} does. */
    void runForward(int[] positionOf) {
        int size = draft.size();
        limits.spans = 0;
        limits.drives.clear();
        boolean hasWays = true;
        long time = 0;
        for (int k = 0; k < size; k++) {
            int stop = draft.node[k];
            int drive = k == 0 ? 0 : draft.leaving(k, time);
            hasWays &= drive != Legs.NO_WAY;
            chosen[k] = (int) Math.min(
                    Nodes.HORIZON, Math.max(time + (drive == Legs.NO_WAY ? 0 : drive), nodes.opens[stop]));
            bound[k] = Math.max(chosen[k], nodes.closes[stop]);
            time = (long) chosen[k] + draft.service[stop];
            note(k, positionOf);
        }
        if (!hasWays) {
            return;
        }
        pullBack(bound, chosen, latest);
        for (int span = 0; span < limits.spans; span++) {
            int first = limits.from[span];
            int start = Math.max(chosen[first], Math.min(latest[first], chosen[limits.to[span]] - limits.gap[span]));
            long least = Math.max(chosen[limits.to[span]] - start, limits.gap[span] + limits.excessFrom(span, start));
            limits.gap[span] = (int) Math.min(Nodes.HORIZON, Math.max(limits.gap[span], least));
        }
        System.arraycopy(chosen, 0, other, 0, size);
        if (limits.raise(other, latest)) {
            System.arraycopy(other, 0, chosen, 0, size);
        }
    }
}
