package rebus.core.route;

import rebus.core.binding.TravelPeriods;
import rebus.core.problem.Nodes;

/**
 * Moves the starts of service of a draft in traffic until they keep its drives and its <i>spans</i>, the limits on rides and on the route.
 *
 * <p>Each limit says that one time is at least a rising function of another. So above any times there is a least solution, below
 * them a greatest, or there is none. Putting a pickup off by its ride's excess would creep where the driving alone is too
 * long, so such a span jumps from one bend in its driving time to the next. Within a bend it interpolates, which can pass
 * over a few milliseconds that only rounding makes feasible.
 */
final class TrafficLimits {
    private static final long NONE = -1;

    /** By span: its first and last position, and the most time between their starts of service. */
    final int[] from;

    final int[] to;
    final int[] gap;
    int spans;

    final DriveMemo drives;
    private final Draft draft;
    private final int[] node;

    private final TravelPeriods periods;

    /** By position: the start of service in the last drive through a span. */
    private final long[] passed;

    TrafficLimits(Nodes nodes, Draft draft, TravelPeriods periods) {
        this.draft = draft;
        this.periods = periods;
        drives = new DriveMemo(draft, periods);
        node = draft.node;

        from = new int[nodes.size()];
        to = new int[nodes.size()];
        gap = new int[nodes.size()];
        passed = new long[nodes.size()];
    }

    void add(int first, int last, int most) {
        from[spans] = first;
        to[spans] = last;
        gap[spans++] = most;
    }

    /** When the vehicle reaches a position, if service at the one before starts at a time. */
    long arrival(int position, long before) {
        long leave = before + draft.service[node[position - 1]];
        return leave + drives.leaving(position, leave);
    }

    /** When service at the stop before a position has to start, for the vehicle to reach that position by a time. */
    long lastStartBefore(int position, long arrive) {
        return arrive - drives.arriving(position, arrive) - draft.service[node[position - 1]];
    }

    boolean areKept(int[] times) {
        for (int span = 0; span < spans; span++) {
            if (times[to[span]] - times[from[span]] > gap[span]) {
                return false;
            }
        }
        return true;
    }

    /** Puts off times that keep the drives, as little as keeps the spans too. Tells whether they then keep their ceilings. */
    boolean raise(int[] times, int[] ceiling) {
        for (int span = spans - 1; span >= 0; span--) {
            if (times[to[span]] - times[from[span]] <= gap[span]) {
                continue;
            }
            int k = from[span];
            long time = firstFit(span, times[to[span]] - gap[span], ceiling[k]);
            if (time == NONE) {
                return false;
            }
            for (; k < draft.size() && time > times[k]; k++) {
                if (time > ceiling[k]) {
                    return false;
                }
                times[k] = (int) time;
                time = k + 1 < draft.size() ? arrival(k + 1, time) : time;
            }
            // Spans are in the order of their ends, and those that end at a stop that has moved are in doubt again.
            while (span < spans && to[span] < k) {
                span++;
            }
        }
        return true;
    }

    /** Brings forward times that keep the drives, as little as keeps the spans too. The floor is a solution. */
    void lower(int[] times, int[] floor) {
        for (boolean moved = true; moved; ) {
            moved = false;
            for (int span = 0; span < spans; span++) {
                if (times[to[span]] - times[from[span]] > gap[span]) {
                    moved = true;
                    int k = to[span];
                    long time = lastFit(span, (long) times[from[span]] + gap[span], floor[k]);
                    for (; k >= 0 && time < times[k]; k--) {
                        times[k] = (int) time;
                        time = k > 0 ? Math.max(floor[k - 1], lastStartBefore(k, time)) : time;
                    }
                }
            }
        }
    }

    /** The first start of a span, between two times, from which driving and service alone keep it; or {@link #NONE}. */
    private long firstFit(int span, long earliest, long latest) {
        for (long time = earliest; time <= latest; ) {
            long excess = excessFrom(span, time);
            if (excess <= 0) {
                return time;
            }
            if (time + excess > latest) {
                break;
            }
            long bend = Math.min(latest, Math.max(time, nextBend(span)));
            long excessThere = excessFrom(span, bend);
            time = excessThere > 0 ? bend + excessThere : time + zero(bend - time, excess, excessThere);
        }
        return NONE;
    }

    /** The last end of a span, up to a time, for which driving and service alone keep it. The floor is one. */
    private long lastFit(int span, long latest, long floor) {
        for (long time = latest; time > floor; ) {
            long excess = excessUntil(span, time);
            if (excess <= 0) {
                return time;
            }
            long bend = Math.max(floor, Math.min(time, previousBend(span)));
            long excessThere = excessUntil(span, bend);
            time = excessThere > 0 ? bend - excessThere : time - zero(time - bend, excess, excessThere);
        }
        return floor;
    }

    /** How far along a line from an excess to none there is first none. */
    private static long zero(long length, long excess, long excessAtEnd) {
        return Math.max(1, Math.min(length, (long) Math.ceil((double) length * excess / (excess - excessAtEnd))));
    }

    /** By how much a span that starts at a time is too long without any wait. */
    long excessFrom(int span, long start) {
        passed[from[span]] = start;
        for (int k = from[span] + 1; k <= to[span]; k++) {
            passed[k] = arrival(k, passed[k - 1]);
        }
        return passed[to[span]] - start - gap[span];
    }

    private long excessUntil(int span, long end) {
        passed[to[span]] = end;
        for (int k = to[span]; k > from[span]; k--) {
            passed[k - 1] = lastStartBefore(k, passed[k]);
        }
        return end - passed[from[span]] - gap[span];
    }

    /** The last start from which each leg of the span leaves and arrives in the periods that it last did. */
    private long nextBend(int span) {
        long time = Long.MAX_VALUE;
        for (int k = to[span]; k > from[span]; k--) {
            int stay = draft.service[node[k - 1]];
            time = Math.min(
                    lastStartBefore(
                            k, Math.min(time, periods.lastOfPeriod(passed[k] - draft.setup(k)) + draft.setup(k))),
                    periods.lastOfPeriod(passed[k - 1] + stay) - stay);
        }
        return time;
    }

    /** The first end for which they do. */
    private long previousBend(int span) {
        long time = Integer.MIN_VALUE;
        for (int k = from[span] + 1; k <= to[span]; k++) {
            int stay = draft.service[node[k - 1]];
            time = Math.max(
                    arrival(k, Math.max(time, periods.firstOfPeriod(passed[k - 1] + stay) - stay)),
                    periods.firstOfPeriod(passed[k] - draft.setup(k)) + draft.setup(k));
        }
        return time;
    }
}
