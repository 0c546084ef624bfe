package rebus.core.live.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Load;
import rebus.api.day.Request;
import rebus.core.binding.Charges;
import rebus.core.binding.Hinge;
import rebus.core.binding.Loading;
import rebus.core.binding.PriceSource;
import rebus.core.binding.Rule;
import rebus.core.insertion.LastResort;
import rebus.core.insertion.Schedule;
import rebus.core.live.snapshot.Gaps;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Visit;
import rebus.core.live.state.Visits;
import rebus.core.problem.Carrier;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.problem.Shift;
import rebus.core.route.Draft;
import rebus.core.route.OtherRoutes;
import rebus.core.route.Router;
import rebus.core.route.Tour;

/** Ranks the vehicles for a request by the least that it could add to each, so that a booking asks the engine about few. */
final class Candidates {
    /** A vehicle, hire or tariff that may have room. */
    record Candidate(String name, boolean isLastResort, double bound) {}

    static final Comparator<Candidate> ORDER =
            Comparator.comparing(Candidate::isLastResort).thenComparingDouble(Candidate::bound);

    private Candidates() {}

    /** The most promising first. The problem has the request, and no vehicle. */
    static List<Candidate> ranked(Subproblem caller, List<String> vehicles) {
        RunningDay live = caller.live;
        Problem problem = caller.problem;
        Request request = problem.request(0);
        Map<Load, Load> withCaller = new HashMap<>();
        Map<String, Integer> hired = new HashMap<>();
        List<Candidate> ranked = new ArrayList<>();
        List<List<Gaps>> gaps = gapsOf(caller, vehicles);
        for (int index = 0; index < vehicles.size(); index++) {
            String name = vehicles.get(index);
            List<Itinerary> routes = live.routesOf(name);
            Carrier carrier = live.cache
                    .carriers()
                    .get(routes.isEmpty() ? name : routes.get(0).carrier());
            if (carrier == null
                    || (carrier.vehicle instanceof FleetVehicle own
                            && !own.group().equals(request.group()))) {
                continue;
            }
            Predicate<Load> hasRoom = load -> Rule.allAllow(
                    problem.binding.rules().loads(),
                    new Loading(carrier.vehicle, withCaller.computeIfAbsent(load, request.needs()::plus)));
            double bound = Double.POSITIVE_INFINITY;
            for (Gaps route : gaps.get(index)) {
                bound = Math.min(bound, route.bound(problem, carrier.legs, hasRoom));
            }
            if (carrier.isTaxi) {
                hired.merge(carrier.vehicle.id(), 1, Integer::sum);
                double legs = bound;
                problem.hireOf(carrier.vehicle.id(), 0)
                        .ifPresent(tariff -> ranked.add(byTaxi(name, problem, tariff, legs)));
            } else {
                ranked.add(new Candidate(name, false, bound));
            }
        }
        for (Shift tariff : problem.hires) {
            if (hired.getOrDefault(tariff.name, 0) < tariff.carrier.mostRoutes) {
                double legs = tariff.carrier.legs.cost(problem.nodes.place[0], problem.nodes.place[1]);
                ranked.add(byTaxi(tariff.name, problem, tariff, tariff.carrier.useCost + legs));
            }
        }
        ranked.removeIf(candidate -> candidate.bound == Double.POSITIVE_INFINITY);
        ranked.sort(ORDER);
        return ranked;
    }

    private static Candidate byTaxi(String name, Problem problem, Shift tariff, double legs) {
        return new Candidate(name, LastResort.applies(problem, tariff, 0), legs + problem.assignments.cost(tariff, 0));
    }

    /** Those that are not kept are worked out together. */
    private static List<List<Gaps>> gapsOf(Subproblem caller, List<String> vehicles) {
        RunningDay live = caller.live;
        Function<String, Object> key =
                name -> live.state.recordsOf(name).isEmpty() ? live.vehicle(name) : live.state.recordsOf(name);
        List<List<Gaps>> found = new ArrayList<>(vehicles.size());
        Map<String, List<Gaps>> fresh = new LinkedHashMap<>();
        for (String name : vehicles) {
            List<Gaps> kept = live.cache.gaps().get(key.apply(name));
            found.add(kept != null ? kept : fresh.computeIfAbsent(name, unseen -> new ArrayList<>()));
        }
        if (!fresh.isEmpty()) {
            List<String> names = List.copyOf(fresh.keySet());
            RunningDay timeless = live.at(0);
            Subproblem part = new Subproblem(
                    timeless,
                    caller.problem.binding,
                    names,
                    Subproblem.drafts(timeless, names),
                    List.of(),
                    Subproblem.Use.ALONE);
            Schedule schedule = part.unpricedSchedule();
            part.router.lookAt(new OtherRoutes(part.problem));
            for (int slot = 0; slot < schedule.slots(); slot++) {
                Tour tour = schedule.tour(slot);
                Objects.requireNonNull(fresh.get(tour.shift.name)).add(gapsOf(part, tour));
            }
            fresh.forEach((name, gaps) -> live.cache.gaps().put(key.apply(name), gaps));
        }
        return found;
    }

    /**
     * A rider who joins a route leaves the others' prices no lower, but for the waits that the new stops fill. Of a stop or
     * route cost nothing is known, so all of the timed cost could go.
     */
    private static Gaps gapsOf(Subproblem part, Tour tour) {
        Router router = part.router;
        Nodes nodes = part.problem.nodes;
        Charges charges = tour.shift.carrier.charges;
        List<Hinge> prices = PriceSource.hinges(charges.routePrices(), tour.shift.carrier.vehicle);
        boolean couldSaveAll = !charges.stops().isEmpty()
                || !charges.routes().isEmpty()
                || prices.stream()
                        .anyMatch(price -> price.side() < 0
                                || (price.squared() > 0 && price.subject() == Hinge.Subject.WAIT_EMPTY));
        router.draft.set(tour);
        double mostSaved = couldSaveAll
                ? router.buildAnyway().timedCost
                : costOfWaitsAboard(part.draft(tour.shift).visits(), prices);
        double waitingRate = prices.stream()
                .filter(price -> !couldSaveAll && price.subject() == Hinge.Subject.WAIT_EMPTY)
                .mapToDouble(Hinge::linear)
                .sum();
        // A break without a place moves with the stops beside it, and one off the road may be brought in.
        router.draft.set(
                tour.shift,
                IntStream.of(tour.stops())
                        .filter(node -> nodes.place[node] >= 0)
                        .toArray());
        router.draft.leaveOut(Draft.NO_BREAKS);
        return new Gaps(part.problem, router.buildUnpriced(), mostSaved, waitingRate);
    }

    private static double costOfWaitsAboard(List<Visit> visits, List<Hinge> prices) {
        double cost = 0;
        for (int index = 0; index < visits.size(); index++) {
            long wait = visits.get(index).begin() - visits.get(index).arrive();
            for (Hinge price : wait > 0 && !Visits.isEmptyAfter(visits, index) ? prices : List.<Hinge>of()) {
                cost += price.subject() == Hinge.Subject.WAIT_ABOARD ? price.at((double) wait) : 0;
            }
        }
        return cost;
    }
}
