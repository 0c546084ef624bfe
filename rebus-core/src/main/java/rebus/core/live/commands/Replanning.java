package rebus.core.live.commands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import rebus.api.day.Request;
import rebus.api.plan.Route;
import rebus.core.Search;
import rebus.core.insertion.Construction;
import rebus.core.insertion.Schedule;
import rebus.core.live.Proposal;
import rebus.core.live.routing.BestPlace;
import rebus.core.live.routing.Placing;
import rebus.core.live.routing.Removal;
import rebus.core.live.routing.Risk;
import rebus.core.live.routing.RouteDraft;
import rebus.core.live.routing.Subproblem;
import rebus.core.live.routing.Turnaround;
import rebus.core.live.snapshot.LinkIndex;
import rebus.core.live.snapshot.Progress;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Booking;
import rebus.core.live.state.Booking.Status;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.StopId;
import rebus.core.live.state.Visit;
import rebus.core.live.state.Visits;
import rebus.core.live.views.Changes;
import rebus.core.route.Tense;
import rebus.core.search.Effort;
import rebus.core.search.Improvement;

/** The slow half of replanning: finds riders a way out of being late or unserved, and searches for better routes. */
final class Replanning {
    /** Adopting places each of these again, and must be quick. The next replan goes on with the rest. */
    private static final int MOST_MENDED = 200;

    /** The share of a replan's time that mending may take. */
    private static final double MENDING_SHARE = 0.4;

    /**
     * What was found. The first two are quick to do again at a later moment.
     *
     * @param mended the late requests for which there was a place on time, each with that vehicle, hire or tariff
     * @param housed the unserved requests for which there was room
     * @param renewed the bookings of the others, before and with the reasons of this try
     * @param exchanges the routes that the search changed, in groups that stand or fall together
     * @param wasPublished whether the search knew that the plan is given out
     */
    record Findings(
            Map<String, String> mended,
            List<String> housed,
            Map<String, List<Booking>> renewed,
            List<List<Route>> exchanges,
            boolean wasPublished,
            long iterations)
            implements Proposal {}

    private Replanning() {}

    static Proposal propose(RunningDay start, Search search) {
        long began = System.nanoTime();
        Effort effort = Effort.of(search, start.goals.configuration(), began, false);
        // With no time for a search there is only mending, which then goes by its count alone.
        boolean isTimed = effort.iterations() < 0 && effort.deadline() != began;
        long mendUntil = began + (long) ((effort.deadline() - began) * MENDING_SHARE);
        RunningDay live = start;
        Map<String, String> mended = new LinkedHashMap<>();
        for (String id : inTrouble(start, start.routes())) {
            if (mended.size() == MOST_MENDED
                    || search.isCancelled()
                    || (isTimed && System.nanoTime() - mendUntil > 0)) {
                break;
            }
            RunningDay before = live;
            live = mended(live, id, free -> BestPlace.ifItFits(free, id).map(Placing::vehicle))
                    .orElse(live);
            live.routeWith(id)
                    .filter(home -> !before.routeWith(id).equals(Optional.of(home)))
                    .ifPresent(home -> mended.put(
                            id, before.routesOf(home.vehicle()).isEmpty() ? home.carrier() : home.vehicle()));
        }
        RunningDay retried = Placing.retry(live, List.of());
        List<String> housed = new ArrayList<>();
        Map<String, List<Booking>> renewed = new HashMap<>();
        for (String id : live.requestsWhere(Booking::isWaiting)) {
            if (retried.booking(id).isWaiting()) {
                renewed.put(id, List.of(live.booking(id), retried.booking(id)));
            } else {
                housed.add(id);
            }
        }
        RunningDay frozen = retried.at(retried.frozenUntil());
        boolean isPublished = start.marks().handout().isPublished();
        if (renewed.isEmpty()
                && (isPublished
                        || frozen.routes().stream()
                                .allMatch(route -> Visits.boarding(
                                                RouteDraft.of(frozen, route).open())
                                        .isEmpty()))) {
            return new Findings(mended, housed, renewed, List.of(), isPublished, 0);
        }
        Subproblem part = Subproblem.forReplanning(frozen, true);
        Schedule before = part.schedule();
        // A gain counts against the times that the routes have, not against the search's quicker timing of them.
        Schedule timed = new Schedule(before);
        timed.timeFinely(part.router);
        Improvement.Result result = Improvement.improve(timed, part.problem, effort);
        return new Findings(
                mended,
                housed,
                renewed,
                exchanges(frozen, part.applied(frozen, before, result.schedule())),
                isPublished,
                result.iterations());
    }

