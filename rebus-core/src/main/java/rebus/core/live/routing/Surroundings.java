package rebus.core.live.routing;

import com.google.common.collect.Comparators;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import rebus.api.day.StopKind;
import rebus.core.binding.Total;
import rebus.core.live.snapshot.LinkIndex;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.StopId;
import rebus.core.live.state.Visit;
import rebus.core.problem.Nodes;
import rebus.core.problem.Precedence;
import rebus.core.problem.Problem;
import rebus.core.problem.Shift;
import rebus.core.problem.Totals;
import rebus.core.route.RouteAmounts;

/**
 * Holds a subproblem to the routes that it lacks: their linked stops, a vehicle's next shift, and their amounts of totals. What
 * the day breaks already is allowed as it is, so that the day can go on and nothing makes it worse.
 */
final class Surroundings {
    private final Subproblem part;
    private final RunningDay live;
    private final Problem problem;

    /** The drafts' stops, by node. */
    private final Map<Integer, Visit> inside = new HashMap<>();

    private Surroundings(Subproblem part) {
        this.part = part;
        live = part.live;
        problem = part.problem;
    }

    static void imposeOn(Subproblem part) {
        Surroundings around = new Surroundings(part);
        LinkIndex links = part.live.links(() -> part.problem.binding);
        if (!links.isEmpty() || part.problem.links.hasPrecedences()) {
            around.noteStops();
            around.allowShortStays();
            IntStream.range(0, part.problem.requests()).forEach(request -> around.keepStays(request, links));
        }
        part.problem.shifts.forEach(around::leaveTimeForNextShift);
        if (!part.problem.totals.isEmpty()) {
            around.countOtherRoutes();
        }
    }

    private void noteStops() {
        for (RouteDraft draft : part.drafts()) {
            Shift shift = part.shift(draft);
            draft.visits().stream()
                    .filter(visit -> visit.kind() != StopKind.BREAK)
                    .forEach(visit -> inside.put(part.node(visit, shift), visit));
        }
    }

    private void allowShortStays() {
        inside.forEach((node, first) -> {
            for (Precedence order : problem.links.precedencesAt(node)) {
                Visit second = inside.get(order.second);
                if (order.first == node && second != null) {
                    order.tolerate(first.depart(), second.begin());
                }
            }
        });
    }

    private void keepStays(int request, LinkIndex links) {
        String id = problem.request(request).id();
        if (!live.firstPartOf(id).equals(id)) {
            keepStaysAfterRescue(request, links);
        }
        for (LinkIndex.Tie tie : links.of(id)) {
            String other = tie.other(id);
            boolean isLater = tie.owner().equals(id);
            // The engine knows nothing of a rescue's part in a trip.
            if (!tie.hasStay()
                    || (inside.containsKey(problem.nodeOf(other))
                            && !(isLater && !live.lastPartOf(other).equals(other)))) {
                continue;
            }
            int node = isLater ? Nodes.pickup(request) : Nodes.dropoff(request);
            Visit own = inside.get(node);
            if (isLater) {
                live.deliveredAt(other)
                        .ifPresent(time -> problem.nodes.notBefore(
                                node,
                                inDay(Math.min(time + tie.link().stay(), own == null ? Long.MAX_VALUE : own.begin()))));
            } else {
                live.routeWith(other).ifPresent(route -> {
                    long leaves = route.visit(StopId.pickup(other)).begin()
                            - tie.link().stay();
                    problem.nodes.notAfter(
                            node,
                            inDay(
                                    own == null
                                            ? leaves - problem.nodes.service[node]
                                            : Math.max(leaves - own.service(), own.begin())));
                });
            }
        }
    }

    /** A rescue is placed whatever follows its trip, but does not get later at that leg's expense. */
    private void keepStaysAfterRescue(int request, LinkIndex links) {
        String trip = live.firstPartOf(problem.request(request).id());
        Visit own = inside.get(Nodes.dropoff(request));
        if (own != null
                && links.of(trip).stream()
                        .anyMatch(tie -> tie.hasStay() && !tie.owner().equals(trip))) {
            problem.nodes.notAfter(Nodes.dropoff(request), inDay(own.begin()));
        }
    }

    /** The engine sees to it where it has both routes. */
    private void leaveTimeForNextShift(Shift shift) {
        for (Precedence order : problem.links.precedencesAt(shift.end())) {
            Shift later = problem.shifts.stream()
                    .filter(other -> other.start == order.second)
                    .findFirst()
                    .orElseThrow();
            Visit end = inside.get(shift.end());
            live.route(later.name, later.number)
                    .filter(route -> !inside.containsKey(later.start))
                    .ifPresent(route -> problem.nodes.notAfter(
                            shift.end(),
                            inDay(Math.max(order.latestBefore(route.starts()), end == null ? 0 : end.begin()))));
        }
    }

    private void countOtherRoutes() {
        List<Itinerary> outside = new ArrayList<>(live.routes());
        Map<Totals.Key, Long> own = new HashMap<>();
        for (RouteDraft draft : part.drafts()) {
            outside.removeIf(route -> route.vehicle().equals(draft.route().vehicle())
                    && route.shift() == draft.route().shift());
            // The stops after a late report have yet to be timed.
            if (!Comparators.isInOrder(draft.visits(), Comparator.comparingLong(Visit::begin))) {
                continue;
            }
            part.state(draft);
            RouteAmounts amounts = part.router.amounts();
            IntStream.range(0, amounts.size())
                    .forEach(index -> own.merge(amounts.key(index), amounts.parts(index), Long::sum));
        }
        Map<Object, Total> totals = Maps.uniqueIndex(problem.totals.all(), Total::id);
        for (Map<List<Object>, Long> share :
                Shares.of(live, problem.binding, outside).values()) {
            share.forEach((name, parts) -> Optional.ofNullable(totals.get(name.get(0)))
                    .ifPresent(total -> problem.totals.key(total, name.get(1)).addOutside(parts)));
        }
        own.forEach(Totals.Key::tolerate);
    }

    private static int inDay(long time) {
        return (int) Math.max(0, Math.min(Nodes.HORIZON, time));
    }
}
