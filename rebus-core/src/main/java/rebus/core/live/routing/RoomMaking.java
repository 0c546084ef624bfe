package rebus.core.live.routing;

import com.google.common.collect.Comparators;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.plan.Route;
import rebus.core.binding.Assignment;
import rebus.core.binding.Binding;
import rebus.core.binding.Loading;
import rebus.core.binding.Rule;
import rebus.core.insertion.Choices;
import rebus.core.insertion.Inserter;
import rebus.core.insertion.Insertion;
import rebus.core.insertion.Schedule;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.StopId;
import rebus.core.live.state.Visit;
import rebus.core.problem.Nodes;
import rebus.core.route.Router;
import rebus.core.route.Tour;

/**
 * Makes room for a caller in a route of the fleet: by taking its break at another time, or by placing one of its riders anew,
 * who may displace one more. Promises hold as in any insertion. Pinned jobs and those of the frozen near future stay. Its
 * work is bounded by counts and not by the clock, so a quote and its booking agree.
 */
final class RoomMaking {
    /** The jobs nearest to a request that are tried out of their routes. */
    private static final int MOST_JOBS = 10;

    /** The displaced riders for whom a place is sought, in all. */
    private static final int MOST_DISPLACED = 8;

    /** How many of a caller's displaced riders may displace another. */
    private static final int MOST_CHAINS = 2;

    /** A job that is further than this from the request in time is not in its way, in milliseconds. */
    private static final long REACH = 3_600_000;

    private record Nearby(String vehicle, int shift, Visit first, long distance) {}

    /** A tour with the request, and without a rider if it displaces one. */
    private record Exchange(Insertion insertion, @Nullable String displaced) {}

    /** Whether a displaced rider may go by a taxi that is meant to be avoided. */
    private final boolean allowsLastResort;

    private final Set<String> placed = new HashSet<>();
    private int displaced;

    RoomMaking(boolean allowsLastResort) {
        this.allowsLastResort = allowsLastResort;
    }

    /** For a request that is in no route. Its booking stays as it is. */
    Optional<Placed> of(RunningDay live, String request) {
        return of(live, request, MOST_CHAINS);
    }

    private Optional<Placed> of(RunningDay live, String request, int chains) {
        Binding binding = live.bind(live.network.places);
        List<Nearby> nearby = nearby(live, binding, live.request(request));
        if (nearby.isEmpty()) {
            return Optional.empty();
        }
        Subproblem part = Subproblem.of(
                live, binding, nearby.stream().map(Nearby::vehicle).distinct().toList(), List.of(request));
        int index = part.request(request);
        if (part.problem.declines.isOptional(index) || part.problem.links.groupOf(index).length > 0) {
            return Optional.empty();
        }
        Schedule before = part.schedule();
        Inserter inserter = new Inserter(part.router);
        List<Exchange> exchanges = new ArrayList<>();
        nearby.forEach(job ->
                exchange(part, new Schedule(before), inserter, index, job).ifPresent(exchanges::add));
        exchanges.sort(Comparator.<Exchange, Boolean>comparing(exchange -> exchange.displaced != null)
                .thenComparingDouble(exchange -> exchange.insertion.cost()));
        placed.add(request);
        List<Supplier<Optional<Placed>>> further = new ArrayList<>();
        for (Exchange exchange : exchanges) {
            if (displaced++ >= (chains > 0 ? MOST_DISPLACED / 2 : MOST_DISPLACED)) {
                break;
            }
            Schedule after = new Schedule(before);
            after.apply(exchange.insertion);
            Placed partly = new Placed(part.applied(live, before, after), exchange.insertion.cost(), false);
            String rider = exchange.displaced;
            Optional<Placed> whole = rider == null
                    ? Optional.of(partly)
                    : elsewhere(partly.live(), rider).map(partly::then);
            if (whole.isPresent()) {
                return whole;
            }
            further.add(
                    () -> of(partly.live(), Objects.requireNonNull(rider), 0).map(partly::then));
        }
        return further.stream()
                .limit(chains)
                .map(Supplier::get)
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<Placed> elsewhere(RunningDay live, String rider) {
        return BestPlace.ifItFits(live, rider)
                .filter(placing -> allowsLastResort || !placing.isLastResort(rider))
                .map(placing -> placing.placed(rider));
    }

    /** It changes the trial. */
    private static Optional<Exchange> exchange(
            Subproblem part, Schedule trial, Inserter inserter, int request, Nearby job) {
        Router router = part.router;
        Nodes nodes = part.problem.nodes;
        int slot =
                part.problem.slotOf(Route.builder(job.vehicle).shift(job.shift).build());
        int node = part.problem.nodeOf(job.first.job());
        double cost = trial.cost();
        router.lookAt(trial.others());
        router.draftWithout(
                trial.tour(slot),
                stop -> nodes.job[stop] != null && nodes.jobId(stop).equals(job.first.job()));
        Tour rest = router.build();
        if (rest == null) {
            return Optional.empty();
        }
        trial.put(slot, rest);
        Choices only = new Choices();
        only.add(rest, slot);
        Insertion found = inserter.cheapest(request, only);
        Tour tour = found == null ? null : nodes.isRider(node) ? found.tour() : router.withBreak(found.tour(), node);
        if (tour == null) {
            return Optional.empty();
        }
        trial.put(slot, tour);
        return Optional.of(new Exchange(
                new Insertion(slot, tour, trial.cost() - cost), nodes.isRider(node) ? job.first.job() : null));
    }

    /** The jobs that may move, in vehicles that could carry the request: the nearest in time and place first. */
    private List<Nearby> nearby(RunningDay live, Binding binding, Request request) {
        RunningDay frozen = live.at(live.frozenUntil());
        long time = request.targetTime().millis();
        String door = (request.targetStop() == StopKind.PICKUP ? request.from() : request.to()).id();
        List<Nearby> found = new ArrayList<>();
        for (FleetVehicle vehicle : live.day().vehicles()) {
            if (!vehicle.group().equals(request.group())
                    || live.isWithdrawn(vehicle.id())
                    || !Rule.allAllow(binding.rules().loads(), new Loading(vehicle, request.needs()))
                    || !Rule.allAllow(binding.rules().admissions(), new Assignment(vehicle, request))) {
                continue;
            }
            for (Itinerary route : live.routesOf(vehicle.id())) {
                for (Visit visit : route.isHeld(StopId.END)
                        ? List.<Visit>of()
                        : RouteDraft.of(frozen, route).open()) {
                    if (mayMove(live, visit) && visit.begin() - time < REACH) {
                        Visit last = visit.isPickup() ? route.visit(StopId.dropoff(visit.job())) : visit;
                        long apart = Math.max(0, Math.max(visit.begin() - time, time - last.depart()));
                        if (apart < REACH) {
                            long drive = Math.min(
                                    live.driveLeaving(route, visit.place(), door, time),
                                    live.driveLeaving(route, last.place(), door, time));
                            found.add(new Nearby(vehicle.id(), route.shift(), visit, apart + drive));
                        }
                    }
                }
            }
        }
        return found.stream()
                .collect(Comparators.least(
                        MOST_JOBS, Comparator.comparingLong(Nearby::distance).thenComparing(job -> job.first.job())));
    }

    private boolean mayMove(RunningDay live, Visit visit) {
        return (visit.isPickup() || visit.kind() == StopKind.BREAK)
                && !placed.contains(visit.job())
                && !live.marks().pinned().contains(visit.job())
                && !live.marks().forced().contains(visit.job());
    }
}
