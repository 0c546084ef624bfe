package rebus.core.outcome;

import java.util.Map;
import rebus.api.plan.Plan;
import rebus.core.insertion.Choices;
import rebus.core.insertion.Inserter;
import rebus.core.insertion.Insertion;
import rebus.core.insertion.Schedule;
import rebus.core.outcome.StatedPlan.StatedRoute;
import rebus.core.problem.Nodes;
import rebus.core.problem.Shift;
import rebus.core.route.Router;
import rebus.core.route.Timetable;
import rebus.core.route.Tour;

/** Makes a schedule from routes that exist already. */
public final class Resumption {
    private Resumption() {}

    /** The tour of the router's draft, with the problem's limits widened where it misses them, so that nothing may make it later still. */
    public static Tour tolerated(Router router) {
        Shift shift = router.draft.shift();
        Tour tour = router.buildAnyway();
        if (tour.isOnTime()) {
            return tour;
        }
        Nodes nodes = router.problem.nodes;
        Timetable times = router.times;
        for (int k = 0; k < tour.size; k++) {
            int node = tour.node[k];
            int neededGap =
                    nodes.gap[node] == Nodes.NO_LIMIT ? 0 : times.begin[k] - times.begin[times.positionOf(node - 1)];
            nodes.tolerate(node, Math.min(Nodes.HORIZON, times.begin[k]), neededGap);
        }
        for (int pause : tour.offRoad) {
            if (shift.leavesAfter(pause) > times.depart[0]) {
                shift.tolerateBreakFrom(pause, Math.min(Nodes.HORIZON, times.arrive[tour.size - 1]));
            }
        }
        return router.buildAnyway();
    }

    /** From a plan of this day, broken rules and all. Fills in the names of its routes by slot. */
    static Schedule asStated(Router router, Plan plan, Map<Integer, String> names) {
        Handovers.makeRoomFor(plan, router.problem);
        Schedule schedule = new Schedule(router);
        for (StatedRoute route : StatedPlan.ofThisDay(router.problem, plan).routes) {
            router.draft.set(route.shift(), route.nodes(router));
            if (!router.hasNoRequest()) {
                names.put(
                        schedule.put(route.slot(), router.buildAnyway()),
                        route.route().vehicle());
            }
        }
        return schedule;
    }

    /** From a plan of a day that may have changed since. It keeps what is still valid; the other requests are unserved. */
    public static Schedule repaired(Router router, Plan plan) {
        Handovers.makeRoomFor(plan, router.problem);
        Schedule schedule = new Schedule(router);
        Inserter inserter = new Inserter(router);
        for (StatedRoute route : new StatedPlan(router.problem, plan).routes) {
            int[] stops = route.nodes(router);
            Tour tour = router.breaks.completed(route.shift(), stops);
            tour = StatedTimes.ifCheaper(router, route, stops, tour);
            if (tour == null) {
                tour = refilled(router, inserter, route.shift(), stops);
            }
            if (!tour.isIdle() && schedule.hasCarLeft(route.shift().carrier)) {
                schedule.put(route.slot(), tour);
            }
        }
        return schedule;
    }

    /** The shift with as many of the stops' requests as fit, so that they keep their vehicle. */
    private static Tour refilled(Router router, Inserter inserter, Shift shift, int[] stops) {
        Tour tour = router.idle(shift);
        Choices only = new Choices();
        for (int stop : stops) {
            only.clear();
            only.add(tour, 0);
            Insertion insertion =
                    router.problem.nodes.boards[stop] > 0 ? inserter.cheapest(Nodes.request(stop), only) : null;
            tour = insertion == null ? tour : insertion.tour();
        }
        return tour;
    }
}
