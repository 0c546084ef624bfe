package rebus.core.route;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Looks for other times for a draft whose own would bring a total over its limit, as when a door is full at that minute. The tour
 * that the draft replaces kept the limits, so it starts from that tour's times, and moves only the stops that are new.
 */
final class TimingForTotals {
    private static final int MINUTE = 60_000;
    private static final int[] STEPS = IntStream.of(1, 2, 3, 5, 8, 12, 17, 24, 33, 45, 60, 90, 150)
            .flatMap(minutes -> IntStream.of(-minutes * MINUTE, minutes * MINUTE))
            .toArray();
    private static final int MOST_STOPS_MOVED = 4;

    private final Draft draft;
    private final Timetable times;
    private final DraftShare share;
    private final DelayMoves moves;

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
        for (int step = 0; step < STEPS.length && found == Router.REFUSED; step++) {
            for (int index = 0; index < fresh.length && found == Router.REFUSED; index++) {
                // Both of a request's stops, so that its ride is no longer; and then each alone.
                int last = index == 0 ? fresh[fresh.length - 1] : fresh[index];
                found = moves.shift(start, fresh[index], last, STEPS[step], trial) ? costIfFits(cost, trial) : found;
            }
        }
        return found == Router.REFUSED && moves.shorten(start, trial) ? costIfFits(cost, trial) : found;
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
        times.setTimes(delays);
        return share.fits() ? cost.of(delays, Router.REFUSED) : Router.REFUSED;
    }
}
