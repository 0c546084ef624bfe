package rebus.core.outcome;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rebus.api.plan.Stop;
import rebus.core.outcome.StatedPlan.StatedRoute;
import rebus.core.route.Audit;
import rebus.core.route.Draft;
import rebus.core.route.Router;
import rebus.core.route.SharedAudit;
import rebus.core.route.Tense;
import rebus.core.route.Timetable;
import rebus.core.route.Tour;

/** Takes a route's times from the plan that states them. */
final class StatedTimes {
    /** A gain below this share of the cost is rounding. */
    private static final double LEAST_GAIN = 1e-12;

    private StatedTimes() {}

    /** Gives the router's draft, which has the route's stops, their times. Tells whether all are stated, and can be driven. */
    private static boolean set(Router router, StatedRoute route) {
        List<Stop> stops = route.route().stops();
        Draft draft = router.draft;
        if (!route.intact()
                || stops.size() != draft.size() - 2 * route.shift().hiddenEnds()
                || !stops.stream().allMatch(StatedTimes::isStated)) {
            return false;
        }
        router.solveAnyway();
        Timetable times = router.times;
        times.state(stops);
        return IntStream.range(0, draft.size())
                .allMatch(k -> (k == 0 || times.arrive[k] >= (long) times.depart[k - 1] + times.drive(k))
                        && times.begin[k] >= times.arrive[k]
                        && times.depart[k] >= times.begin[k] + route.shift().service[draft.node[k]]);
    }

    /** The same, and tells also whether they miss no limit of the route's own. */
    static boolean setIfOnTime(Router router, StatedRoute route) {
        return set(router, route)
                && new Audit(router)
                        .reasonsAtStops(route.shift().name, Tense.IS).stream()
                                .allMatch(reason -> reason.miss().isEmpty());
    }

    /**
     * The route at its stated times, if those break no rule and the engine's own tour is dearer or null; else that tour. Where
     * other routes rely on the times they stay for now, as the plan's later routes may fit no others.
     */
    static @Nullable Tour ifCheaper(Router router, StatedRoute route, int[] stops, @Nullable Tour own) {
        Tour best = own == null ? null : router.finelyTimed(own);
        router.draft.set(route.shift(), stops);
        if (router.hasNoRequest()
                || !router.solve()
                || !set(router, route)
                || !new Audit(router).breaches(route.shift().name, Tense.IS).isEmpty()
                || !new SharedAudit(router)
                        .reasons(route.shift().name, Tense.IS)
                        .isEmpty()) {
            return best;
        }
        Tour stated = router.keepWithTimes();
        return best == null || stated.contribution.fixesTimes || stated.cost() < best.cost() * (1 - LEAST_GAIN)
                ? stated
                : best;
    }

    private static boolean isStated(Stop stop) {
        return stop.arrive().isPresent()
                && stop.begin().isPresent()
                && stop.depart().isPresent();
    }
}
