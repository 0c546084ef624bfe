package rebus.core.route;

import java.util.Arrays;

/** Changes the delays of a draft and keeps them feasible. Its {@link Timetable} has both its least and its greatest solution. */
final class DelayMoves {
    private final Draft draft;
    private final Timetable times;

    DelayMoves(Draft draft, Timetable times) {
        this.draft = draft;
        this.times = times;
    }

    boolean keepsSpans(int[] delays) {
        for (int span = 0; span < times.spans; span++) {
            if (excess(delays, span) > 0) {
                return false;
            }
        }
        return true;
    }

    /** The vehicle leaves as late and is back as early as the stops between allow, which never costs more. */
    void closeEnds(int[] delays) {
        int last = draft.size() - 1;
        delays[0] = Math.min(delays[1], times.greatest[0]);
        delays[last] = Math.max(delays[last - 1], times.least[last]);
    }

    /** Makes delays that lie between the two solutions the least feasible ones that are no earlier. */
    void raise(int[] delays) {
        for (boolean raised = true; raised; ) {
            for (int k = 1; k < draft.size(); k++) {
                delays[k] = Math.max(delays[k], delays[k - 1]);
            }
            raised = false;
            for (int span = times.spans - 1; span >= 0; span--) {
                int excess = Math.max(0, excess(delays, span));
                delays[times.spanFrom[span]] += excess;
                raised |= excess > 0;
            }
        }
    }

    private void lower(int[] delays) {
        for (boolean lowered = true; lowered; ) {
            for (int k = draft.size() - 2; k >= 0; k--) {
                delays[k] = Math.min(delays[k], delays[k + 1]);
            }
            lowered = false;
            for (int span = 0; span < times.spans; span++) {
                int excess = Math.max(0, excess(delays, span));
                delays[times.spanTo[span]] -= excess;
                lowered |= excess > 0;
            }
        }
    }

    private int excess(int[] delays, int span) {
        return delays[times.spanTo[span]] - delays[times.spanFrom[span]] - times.spanSlack[span];
    }

    /** Moves a run of stops as far as each can go, and others as they must. Tells whether any time has changed. */
    boolean shift(int[] delays, int first, int last, int by, int[] moved) {
        System.arraycopy(delays, 0, moved, 0, draft.size());
        for (int k = first; k <= last; k++) {
            moved[k] = Math.max(times.least[k], Math.min(times.greatest[k], delays[k] + by));
        }
        if (by > 0) {
            raise(moved);
        } else {
            lower(moved);
        }
        closeEnds(moved);
        return differ(delays, moved);
    }

    /** Moves both ends inwards until the route is as short as it can be. Tells whether any time has changed. */
    boolean shorten(int[] delays, int[] moved) {
        int last = draft.size() - 1;
        int middle = delays[0] + (delays[last] - delays[0]) / 2;
        int start = Math.min(times.greatest[0], Math.max(times.least[last], middle));
        int end = Math.max(start, times.least[last]);
        for (int k = 0; k <= last; k++) {
            moved[k] = Math.max(start, Math.min(end, delays[k]));
        }
        return differ(delays, moved);
    }

    private boolean differ(int[] delays, int[] moved) {
        return !Arrays.equals(delays, 0, draft.size(), moved, 0, draft.size());
    }
}
