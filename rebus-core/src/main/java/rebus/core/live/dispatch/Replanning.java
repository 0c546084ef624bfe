package rebus.core.live.dispatch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import rebus.api.plan.Route;
import rebus.core.Search;
import rebus.core.insertion.Construction;
import rebus.core.insertion.Schedule;
import rebus.core.live.Proposal;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Ticket;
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
     * @param exchanges the routes that the search changed, in groups that stand or fall together
     */
    record Findings(List<String> mended, List<String> housed, List<List<Route>> exchanges, long iterations)
            implements Proposal {}

    private Replanning() {}

    static Proposal propose(Moment start, Search search) {
        long began = System.nanoTime();
        Moment moment = start;
        List<String> mended = new ArrayList<>();
        for (String request : late(start)) {
            Optional<Moment> better = mended(moment, request);
            if (better.isPresent()) {
                moment = better.get();
                mended.add(request);
            }
        }
        List<String> housed = new ArrayList<>(moment.waiting());
        moment = Placing.retry(moment, moment.waiting());
        housed.removeAll(Set.copyOf(moment.waiting()));

        Moment frozen = Reckoning.at(moment, moment.frozenUntil());
        if (frozen.waiting().isEmpty()
                && frozen.state.itineraries().stream()
                        .allMatch(itinerary ->
                                Stops.boarding(Stops.open(itinerary)).isEmpty())) {
            return new Findings(mended, housed, List.of(), 0);
        }
        Workbench bench = Workbench.forReplanning(frozen, true);
        Schedule before = bench.schedule();
        Improvement.Result result = improved(bench, new Schedule(before), search, began);
        List<Route> routes = bench.changed(before, result.schedule()).stream()
                .map(Itinerary::route)
                .toList();
        return new Findings(mended, housed, exchanges(frozen, routes), result.iterations());
    }

    /** The first plan of a day that has already begun, and in which all requests are waiting. */
    static Moment firstPlan(Moment moment, Search search) {
        long began = System.nanoTime();
        Workbench bench = Workbench.forReplanning(moment, true);
        Schedule before = bench.schedule();
        Schedule schedule = new Schedule(before);
        Construction.complete(schedule, bench.router);
        schedule = improved(bench, schedule, search, began).schedule();
        Construction.complete(schedule, bench.router);
        Moment planned = Placing.settled(bench, before, schedule, moment.waiting(), true);
        return planned.with(planned.state.withTickets(
                planned.state.tickets().stream().filter(Ticket::isWaiting).toList()));
    }

    /** Never paranoid, since those checks hold that no route breaks a rule. */
    private static Improvement.Result improved(Workbench bench, Schedule schedule, Search search, long began) {
        return Improvement.improve(
                schedule, bench.problem, Effort.of(search, bench.problem.configuration, began, false));
    }

    private static List<String> late(Moment moment) {
        return Risk.of(moment, Tense.IS).stream()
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
        if (!movable || !late(moment).contains(request)) {
            return Optional.empty();
        }
        Moment moved = Placing.retry(Removal.lifted(moment, request), List.of(request));
        boolean movesOthers = Changes.between(moment, moved).stream()
                .anyMatch(change -> !change.job().equals(request));
        return moved.itineraryWith(request).isPresent()
                        && !movesOthers
                        && Risk.added(moment, moved).isEmpty()
                ? Optional.of(moved)
                : Optional.empty();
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
