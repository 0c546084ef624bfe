package rebus.core.live.commands;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rebus.api.day.StopKind;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.core.insertion.Inserter;
import rebus.core.insertion.Insertion;
import rebus.core.insertion.RoomMaker;
import rebus.core.insertion.Schedule;
import rebus.core.live.Proposal;
import rebus.core.live.routing.Placing;
import rebus.core.live.routing.Subproblem;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Booking;
import rebus.core.problem.Carrier;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.problem.Shift;
import rebus.core.route.Tour;

/**
 * The quick half of replanning. It trusts nothing in a proposal but the order of stops: each group of routes is timed,
 * checked and priced as the day now stands, with the bookings that have come since put back in.
 */
final class Adoption {
    private final Subproblem part;
    private final Problem problem;

    private Adoption(Subproblem part) {
        this.part = part;
        problem = part.problem;
    }

    static RunningDay adopt(RunningDay start, Proposal proposal) {
        Replanning.Findings findings = (Replanning.Findings) proposal;
        RunningDay live = start;
        for (Map.Entry<String, String> mended : findings.mended().entrySet()) {
            live = Replanning.mended(live, mended.getKey(), free -> Optional.of(mended.getValue()))
                    .orElse(live);
        }
        for (Map.Entry<String, List<Booking>> renewed : findings.renewed().entrySet()) {
            boolean isUnchanged =
                    live.booking(renewed.getKey()).equals(renewed.getValue().get(0));
            live = isUnchanged ? live.with(renewed.getKey(), renewed.getValue().get(1)) : live;
        }
        live = Placing.place(
                live,
                live.requestsWhere(Booking::isWaiting).stream()
                        .filter(findings.housed()::contains)
                        .toList());
        boolean isPublished = live.marks().handout().isPublished();
        if (findings.exchanges().isEmpty() || (isPublished && !findings.wasPublished())) {
            return live;
        }
        RunningDay next = new Adoption(Subproblem.forReplanning(live.at(live.frozenUntil()), false))
                .exchanged(live, findings.exchanges());
        return isPublished ? Publishing.withoutNeedlessMoves(live, next) : next;
    }

    private RunningDay exchanged(RunningDay live, List<List<Route>> exchanges) {
        Schedule before = part.schedule();
        Schedule schedule = before;
        for (List<Route> exchange : exchanges) {
            Schedule trial = new Schedule(schedule);

            schedule = carriesOut(exchange, schedule, trial) && gains(schedule, trial) ? trial : schedule;
        }
        RunningDay next = part.applied(live, before, schedule);
        for (String request : live.requestsWhere(Booking::isWaiting)) {
            next = schedule.slotOf(part.request(request)) == Schedule.UNSERVED ? next : Placing.housed(next, request);
        }
        return next;
    }

    /**
     * The costs include the least gain for each change of vehicle, which holds even for taking a rider out of a taxi. Once the
     * plan is given out, no saving counts.
     */
    private boolean gains(Schedule before, Schedule after) {
        boolean savingCounts = !part.live.marks().handout().isPublished();
        return after.snapshot().isBetterThan(before.snapshot())
                && (after.missingCount() < before.missingCount() || (savingCounts && after.cost() < before.cost()));
    }

    /** Changes the trial, and tells whether every route is valid and every rider is still served. */
    private boolean carriesOut(List<Route> exchange, Schedule current, Schedule trial) {
        Set<Integer> slots = new HashSet<>();
        exchange.forEach(route -> slots.add(problem.slotOf(route)));
        part.router.lookAt(trial.others());
        // The routes that are replaced are not to hold up those that replace them.
        slots.stream()
                .filter(slot -> slot >= 0 && problem.routesInteract())
                .forEach(slot -> trial.put(slot, part.router.idle(problem.shifts.get(slot))));
        for (Route route : exchange) {
            int slot = problem.slotOf(route);
            List<Stop> stops = route.stops().stream()
                    .filter(stop ->
                            stop.job().filter(job -> problem.nodeOf(job) >= 0).isPresent())
                    .toList();
            int[] riders = stops.stream()
                    .filter(stop -> stop.kind() == StopKind.PICKUP)
                    .mapToInt(stop -> part.request(stop.job().orElseThrow()))
                    .toArray();
            if (IntStream.of(riders)
                    .map(current::slotOf)
                    .anyMatch(home -> home != Schedule.UNSERVED && !slots.contains(home))) {
                return false;
            }
            Optional<Shift> shift = slot >= 0
                    ? Optional.of(problem.shifts.get(slot))
                    : route.taxi()
                            .filter(tariff -> riders.length > 0)
                            .flatMap(tariff -> problem.hireOf(tariff, problem.groupOf(riders[0])));
            int target = slot >= 0 ? slot : Schedule.NEW_HIRE;
            Supplier<@Nullable Insertion> built =
                    () -> shift.map(found -> tour(found, stops, slot >= 0 ? current.tour(slot) : null))
                            .map(tour -> new Insertion(target, tour, 0))
                            .orElse(null);
            Insertion asItIs = built.get();
            if (asItIs != null) {
                trial.apply(asItIs);
            } else if (!problem.links.hasPrecedences()
                    || !new RoomMaker(part.router, trial, (tour, at) -> trial.put(at, tour), any -> true).put(built)) {
                return false;
            }
        }
        return putsBackTheRest(current, trial)
                && problem.carriers.stream()
                        .filter(carrier -> carrier.isTaxi)
                        .allMatch(
                                tariff -> hires(trial, tariff) <= Math.max(tariff.mostRoutes, hires(current, tariff)));
    }

    /** Null if the stops break a rule, or do not begin with those that can no longer change. */
    private @Nullable Tour tour(Shift shift, List<Stop> stops, @Nullable Tour current) {
        List<Stop> own = stops.stream()
                .filter(stop -> stop.kind() != StopKind.BREAK
                        || IntStream.of(shift.breaks).anyMatch(pause -> pause == problem.nodeOf(stop, shift)))
                .toList();
        int[] nodes = problem.nodesOf(own, shift);
        part.router.draft.set(shift, nodes);
        int fixed = shift.past().stops;
        if (current != null
                && (part.router.draft.size() < fixed
                        || !Arrays.equals(current.node, 0, fixed, part.router.draft.node, 0, fixed))) {
            return null;
        }
        Tour tour = part.router.breaks.completed(shift, nodes);
        return tour != null && (tour.isOnTime() || (tour.isIdle() && fixed == 0)) ? tour : null;
    }

    /** Inserts the riders whom the proposal did not know of, and holds the pinned to their routes. */
    private boolean putsBackTheRest(Schedule current, Schedule trial) {
        Inserter inserter = new Inserter(part.router);
        for (int request : trial.unserved()) {
            if (current.slotOf(request) != Schedule.UNSERVED) {
                Insertion insertion = inserter.cheapest(request, trial);
                if (insertion == null) {
                    return false;
                }
                trial.apply(insertion);
            }
        }
        return problem.situation.held().stream()
                .mapToInt(problem::nodeOf)
                .filter(node -> node >= 0 && problem.nodes.isRider(node))
                .allMatch(node -> current.slotOf(Nodes.request(node)) == trial.slotOf(Nodes.request(node)));
    }

    private static long hires(Schedule schedule, Carrier tariff) {
        return IntStream.range(0, schedule.slots())
                .mapToObj(schedule::tour)
                .filter(tour -> tour.shift.carrier.index == tariff.index && !tour.isIdle())
                .count();
    }
}
