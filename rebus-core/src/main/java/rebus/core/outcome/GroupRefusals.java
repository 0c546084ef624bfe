package rebus.core.outcome;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import rebus.api.plan.Reason;
import rebus.core.insertion.Inserter;
import rebus.core.insertion.Insertion;
import rebus.core.insertion.LastResort;
import rebus.core.insertion.Schedule;
import rebus.core.problem.Problem;
import rebus.core.route.Router;

/** Says why a request is left out that may well fit by itself: another leg finds no room, or it is not worth carrying. */
final class GroupRefusals {
    private final Router router;
    private final Problem problem;
    private final Schedule schedule;
    private final Refusals refusals;
    private final Inserter inserter;

    GroupRefusals(Router router, Schedule schedule, Refusals refusals) {
        this.router = router;
        this.schedule = schedule;
        this.refusals = refusals;
        problem = router.problem;
        inserter = new Inserter(router);
    }

    /** Empty if it has no room by itself, which each vehicle can then explain. */
    List<Reason> of(int request) {
        int[] group = problem.links.groupOf(request);
        if (inserter.cheapest(request, schedule) == null) {
            return List.of();
        }
        int[] absent = group.length == 0
                ? new int[] {request}
                : IntStream.of(group)
                        .filter(leg -> schedule.slotOf(leg) == Schedule.UNSERVED)
                        .toArray();
        for (int leg : absent) {
            if (leg != request && inserter.cheapest(leg, schedule) == null) {
                return List.of(forTheSakeOf(request, leg, refusals.byVehicle(leg)));
            }
        }
        Schedule trial = new Schedule(schedule);
        for (int leg : absent) {
            Insertion insertion = inserter.cheapest(leg, trial);
            if (insertion == null) {
                List<Reason> own = new Refusals(router, trial).byVehicle(leg);
                return leg == request ? own : List.of(forTheSakeOf(request, leg, own));
            }
            trial.apply(insertion);
        }
        return problem.declines.isOptional(request) ? List.of(notWorthIt(request, absent.length, trial)) : List.of();
    }

    private Reason forTheSakeOf(int request, int leg, List<Reason> its) {
        String other = problem.request(leg).id();
        String message = "it is served only with " + other + ", for which there is no room"
                + its.stream()
                        .findFirst()
                        .map(nearest -> ": " + nearest.message())
                        .orElse("");
        return Reason.builder(problem.links.ruleOf(request), message).job(other).build();
    }

    private Reason notWorthIt(int request, int legs, Schedule trial) {
        String id = problem.request(request).id();
        double declining = problem.declines.costOfGroup(request);
        double carrying = trial.cost() - schedule.cost() + declining;
        String it = legs == 1 ? id : id + " with the requests linked to it";
        String message = carrying >= LastResort.SURCHARGE && declining < LastResort.SURCHARGE
                ? "only a taxi could carry " + it
                : String.format(
                        Locale.ROOT, "carrying %s would cost %.1f, and declining costs %.1f", it, carrying, declining);
        return Reason.builder(problem.declines.termOf(request), message).job(id).build();
    }
}
