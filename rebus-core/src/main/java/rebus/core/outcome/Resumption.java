package rebus.core.outcome;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rebus.api.plan.Plan;
import rebus.core.insertion.Choices;
import rebus.core.insertion.Inserter;
import rebus.core.insertion.Insertion;
import rebus.core.insertion.RoomMaker;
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
        List<StatedRoute> routes = StatedPlan.ofThisDay(router.problem, plan).routes;
        int[] slots = new int[routes.size()];
        Schedule schedule = asStated(router, routes, slots);
        for (int index = 0; index < slots.length; index++) {
            names.put(slots[index], routes.get(index).route().vehicle());
        }
        return schedule;
    }

    /** Fills in the slot of each route that has a request. Where routes interact, they keep their stated times, and the others fit in. */
    static Schedule asStated(Router router, List<StatedRoute> routes, int[] slots) {
        Schedule schedule = new Schedule(router);
        Arrays.fill(slots, Schedule.UNSERVED);
        BitSet stated = new BitSet();
        for (int index = 0; index < slots.length && router.problem.routesInteract(); index++) {
            StatedRoute route = routes.get(index);
            router.draft.set(route.shift(), route.nodes(router));
            boolean solved = router.solve();
            if (!router.hasNoRequest() && StatedTimes.setIfOnTime(router, route)) {
                slots[index] =
                        schedule.put(route.slot(), solved ? router.keepWithTimes() : router.keepBrokenWithTimes());
                stated.set(slots[index]);
            }
        }
        for (int index = 0; index < slots.length; index++) {
            StatedRoute route = routes.get(index);
            int[] stops = route.nodes(router);
            router.draft.set(route.shift(), stops);
            if (slots[index] == Schedule.UNSERVED && !router.hasNoRequest()) {
                slots[index] = schedule.slotFor(route.slot());
                Supplier<@Nullable Tour> timed = () -> {
                    router.draft.set(route.shift(), stops);
                    return router.build();
                };
                if (!router.problem.routesInteract()
                        || !put(router, schedule, slots[index], timed, slot -> !stated.get(slot))) {
                    router.draft.set(route.shift(), stops);
                    schedule.put(slots[index], router.buildAnyway());
                }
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
            if (!schedule.hasCarLeft(route.shift().carrier)) {
                continue;
            }
            int[] stops = route.nodes(router);
            int slot = schedule.slotFor(route.slot());
            Supplier<@Nullable Tour> valid =
                    () -> StatedTimes.ifCheaper(router, route, stops, router.breaks.completed(route.shift(), stops));
            if (!put(router, schedule, slot, valid, any -> true)
                    || schedule.tour(slot).isIdle()
                    || !schedule.others().holds(schedule.tour(slot))) {
                refill(router, inserter, schedule, slot, route.shift(), stops);
            }
        }
        return schedule;
    }

    /** Puts a tour in, if it can be built with the other routes as they are, or else with some of them timed again. */
    private static boolean put(
            Router router, Schedule schedule, int slot, Supplier<@Nullable Tour> builder, IntPredicate mayChange) {
        Tour tour = builder.get();
        if (tour != null) {
            schedule.put(slot, tour);
            return true;
        }
        return router.problem.links.hasPrecedences()
                && new RoomMaker(router, schedule, (moved, at) -> schedule.put(at, moved), mayChange).put(() -> {
                    Tour pushing = builder.get();
                    return pushing == null ? null : new Insertion(slot, pushing, 0);
                });
    }

    /** Gives the shift as many of the stops' requests as fit, so that they keep their vehicle. */
    private static void refill(
            Router router, Inserter inserter, Schedule schedule, int slot, Shift shift, int[] stops) {
        schedule.put(slot, router.idle(shift));
        Choices only = new Choices();
        for (int stop : stops) {
            only.clear();
            only.add(schedule.tour(slot), slot);
            Insertion insertion =
                    router.problem.nodes.boards[stop] > 0 ? inserter.cheapest(Nodes.request(stop), only) : null;
            if (insertion != null) {
                schedule.apply(insertion);
            }
        }
    }
}
