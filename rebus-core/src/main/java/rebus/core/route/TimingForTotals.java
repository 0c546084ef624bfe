package rebus.core.route;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rebus.core.problem.Nodes;
import rebus.core.problem.Totals;

/**
 * Looks for other times for a draft whose own would bring a total over its limit, as when a door is full at that minute. The tour
 * that the draft replaces kept the limits, so it starts from that tour's times, and moves only the stops that are new.
 */
final class TimingForTotals {
    private static final int MINUTE = 60_000;
    private static final int[] MINUTES = {2, 5, 9, 14, 20, 30, 45, 70, 100, 150};
    private static final int[] EXTREMES = {-Nodes.HORIZON, Nodes.HORIZON};
    private static final int MOST_STOPS_MOVED = 4;

    private final Draft draft;
    private final Timetable times;
    private final DraftShare share;
    private final DelayMoves moves;

    /** What refused the last timing that was tried; null if it was not a total. */
    private Totals.@Nullable Key exceeded;

    TimingForTotals(Draft draft, Timetable times, DraftShare share) {
        this.draft = draft;
        this.times = times;
        this.share = share;
        moves = new DelayMoves(draft, times);
    }

    /** Sets times that keep the limits, asks for their amounts, and gives their cost; or {@link Router#REFUSED}. */
    double choose(TimingSearch.Cost cost) {
        times.solveGreatest();
        int[] start = new int[draft.size()];
        int[] fresh = fillFromReplaced(start);
        moves.raise(start);
        moves.closeEnds(start);
        double found = costIfFits(cost, start);
        int[] trial = new int[start.length];
        if (found == Router.REFUSED && fresh.length > 0 && canBeAvoided(start, fresh, trial)) {
            found = nearestThatFits(cost, start, fresh, trial);
        }
        return found == Router.REFUSED && moves.shorten(start, trial) ? costIfFits(cost, trial) : found;
    }

    /** A key that is over its limit at both extremes too, as a budget is, is not worth the search between them. */
    private boolean canBeAvoided(int[] start, int[] fresh, int[] trial) {
        Totals.Key inTheWay = exceeded;
        for (int by : EXTREMES) {
            if (moves.shift(start, fresh[0], fresh[fresh.length - 1], by, trial) && exceededAt(trial) != inTheWay) {
                return true;
            }
        }
        return inTheWay == null;
    }

    /** Moves all new stops, so that no ride is longer, and then each later one alone. */
    private double nearestThatFits(TimingSearch.Cost cost, int[] start, int[] fresh, int[] trial) {
        double found = Router.REFUSED;
        for (int step = 0; step < MINUTES.length && found == Router.REFUSED; step++) {
            for (int index = 0; index < fresh.length && found == Router.REFUSED; index++) {
                int first = fresh[index];
                int last = index == 0 ? fresh[fresh.length - 1] : first;
                int tried = step == 0 ? 0 : MINUTES[step - 1] * MINUTE;
                for (int way = -1; way <= 1 && found == Router.REFUSED; way += 2) {
                    if (room(start, first, last, way) > tried
                            && moves.shift(start, first, last, way * MINUTES[step] * MINUTE, trial)) {
                        found = costIfFits(cost, trial);
                    }
                }
            }
        }
        return found;
    }

    /** How far either of two stops can move, earlier or later. */
    private int room(int[] delays, int one, int other, int way) {
        return way < 0
                ? Math.max(delays[one] - times.least[one], delays[other] - times.least[other])
                : Math.max(times.greatest[one] - delays[one], times.greatest[other] - delays[other]);
    }

    /** Gives the positions of the first few riders' stops that the replaced tour lacks. Those take the delays that they have now. */
    private int[] fillFromReplaced(int[] delays) {
        Tour replaced = share.replaced();
        int[] fresh = new int[MOST_STOPS_MOVED];
        int count = 0;
        for (int k = 0; k < delays.length; k++) {
            int was = replaced == null || !replaced.keepsTimes() ? -1 : replaced.positionOf(draft.node[k]);
            boolean isEnd = k == 0 || k == delays.length - 1;
            int begin = was < 0 || isEnd
                    ? times.begin[k]
                    : Objects.requireNonNull(Objects.requireNonNull(replaced).times)
                            .keptBegin(was);
            delays[k] = k == 0
                    ? times.least[0]
                    : Math.max(times.least[k], Math.min(times.greatest[k], begin - times.pure[k]));
            if (was < 0 && draft.nodes.isRider(draft.node[k]) && count < fresh.length) {
                fresh[count++] = k;
            }
        }
        return Arrays.copyOf(fresh, count);
    }

    private double costIfFits(TimingSearch.Cost cost, int[] delays) {
        exceeded = exceededAt(delays);
        return exceeded == null ? cost.of(delays, Router.REFUSED) : Router.REFUSED;
    }

    private Totals.@Nullable Key exceededAt(int[] delays) {
        times.setTimes(delays);
        return share.exceeded();
    }
}
