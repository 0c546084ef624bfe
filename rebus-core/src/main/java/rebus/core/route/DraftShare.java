package rebus.core.route;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rebus.core.binding.Total;
import rebus.core.problem.LinkTable;
import rebus.core.problem.Nodes;
import rebus.core.problem.Totals;

/** Works out what a router's timed draft would contribute, and holds its amounts against the totals of the other routes. */
final class DraftShare {
    private final Router router;
    private final Draft draft;
    private final Timetable times;
    private final Nodes nodes;
    private final LinkTable links;
    private final RouteAmounts amounts = new RouteAmounts();
    private final Total.Sink sink;
    private boolean readsTimes;

    DraftShare(Router router) {
        this.router = router;
        draft = router.draft;
        times = router.times;
        nodes = router.problem.nodes;
        links = router.problem.links;
        Totals totals = router.problem.totals;
        sink = (total, key, amount) -> amounts.add(totals.key(total, key), Totals.parts(amount));
    }

    /** Asks the plugins. The answer holds until they are asked again. */
    RouteAmounts ask() {
        amounts.clear();
        int reads = router.view.timesRead;
        List<Total> totals = draft.shift().carrier.totals;
        for (int index = 0; index < totals.size() && !router.hasNoRequest(); index++) {
            totals.get(index).ask(router.view, sink);
        }
        readsTimes = router.view.timesRead != reads;
        return amounts;
    }

    /** After {@link #ask}: whether other times might give other amounts. */
    boolean readsTimes() {
        return readsTimes;
    }

    /** The tour whose place the draft would take; null if there is none, or it contributes nothing. */
    @Nullable
    Tour replaced() {
        return draft.shift().carrier.isTaxi ? draft.origin() : router.others().tourAt(draft.shift().start);
    }

    RouteAmounts replacedAmounts() {
        Tour replaced = replaced();
        return replaced == null ? RouteAmounts.NONE : replaced.contribution.amounts;
    }

    /** Asks the plugins, and tells whether all limits would be kept. */
    boolean fits() {
        return exceeded() == null;
    }

    /** Asks the plugins, and gives the first key that would be over its limit; null if there is none. */
    Totals.@Nullable Key exceeded() {
        return router.others().sums().exceeded(replacedAmounts(), ask());
    }

    /** After {@link #ask}: what the draft would add to the cost of the totals. */
    double addedCost() {
        return router.others().sums().costOfExchange(replacedAmounts(), amounts);
    }

    /** Of a draft that has its loads, and is solved if it is on time. Without times it gets some, if they matter. */
    Contribution contribution(boolean onTime) {
        if (router.hasNoRequest() && draft.shift().past().stops == 0) {
            return Contribution.NONE;
        }
        int count = 0;
        for (int k = 0; k < draft.size(); k++) {
            count += isLinked(draft.node[k]) ? 1 : 0;
        }
        int[] linked = new int[count];
        int[] at = new int[count];
        int[] furthest = new int[count];
        boolean hasPrecedence = false;
        for (int k = 0, index = 0; index < count; k++) {
            int node = draft.node[k];
            if (!isLinked(node)) {
                continue;
            }
            if (links.precedencesAt(node).length > 0) {
                hasPrecedence = true;
                times.publishUnlessTimed();
                boolean isFirst = links.precedencesAt(node)[0].first == node;
                at[index] = isFirst ? times.depart[k] : times.begin[k];
                furthest[index] = at[index] + (onTime ? leeway(k, isFirst) : 0);
            }
            linked[index++] = node;
        }
        RouteAmounts own = ask().copy();
        return count == 0 && own.size() == 0 && !readsTimes
                ? Contribution.NONE
                : new Contribution(linked, at, furthest, own, hasPrecedence || readsTimes);
    }

    private int leeway(int position, boolean earlier) {
        times.solveGreatest();
        return earlier
                ? Math.min(0, times.earliest(position) - times.begin[position])
                : Math.max(0, times.latest(position) - times.begin[position]);
    }

    private boolean isLinked(int node) {
        return links.precedencesAt(node).length > 0
                || (nodes.boards[node] > 0 && links.pairingsOf(Nodes.request(node)).length > 0);
    }
}
