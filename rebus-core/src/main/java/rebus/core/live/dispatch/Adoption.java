package rebus.core.live.dispatch;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.core.insertion.Inserter;
import rebus.core.insertion.Insertion;
import rebus.core.insertion.Schedule;
import rebus.core.live.Proposal;
import rebus.core.live.moment.Moment;
import rebus.core.live.moment.Reckoning;
import rebus.core.live.moment.Stops;
import rebus.core.live.routing.Placing;
import rebus.core.live.routing.Workbench;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Ticket;
import rebus.core.problem.Carrier;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.problem.Shift;
import rebus.core.route.Router;
import rebus.core.route.Tour;

/**
 * The quick half of replanning. It trusts nothing in a proposal but the order of stops: each group of routes is timed,
 * checked and priced as the day now stands, with the bookings that have come since put back in.
 */
final class Adoption {
    /** Sums of one set of costs in different orders differ by less than this share. */
    private static final double ROUNDING = 1e-9;

    private final Workbench bench;
    private final Problem problem;
    private final Router router;

    private Adoption(Workbench bench) {
        this.bench = bench;
        problem = bench.problem;
        router = bench.router;
    }

    static Moment adopt(Moment start, Proposal proposal) {
        Replanning.Findings findings = (Replanning.Findings) proposal;
        Moment moment = start;
        for (String request : findings.mended()) {
            moment = Replanning.mended(moment, request).orElse(moment);
        }
        for (Ticket ticket : start.state.tickets()) {
            Ticket renewed = ticket.isWaiting() ? findings.renewed().get(ticket) : null;
            moment = renewed == null ? moment : moment.with(renewed);
        }
        moment = Placing.place(
                moment,
                moment.waiting().stream().filter(findings.housed()::contains).toList());
        if (findings.exchanges().isEmpty()) {
            return moment;
        }
        Adoption adoption = new Adoption(Workbench.forReplanning(Reckoning.at(moment, moment.frozenUntil()), false));
        Schedule before = adoption.bench.schedule();
        Schedule schedule = before;
        for (List<Route> exchange : findings.exchanges()) {
            Schedule trial = new Schedule(schedule);
            schedule = adoption.carriesOut(exchange, schedule, trial) && gains(schedule, trial) ? trial : schedule;
        }
        return adoption.stored(moment, before, schedule);
    }

    /** The costs include the least gain for each change of vehicle. */
    private static boolean gains(Schedule before, Schedule after) {
        return after.unservedCount() < before.unservedCount()
                || after.cost() < before.cost() - ROUNDING * (1 + before.cost());
    }

    /** Changes the trial, and tells whether every route is valid and every rider is still served. */
    private boolean carriesOut(List<Route> exchange, Schedule current, Schedule trial) {
        Set<Integer> slots = new HashSet<>();
        exchange.forEach(route -> slots.add(problem.slotOf(route)));
        for (Route route : exchange) {
            List<Stop> stops = route.stops().stream()
                    .filter(stop -> stop.job().isPresent() && problem.nodeOf(Stops.job(stop)) >= 0)
                    .toList();
            int slot = problem.slotOf(route);
            for (String id : Stops.boarding(stops)) {
                int home = current.slotOf(bench.request(id));
                if (home != Schedule.UNSERVED && !slots.contains(home)) {
                    return false;
                }
            }
            Optional<Shift> shift = slot >= 0 ? Optional.of(problem.shifts.get(slot)) : newHire(route, stops);
            Tour tour = shift.map(found -> tour(found, stops, slot >= 0 ? current.tour(slot) : null))
                    .orElse(null);
            if (tour == null) {
                return false;
            }
            trial.put(slot >= 0 ? slot : Schedule.NEW_HIRE, tour);
        }
        return putsBackTheRest(current, trial) && isWithinHireCounts(current, trial);
    }

    private Optional<Shift> newHire(Route route, List<Stop> stops) {
        return route.taxi()
                .filter(tariff -> !stops.isEmpty())
                .flatMap(tariff -> problem.hireOf(tariff, problem.groupOf(bench.request(Stops.job(stops.get(0))))));
    }

    /** Null if the stops break a rule, or do not begin with those that can no longer change. */
    private @Nullable Tour tour(Shift shift, List<Stop> stops, @Nullable Tour current) {
        IntPredicate isOwn = node ->
                problem.nodes.isRider(node) || IntStream.of(shift.breaks).anyMatch(pause -> pause == node);
        router.draft.set(
                shift, IntStream.of(problem.nodesOf(stops, shift)).filter(isOwn).toArray());
        int fixed = shift.past().stops;
        if (current != null
                && (router.draft.size() < fixed
                        || !Arrays.equals(current.node, 0, fixed, router.draft.node, 0, fixed))) {
            return null;
        }
        Tour tour = router.buildChecked();
        for (int pause : shift.breaks) {
            tour = tour == null || tour.positionOf(pause) >= 0 ? tour : router.withBreak(tour, pause);
        }
        return tour != null && tour.isOnTime() ? tour : null;
    }

    /** Inserts the riders whom the proposal did not know of, and holds the pinned to their routes. */
    private boolean putsBackTheRest(Schedule current, Schedule trial) {
        Inserter inserter = new Inserter(router);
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

    private boolean isWithinHireCounts(Schedule current, Schedule trial) {
        return problem.carriers.stream()
                .filter(carrier -> carrier.isTaxi)
                .allMatch(tariff -> hires(trial, tariff) <= Math.max(tariff.mostRoutes, hires(current, tariff)));
    }

    private static long hires(Schedule schedule, Carrier tariff) {
        return IntStream.range(0, schedule.slots())
                .mapToObj(schedule::tour)
                .filter(tour -> tour.shift.carrier.index == tariff.index && !tour.isIdle())
                .count();
    }

    /** The routes were timed with the near future committed. In the day itself it is not. */
    private Moment stored(Moment moment, Schedule before, Schedule after) {
        Moment next = moment;
        for (Itinerary changed : bench.changed(before, after)) {
            Route route = changed.route();
            next = next.with(moment.itinerary(route.vehicle(), route.shift())
                    .map(own -> own.withStops(route.stops()))
                    .orElseGet(() -> Itinerary.of(route)));
        }
        for (String request : moment.waiting()) {
            next = after.slotOf(bench.request(request)) == Schedule.UNSERVED ? next : Placing.housed(next, request);
        }
        return next;
    }
}