    /** The first plan of a day that has already begun. It is never paranoid, since those checks hold that no route breaks a rule. */
    static RunningDay firstPlan(RunningDay empty, Search search) {
        Effort effort = Effort.of(search, empty.goals.configuration(), System.nanoTime(), false);
        List<String> requests = empty.day().requests().stream().map(Request::id).toList();
        RunningDay live = empty;
        for (String id : requests) {
            live = live.with(id, Booking.PLAIN.with(Status.REFUSED));
        }
        Subproblem part = Subproblem.forReplanning(live, true);
        live = new Placing(part, idle -> {
                    Schedule first = new Schedule(idle);
                    Construction.complete(first, part.router);
                    Schedule best =
                            Improvement.improve(first, part.problem, effort).schedule();
                    Construction.complete(best, part.router);
                    return best;
                })
                .settled(requests);
        for (String id : requests) {
            live = Bookings.acknowledged(live, id);
        }
        return live;
    }

    /** Who is late, or is due soon with a vehicle whose driver says that it is back: the soonest first. */
    private static List<String> inTrouble(RunningDay live, List<Itinerary> routes) {
        Stream<Visit> late = Risk.of(live, routes, Tense.IS).stream()
                .filter(risk -> risk.miss() > 0)
                .map(Risk::visit);
        Stream<Visit> left = routes.stream()
                .filter(route -> route.isHeld(StopId.END))
                .flatMap(route -> route.visits().stream().skip(route.done()))
                .filter(visit -> visit.begin() < live.frozenUntil());
        return Stream.concat(late, left)
                .filter(visit -> visit.id().isRider())
                .sorted(Comparator.comparingLong(Visit::begin))
                .map(Visit::job)
                .distinct()
                .toList();
    }

    /** With a request in trouble placed anew, if replanning may move it and it is on time where the chooser would have it. */
    static Optional<RunningDay> mended(RunningDay live, String id, Function<RunningDay, Optional<String>> chooser) {
        Optional<Itinerary> home =
                live.routeWith(id).filter(route -> !Progress.isUnderWay(live.at(live.frozenUntil()), route, id));
        if (home.isEmpty()
                || live.marks().pinned().contains(id)
                || !inTrouble(live, List.of(home.get())).contains(id)) {
            return Optional.empty();
        }
        return movedAlone(live, id, chooser);
    }

    /** With a request where the chooser would have it, unless that moves another or breaks a rule. */
    static Optional<RunningDay> movedAlone(RunningDay live, String id, Function<RunningDay, Optional<String>> chooser) {
        RunningDay free = Removal.lifted(live, id);
        return chooser.apply(free)
                .flatMap(vehicle -> Placing.into(free, id, vehicle))
                .map(moved -> Turnaround.passedOn(live, moved))
                .filter(moved -> Changes.between(live, moved).stream()
                        .allMatch(change -> change.job().equals(id)))
                .filter(moved -> Risk.added(live, moved, Tense.WOULD).isEmpty());
    }

    /** Two routes are in one group if a request goes from one to the other, or they have linked requests. */
    private static List<List<Route>> exchanges(RunningDay before, RunningDay after) {
        LinkIndex links = before.links();
        List<List<Route>> groups = new ArrayList<>();
        List<Set<String>> requestsOfGroup = new ArrayList<>();
        for (String vehicle : after.differingFrom(before)) {
            for (Itinerary route : changedRoutes(before, after, vehicle)) {
                // A booking may take the name of a new hire before the proposal is adopted, so it goes by its tariff
                // until then.
                String name = before.routesOf(vehicle).isEmpty() ? route.carrier() : vehicle;
                List<Route> group = new ArrayList<>(
                        List.of(route.toRoute().toBuilder().vehicle(name).build()));
                Set<String> requests = new HashSet<>(Visits.boarding(route.visits()));
                before.route(vehicle, route.shift()).ifPresent(old -> requests.addAll(Visits.boarding(old.visits())));
                List.copyOf(requests).forEach(id -> links.of(id).forEach(tie -> requests.add(tie.other(id))));
                for (int other = groups.size() - 1; other >= 0; other--) {
                    if (!Collections.disjoint(requests, requestsOfGroup.get(other))) {
                        group.addAll(groups.remove(other));
                        requests.addAll(requestsOfGroup.remove(other));
                    }
                }
                groups.add(group);
                requestsOfGroup.add(requests);
            }
        }
        return groups;
    }

    private static List<List<Object>> stopsOf(Itinerary route) {
        return route.visits().stream()
                .map(visit -> List.<Object>of(visit.id(), visit.place()))
                .toList();
    }

    /** Those with other stops. One that is no longer driven has none. */
    private static List<Itinerary> changedRoutes(RunningDay before, RunningDay after, String vehicle) {
        return Stream.concat(
                        after.routesOf(vehicle).stream()
                                .filter(route -> !before.route(vehicle, route.shift())
                                        .map(Replanning::stopsOf)
                                        .equals(Optional.of(stopsOf(route)))),
                        before.routesOf(vehicle).stream()
                                .filter(old -> after.route(vehicle, old.shift()).isEmpty())
                                .map(old -> old.decided(List.of())))
                .toList();
    }
}
