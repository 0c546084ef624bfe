package rebus.core.outcome;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rebus.api.day.Break;
import rebus.api.day.ClockTime;
import rebus.api.day.FleetVehicle;
import rebus.api.day.StopKind;
import rebus.api.day.Window;
import rebus.api.plan.Check;
import rebus.api.plan.Plan;
import rebus.api.plan.Reason;
import rebus.api.plan.Stop;
import rebus.api.plan.Unserved;
import rebus.core.insertion.Schedule;
import rebus.core.outcome.StatedPlan.StatedRoute;
import rebus.core.problem.BreakRules;
import rebus.core.problem.Carrier;
import rebus.core.problem.Legs;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.route.Audit;
import rebus.core.route.Router;
import rebus.core.route.SharedAudit;
import rebus.core.route.Tense;
import rebus.core.route.Tour;

/** Times, prices and checks any plan. */
public final class Checker {
    private final Router router;
    private final Problem problem;
    private final StatedPlan stated;
    private final Audit audit;
    private final Publisher publisher;
    private final List<String> retimed = new ArrayList<>();
    private final List<StatedRoute> driven = new ArrayList<>();

    /** By vehicle: from when to when each of its routes is under way. */
    private final Map<String, List<Window>> underWay = new HashMap<>();

    /** Where routes interact: all of them together, with the slot of each. */
    private final @Nullable Schedule together;

    private final int[] slots;

    /** The words of the breaches that several routes have a part in, so that each is told once. */
    private final Set<String> sharedBreaches = new HashSet<>();

    private Checker(Router router, Plan plan) {
        this.router = router;
        problem = router.problem;
        stated = StatedPlan.ofThisDay(problem, plan);
        audit = new Audit(router);
        publisher = new Publisher(router);
        slots = new int[stated.routes.size()];
        together = problem.routesInteract() ? Resumption.asStated(router, stated.routes, slots) : null;
    }

    public static Check check(Router router, Plan plan) {
        Checker checker = new Checker(router, plan);
        IntStream.range(0, checker.slots.length).forEach(checker::checkRoute);
        checker.driven.forEach(checker::checkBreaks);
        checker.checkHireCounts();
        checker.checkLeftOut(plan);
        Plan timed = checker.publisher
                .plan()
                .unserved(plan.unserved())
                .run(plan.run())
                .build();
        return Check.builder(timed)
                .broken(checker.stated.broken)
                .retimed(checker.retimed)
                .build();
    }

    private void checkRoute(int index) {
        StatedRoute route = stated.routes.get(index);
        String name = route.route().vehicle();
        router.draft.set(route.shift(), route.nodes(router));
        if (router.hasNoRequest()) {
            return;
        }
        checkPlaces(route);
        Tour tour = together == null ? null : together.tour(slots[index]);
        if (tour != null) {
            router.draft.set(tour);
        }
        if (!StatedTimes.setIfOnTime(router, route)) {
            retimed.add(name);
            if (tour == null) {
                router.timeAnyway();
            } else {
                router.time(tour);
            }
        }
        stated.broken.addAll(audit.reasonsAtStops(name, Tense.IS));
        if (tour != null) {
            checkShared(tour, name);
        }
        publisher.addDraft(name);
        driven.add(route);
        underWay.computeIfAbsent(name, first -> new ArrayList<>())
                .add(new Window(
                        ClockTime.nearest(router.times.depart[0]),
                        ClockTime.nearest(router.times.arrive[router.draft.size() - 1])));
    }

    private void checkBreaks(StatedRoute route) {
        if (!(route.shift().carrier.vehicle instanceof FleetVehicle own)) {
            return;
        }
        for (Break pause : own.breaksOf(route.shift().number)) {
            String id = pause.id();
            if (route.route().stops().stream().noneMatch(stop -> stop.job().equals(Optional.of(id)))
                    && !BreakRules.fitsOffRoad(pause, own, underWay.getOrDefault(own.id(), List.of()))) {
                stated.add(route.route(), Audit.BREAK, id, route.route().vehicle() + " misses the break " + id);
            }
        }
    }

    private void checkPlaces(StatedRoute route) {
        route.jobs()
                .forEach(stop ->
                        checkPlace(route, stop, "stops for " + stop.job().orElseThrow()));
        for (Stop stop : route.route().stops()) {
            if (!route.shift().carrier.isTaxi && (stop.kind() == StopKind.START || stop.kind() == StopKind.END)) {
                checkPlace(route, stop, stop.kind() == StopKind.START ? "starts" : "ends");
            }
        }
    }

    /** A break without a place follows a stop beside it, as an open start or end does, so the place that it states goes stale with any edit. */
    private void checkPlace(StatedRoute route, Stop stop, String deed) {
        int place = problem.nodes.place[problem.nodeOf(stop, route.shift())];
        if (place == Nodes.FLOATING || place == Legs.open(problem.places)) {
            return;
        }
        String right = problem.places.place(place).id();
        stop.place()
                .filter(written -> !written.equals(right))
                .ifPresent(written -> stated.add(
                        route.route(),
                        Audit.PLACE,
                        stop.job().orElse(null),
                        route.route().vehicle() + " " + deed + " at " + written + ", not at " + right));
    }

    private void checkShared(Tour tour, String name) {
        SharedAudit shared = new SharedAudit(router);
        List<Reason> reasons = new ArrayList<>(shared.reasons(name, Tense.IS));
        for (int node : tour.node) {
            if (problem.nodes.boards[node] > 0) {
                shared.apart(Nodes.request(node), tour, name, Tense.IS).ifPresent(reasons::add);
            }
        }
        reasons.stream().filter(reason -> sharedBreaches.add(reason.message())).forEach(stated.broken::add);
    }

    /** A leg that was called off leaves the others free. */
    private void checkLeftOut(Plan plan) {
        Set<String> carried = driven.stream()
                .flatMap(route -> route.jobs().stream())
                .map(stop -> stop.job().orElseThrow())
                .collect(Collectors.toSet());
        for (Unserved left : plan.unserved()) {
            if (carried.contains(left.job())
                    || left.status() == Unserved.Status.CANCELLED
                    || left.status() == Unserved.Status.NO_SHOW) {
                continue;
            }
            int request = Nodes.request(problem.nodeOf(left.job()));
            publisher.addLeftOut(request);
            IntStream.of(problem.links.groupOf(request))
                    .mapToObj(other -> problem.request(other).id())
                    .filter(carried::contains)
                    .findFirst()
                    .ifPresent(other -> stated.add(
                            null,
                            problem.links.ruleOf(request),
                            left.job(),
                            other + " is served without " + left.job() + ", which is linked to it"));
        }
    }

    private void checkHireCounts() {
        for (Carrier carrier : problem.carriers) {
            long hires = stated.routes.stream()
                    .filter(route ->
                            route.shift().carrier == carrier && !route.jobs().isEmpty())
                    .count();
            if (hires > carrier.mostRoutes) {
                stated.add(
                        null,
                        Audit.HIRE,
                        null,
                        carrier.vehicle.id() + " is hired " + hires + " times, but the day allows "
                                + carrier.mostRoutes);
            }
        }
    }
}
