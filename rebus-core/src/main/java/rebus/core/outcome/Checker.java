package rebus.core.outcome;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rebus.api.plan.Check;
import rebus.api.plan.Plan;
import rebus.api.plan.Stop;
import rebus.core.outcome.StatedPlan.StatedRoute;
import rebus.core.problem.Carrier;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.route.Audit;
import rebus.core.route.Draft;
import rebus.core.route.Router;
import rebus.core.route.Tense;
import rebus.core.route.Timetable;

/** Times, prices and checks any plan. */
public final class Checker {
    private final Router router;
    private final Problem problem;
    private final StatedPlan stated;
    private final Audit audit;
    private final Publisher publisher;
    private final List<String> retimed = new ArrayList<>();

    private Checker(Router router, Plan plan) {
        this.router = router;
        problem = router.problem;
        stated = StatedPlan.ofThisDay(problem, plan);
        audit = new Audit(router);
        publisher = new Publisher(router);
    }

    public static Check check(Router router, Plan plan) {
        Checker checker = new Checker(router, plan);
        checker.stated.routes.forEach(checker::checkRoute);
        checker.checkHireCounts();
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

    private void checkRoute(StatedRoute route) {
        String name = route.route().vehicle();
        int[] nodes = route.nodes(problem);
        router.draft.set(route.shift(), nodes);
        if (router.hasNoRequest()) {
            return;
        }
        checkPlacesAndBreaks(route, nodes);
        router.timeAnyway();
        if (!keepsStatedTimes(route)) {
            router.timeAnyway();
            retimed.add(name);
        }
        audit.breaches(name, Tense.IS).forEach(breach -> stated.broken.add(breach.reason()));
        publisher.addDraft(name);
    }

    private void checkPlacesAndBreaks(StatedRoute route, int[] nodes) {
        String name = route.route().vehicle();
        for (int pause : route.shift().breaks) {
            String id = problem.nodes.jobId(pause);
            if (route.route().stops().stream().noneMatch(stop -> stop.job().equals(Optional.of(id)))) {
                stated.add(route.route(), Audit.BREAK, id, name + " misses the break " + id);
            }
        }
        for (int index = 0; index < nodes.length; index++) {
            Stop stop = route.jobs().get(index);
            String place = problem.places.place(router.draft.place[index + 1]).id();
            if (problem.nodes.place[nodes[index]] != Nodes.FLOATING
                    && !stop.place().orElse(place).equals(place)) {
                String job = stop.job().orElseThrow();
                stated.add(
                        route.route(),
                        "place",
                        job,
                        name + " stops for " + job + " at " + stop.place().orElseThrow() + ", not at " + place);
            }
        }
    }

    /** Puts the stated times in the timetable, and tells whether they are complete and valid. */
    private boolean keepsStatedTimes(StatedRoute route) {
        Draft draft = router.draft;
        Timetable times = router.times;
        List<Stop> stops = route.route().stops();
        int hidden = route.shift().carrier.isTaxi ? 1 : 0;
        if (!route.intact() || stops.size() != draft.size() - 2 * hidden) {
            return false;
        }
        for (int k = hidden; k < draft.size() - hidden; k++) {
            Stop stop = stops.get(k - hidden);
            if (stop.arrive().isEmpty()
                    || stop.begin().isEmpty()
                    || stop.depart().isEmpty()) {
                return false;
            }
            times.state(
                    k,
                    stop.arrive().get().millis(),
                    stop.begin().get().millis(),
                    stop.depart().get().millis());
            boolean reachable = k == hidden || times.arrive[k] >= times.depart[k - 1] + draft.leg[k];
            if (!reachable
                    || times.begin[k] < times.arrive[k]
                    || times.depart[k] < times.begin[k] + problem.nodes.service[draft.node[k]]) {
                return false;
            }
        }
        if (hidden > 0) {
            int end = draft.size() - 1;
            times.state(0, times.arrive[1], times.arrive[1], times.arrive[1]);
            times.state(end, times.depart[end - 1], times.depart[end - 1], times.depart[end - 1]);
        }
        return audit.breaches(route.route().vehicle(), Tense.IS).stream()
                .allMatch(breach -> breach.reason().miss().isEmpty());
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
