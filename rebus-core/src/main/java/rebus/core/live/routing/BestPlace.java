package rebus.core.live.routing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rebus.api.plan.Reason;
import rebus.core.binding.Binding;
import rebus.core.insertion.Schedule;
import rebus.core.live.routing.Candidates.Candidate;
import rebus.core.live.snapshot.LinkIndex;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.problem.Shift;
import rebus.core.route.Audit;

/** Finds the best place for one request in the whole day, and sets up as few routes as it can for that. */
public final class BestPlace {
    /** So few are all asked. */
    private static final int SMALL_FLEET = 8;

    private BestPlace() {}

    /** With the request in its place, if it has one. Else every vehicle has been asked, and has its {@linkplain Placing#reasons reason}. */
    static Placing of(RunningDay live, String request) {
        return live.vehiclesAndHires().size() <= SMALL_FLEET
                ? amongAll(live, request)
                : ifItFits(live, request).orElseGet(() -> likelyRefused(live, request));
    }

    /** The same without the work of finding reasons. */
    public static Optional<Placing> ifItFits(RunningDay live, String request) {
        List<String> vehicles = live.vehiclesAndHires();
        Optional<Placing> found = vehicles.size() <= SMALL_FLEET
                ? Optional.of(amongAll(live, request))
                : amongCandidates(live, vehicles, request);
        return found.filter(placing -> placing.cost().isPresent());
    }

    private static Placing amongAll(RunningDay live, String request) {
        return new Placing(live, live.vehiclesAndHires(), List.of(request)).inserted(request);
    }

    /** Asks the vehicles in order of their bounds, a few more each time, until none is left that could do better. */
    private static Optional<Placing> amongCandidates(RunningDay live, List<String> vehicles, String id) {
        Binding binding = live.bind(live.network.places);
        Subproblem caller = new Subproblem(live, binding, List.of(), List.of(), List.of(id), Subproblem.Use.CHANGE);
        LinkIndex links = live.links(() -> binding);
        if (caller.problem.declines.isOptional(0)
                || !links.refusedWith(id, live).isEmpty()) {
            return Optional.of(amongAll(live, id));
        }
        Deque<Candidate> ranked = new ArrayDeque<>(Candidates.ranked(caller, vehicles));
        Placing best = null;
        Candidate toBeat = new Candidate("", true, Double.POSITIVE_INFINITY);
        for (int round = 1; couldBeat(ranked.peek(), toBeat); round++) {
            List<String> asked = new ArrayList<>();
            while (asked.size() < round && couldBeat(ranked.peek(), toBeat)) {
                asked.add(ranked.pop().name());
            }
            Subproblem part = Subproblem.of(live, binding, asked, List.of(id));
            Placing tried = new Placing(part, Schedule::new).insertedInOneOf(asked, id);
            Candidate priced =
                    new Candidate("", tried.isLastResort(id), tried.cost().orElse(0));
            if (tried.cost().isPresent() && couldBeat(priced, toBeat)) {
                toBeat = priced;
                best = tried;
            }
        }
        // The other leg may be able to give way.
        return toBeat.isLastResort() && !links.of(id).isEmpty()
                ? Optional.of(amongAll(live, id))
                : Optional.ofNullable(best);
    }

    private static boolean couldBeat(@Nullable Candidate one, Candidate other) {
        return one != null && Candidates.ORDER.compare(one, other) < 0;
    }

    /** Only the routes of vehicles that could carry the rider are set up, and they are priced only if one has room after all. */
    static Placing likelyRefused(RunningDay live, String request) {
        Binding binding = live.bind(live.network.places);
        if (!live.links(() -> binding).of(request).isEmpty()) {
            return amongAll(live, request);
        }
        Subproblem fleet = new Subproblem(
                live, binding, live.vehiclesAndHires(), List.of(), List.of(request), Subproblem.Use.ALONE);
        Audit audit = new Audit(fleet.router);
        Map<String, Reason> unfit = new LinkedHashMap<>();
        for (Shift shift : fleet.problem.shifts) {
            audit.neverCarries(shift, 0).ifPresent(reason -> unfit.put(shift.name, reason));
        }
        List<String> fit = live.vehiclesAndHires().stream()
                .filter(name -> !unfit.containsKey(name))
                .toList();
        Subproblem part = Subproblem.of(live, binding, fit, List.of(request));
        Placing placing = new Placing(part, part.unpricedSchedule(), Schedule::new).inserted(request);
        if (placing.cost().isPresent() || part.problem.declines.isOptional(part.request(request))) {
            return amongAll(live, request);
        }
        placing.leftOut.addAll(unfit.values());
        return placing;
    }
}
