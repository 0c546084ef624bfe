package rebus.core.live.dispatch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import rebus.api.plan.Route;
import rebus.core.Search;
import rebus.core.insertion.Construction;
import rebus.core.insertion.Schedule;
import rebus.core.live.Proposal;
import rebus.core.live.moment.Moment;
import rebus.core.live.moment.Reckoning;
import rebus.core.live.moment.Stops;
import rebus.core.live.routing.Placing;
import rebus.core.live.routing.Removal;
import rebus.core.live.routing.Risk;
import rebus.core.live.routing.Turnaround;
import rebus.core.live.routing.Workbench;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Ticket;
import rebus.core.live.views.Changes;
import rebus.core.route.Tense;
import rebus.core.search.Effort;
import rebus.core.search.Improvement;

/** The slow half of replanning: finds riders a way out of being late or unserved, and searches for better routes. */
final class Replanning {
    /**
     * What was found. The first two are quick to do again at a later moment.
     *
     * @param mended the late requests for which there was a place on time
     * @param housed the unserved requests for which there was room
     * @param renewed the tickets of the others, each with the one that has the reasons of this try
     * @param exchanges the routes that the search changed, in groups that stand or fall together
     */
    record Findings(
            List<String> mended,
            List<String> housed,
            Map<Ticket, Ticket> renewed,
            List<List<Route>> exchanges,
            long iterations)
            implements Proposal {}

    private Replanning() {}

    static Proposal propose(Moment start, Search search) {
        long began = System.nanoTime();
        Moment moment = start;
        List<String> mended = new ArrayList<>();
        for (String request : late(start, start.state.itineraries())) {
            Optional<Moment> better = mended(moment, request);
            if (better.isPresent()) {
                moment = better.get();
                mended.add(request);
            }
        }
        List<Ticket> waiting =
                moment.state.tickets().stream().filter(Ticket::isWaiting).toList();
        moment = Placing.retry(moment);
        List<String> housed = new ArrayList<>();
        Map<Ticket, Ticket> renewed = new HashMap<>();
        for (Ticket old : waiting) {
            Ticket ticket = moment.ticket(old.request());
            if (ticket.isWaiting()) {
                renewed.put(old, ticket);
            } else {
                housed.add(old.request());
            }
        }

        Moment frozen = Reckoning.at(moment, moment.frozenUntil());
        if (frozen.waiting().isEmpty()
                && frozen.state.itineraries().stream()
                        .allMatch(itinerary ->
                                Stops.boarding(Stops.open(itinerary)).isEmpty())) {
            return new Findings(mended, housed, renewed, List.of(), 0);
        }
        Workbench bench = Workbench.forReplanning(frozen, true);
        Schedule before = bench.schedule();
        Improvement.Result result = improved(bench, new Schedule(before), search, began);
        List<Route> routes = bench.changed(before, result.schedule()).stream()
                .map(itinerary -> unnamedIfNew(frozen, itinerary.route()))
                .toList();
        return new Findings(mended, housed, renewed, exchanges(frozen, routes), result.iterations());
    }

    /** The first plan of a day that has already begun, and in which all requests are waiting. */
    static Moment firstPlan(Moment moment, Search search) {
        long began = System.nanoTime();
        Workbench bench = Workbench.forReplanning(moment, true);
        Placing placing = new Placing(bench, empty -> {
            Schedule first = new Schedule(empty);
            Construction.complete(first, bench.router);
            Schedule best = improved(bench, first, search, began).schedule();
            Construction.complete(best, bench.router);
            return best;
        });
        Moment planned = placing.settled(moment.waiting());
        return planned.with(planned.state.withTickets(
                planned.state.tickets().stream().filter(Ticket::isWaiting).toList()));
    }

    /** Never paranoid, since those checks hold that no route breaks a rule. */
    private static Improvement.Result improved(Workbench bench, Schedule schedule, Search search, long began) {
        return Improvement.improve(
                schedule, bench.problem, Effort.of(search, bench.problem.configuration, began, false));
    }

    private static List<String> late(Moment moment, List<Itinerary> itineraries) {
        return Risk.of(moment, itineraries, Tense.IS).stream()
                .filter(risk -> risk.miss() > 0 && Stops.isRider(risk.stop()))
                .map(risk -> Stops.job(risk.stop()))
                .distinct()
                .toList();
    }

    /** With a late request placed anew, if replanning may move it and there is a place where it is on time. */
    static Optional<Moment> mended(Moment moment, String request) {
        boolean movable = !moment.state.marks().pinned().contains(request)
                && Reckoning.at(moment, moment.frozenUntil())
                        .itineraryWith(request)
                        .filter(home -> !Stops.isUnderWay(home, request))
                        .isPresent();
        if (!movable
                || !late(moment, moment.itineraryWith(request).stream().toList())
                        .contains(request)) {
            return Optional.empty();
        }
        Placing placing = new Placing(Removal.lifted(moment, request));
        if (placing.insert(request).isEmpty()) {
            return Optional.empty();
        }
        Moment moved = Turnaround.passedOn(moment, placing.routed());
        boolean movesOthers = Changes.between(moment, moved).stream()
                .anyMatch(change -> !change.job().equals(request));
        return !movesOthers && Risk.added(moment, moved).isEmpty() ? Optional.of(moved) : Optional.empty();
    }

    /** A booking may take the name of a new hire before the proposal is adopted, so it goes by its tariff until then. */
    private static Route unnamedIfNew(Moment moment, Route route) {
        return moment.itinerary(route.vehicle(), route.shift()).isPresent()
                ? route
                : route.toBuilder().vehicle(Stops.carrier(route)).build();
    }

    /** Two routes are in one group if a request goes from one to the other. */
    private static List<List<Route>> exchanges(Moment before, List<Route> routes) {
        List<List<Route>> groups = new ArrayList<>();
        List<Set<String>> requestsOfGroup = new ArrayList<>();
        for (Route route : routes) {
            List<Route> group = new ArrayList<>(List.of(route));
            Set<String> requests = new HashSet<>(Stops.boarding(route.stops()));
            before.itinerary(route.vehicle(), route.shift())
                    .ifPresent(old -> requests.addAll(Stops.boarding(old.stops())));
            for (int other = groups.size() - 1; other >= 0; other--) {
                if (!Collections.disjoint(requests, requestsOfGroup.get(other))) {
                    group.addAll(groups.remove(other));
                    requests.addAll(requestsOfGroup.remove(other));
                }
            }
            groups.add(group);
            requestsOfGroup.add(requests);
        }
        return groups;
    }
}
