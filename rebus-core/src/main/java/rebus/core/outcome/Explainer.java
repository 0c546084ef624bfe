package rebus.core.outcome;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import rebus.api.BadInputException;
import rebus.api.day.Request;
import rebus.api.plan.Cost;
import rebus.api.plan.Explanation;
import rebus.api.plan.Placement;
import rebus.api.plan.Plan;
import rebus.api.plan.Reason;
import rebus.api.text.Spelling;
import rebus.core.insertion.Inserter;
import rebus.core.insertion.Insertion;
import rebus.core.insertion.Schedule;
import rebus.core.problem.Carrier;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.route.Router;
import rebus.core.route.Tour;

/** Sets a job's place beside what each other vehicle could offer, with all other jobs left where they are. */
public final class Explainer {
    private final Router router;
    private final Problem problem;
    private final Schedule schedule;
    private final IntFunction<String> names;

    /** For a schedule, which is left as it is, and the names of its slots' routes. */
    public Explainer(Router router, Schedule schedule, IntFunction<String> names) {
        this.router = router;
        this.problem = router.problem;
        this.schedule = schedule;
        this.names = names;
    }

    /** For a plan of the router's day. */
    public static Explainer of(Router router, Plan plan) {
        Map<Integer, String> names = new HashMap<>();
        Schedule schedule = Resumption.asStated(router, plan, names);
        return new Explainer(router, schedule, slot -> names.getOrDefault(slot, schedule.tour(slot).shift.name));
    }

    public Explanation explain(String job) {
        int node = problem.nodeOf(job);
        if (node < 0) {
            throw new BadInputException(
                    "",
                    "the day has no job \"" + job + "\""
                            + Spelling.suggestion(
                                    job,
                                    problem.day.requests().stream()
                                            .map(Request::id)
                                            .toList()));
        }
        Explanation.Builder explanation = Explanation.builder(job);
        Schedule others = new Schedule(schedule);
        router.lookAt(others.others());
        List<Carrier> carriers = new ArrayList<>(problem.carriers);
        for (int slot = 0; slot < schedule.slots(); slot++) {
            Tour tour = schedule.tour(slot);
            if ((tour.positionOf(node) >= 0 || tour.hasBreak(node, problem.nodes)) && !tour.isIdle()) {
                router.draftWithout(
                        tour,
                        stop -> problem.nodes.job[stop] != null
                                && problem.nodes.jobId(stop).equals(job));
                Tour without = router.buildAnyway();
                others.put(slot, without);
                explanation.current(placement(without, tour, names.apply(slot)));
                carriers.remove(tour.shift.carrier);
            }
        }
        if (problem.nodes.isRider(node)) {
            addAlternatives(explanation, Nodes.request(node), others, carriers);
        }
        return explanation.build();
    }

    private void addAlternatives(
            Explanation.Builder explanation, int request, Schedule others, List<Carrier> carriers) {
        Refusals refusals = new Refusals(router, others);
        Inserter inserter = new Inserter(router);
        List<Placement> alternatives = new ArrayList<>();
        List<Carrier> unable = new ArrayList<>();
        for (Carrier carrier : carriers) {
            Insertion insertion = inserter.cheapest(request, refusals.choicesOf(carrier));
            if (insertion == null) {
                unable.add(carrier);
            } else if (insertion.slot() == Schedule.NEW_HIRE) {
                alternatives.add(
                        placement(router.idle(insertion.tour().shift), insertion.tour(), carrier.vehicle.id()));
            } else {
                alternatives.add(
                        placement(others.tour(insertion.slot()), insertion.tour(), names.apply(insertion.slot())));
            }
        }
        alternatives.sort(
                Comparator.comparingDouble(placement -> placement.cost().total()));
        List<Reason> reasons = new ArrayList<>(
                schedule.slotOf(request) == Schedule.UNSERVED ? refusals.beyondItself(request) : List.of());
        reasons.addAll(refusals.of(request, unable));
        explanation
                .alternatives(alternatives)
                .refusals(reasons.stream().distinct().toList());
    }

    private Placement placement(Tour without, Tour with, String name) {
        double[] shared = new double[problem.configuration.terms().size()];
        router.others().sums().itemiseExchange(without.contribution.amounts, with.contribution.amounts, shared);
        Cost before = cost(without).minus(Publisher.cost(problem, shared));
        Cost added = cost(with).minus(before);
        return Placement.builder(Publisher.route(router, name), added).build();
    }

    /** Leaves the tour as the router's timed draft. */
    private Cost cost(Tour tour) {
        router.time(tour);
        return Publisher.cost(problem, router.itemise());
    }
}
