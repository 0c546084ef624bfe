package rebus.core.route;

import java.util.Arrays;
import rebus.core.binding.TravelPeriods;
import rebus.core.problem.Legs;

/**
 * The times of a draft's legs in traffic. A timing asks about each leg several times, mostly within one period, so the last
 * answer is kept with the departures that it holds for. Arrays are by position.
 */
final class DriveMemo {
    private final Draft draft;
    private final TravelPeriods periods;
    private final int[] drive;
    private final int[] from;
    private final int[] until;

    DriveMemo(Draft draft, TravelPeriods periods) {
        this.draft = draft;
        this.periods = periods;
        drive = new int[draft.node.length];
        from = new int[drive.length];
        until = new int[drive.length];
    }

    /** For a draft that has changed. */
    void clear() {
        Arrays.fill(from, 0, draft.size(), Integer.MAX_VALUE);
        Arrays.fill(until, 0, draft.size(), -1);
    }

    /** As {@link Draft#leaving}. */
    int leaving(int position, long time) {
        return time >= from[position] && time <= until[position] ? drive[position] : learn(position, time);
    }

    private int learn(int position, long time) {
        int taken = draft.leaving(position, time);
        if (taken < Legs.NO_WAY && time >= 0 && time < Legs.NO_WAY) {
            long last = periods.lastOfPeriod(time) - taken - 1;
            drive[position] = taken;
            from[position] = (int) (time < last ? periods.firstOfPeriod(time) : time);
            until[position] = (int) Math.max(time, last);
        }
        return taken;
    }

    /** As {@link Draft#arriving}. */
    int arriving(int position, long time) {
        long leaves = time - drive[position];
        return leaves >= from[position] && leaves < until[position] ? drive[position] : draft.arriving(position, time);
    }
}
