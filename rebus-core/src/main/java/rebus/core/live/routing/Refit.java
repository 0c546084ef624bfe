package rebus.core.live.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rebus.core.insertion.Choices;
import rebus.core.insertion.Inserter;
import rebus.core.insertion.Insertion;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.StopId;
import rebus.core.live.state.Visit;
import rebus.core.live.state.Visits;
import rebus.core.outcome.Resumption;
import rebus.core.problem.Nodes;
import rebus.core.problem.Shift;
import rebus.core.route.Draft;
import rebus.core.route.Router;
import rebus.core.route.Tour;

/**
 * Rebuilds the open part of a fleet route whose vehicle or breaks have changed. The riders aboard and the breaks stay,
 * then as many of the requests as still fit. None of those becomes later than it was or than its limits allow.
 */
public final class Refit {
    /** The day with the route rebuilt, and the requests that are now in none. Their bookings are still to be settled. */
    public record Result(RunningDay live, List<String> displaced) {
        public Result then(Result later) {
            return new Result(
                    later.live,
                    Stream.concat(displaced.stream(), later.displaced.stream()).toList());
        }
    }

    private static final int NONE = -1;

    private final RouteDraft former;
    private final Subproblem part;
    private final Router router;
    private final Nodes nodes;
    private final Shift shift;

    /** A break that takes the vehicle past the end of its shift, so that nothing may follow it. */
    private int lastStop = NONE;

    private Refit(RunningDay live, RouteDraft former) {
        this.former = former;
        part = Subproblem.of(live, former);
        router = part.router;
        nodes = part.problem.nodes;
        shift = part.shift(former);
    }

    /** The breaks of the shift that the route lacks are put in, late if need be. */
    public static Result of(RunningDay live, RouteDraft former) {
        return new Refit(live, former).rebuilt(NONE).orElseThrow();
    }

    /** The same, but empty if one break cannot begin in its window even with nothing else to do than deliver those aboard. */
    public static Optional<Result> around(RunningDay live, RouteDraft former, String pause) {
        Refit refit = new Refit(live, former);
        return refit.rebuilt(refit.part.problem.nodeOf(pause));
    }

    private Optional<Result> rebuilt(int mustFit) {
        if (former.open().isEmpty()) {
            return mustFit == NONE ? Optional.of(result(former.visits())) : Optional.empty();
        }
        // A rider who was already going to be late does not lose the vehicle for that.
        part.tolerateTimesOf(former);
        Tour tour = withOnly(part.nodes(Visits.joined(former.past(), former.owedDropoffs()), shift), Draft.NO_BREAKS);
        for (int pause : IntStream.concat(IntStream.of(mustFit), IntStream.of(shift.breaks))
                .filter(node -> node != NONE)
                .toArray()) {
            Tour tried = tour.hasBreak(pause, nodes) ? tour : router.withBreak(tour, pause);
            tried = tried != null ? tried : withBreakLast(tour, pause, pause != mustFit);
            if (tried == null) {
                return Optional.empty();
            }
            tour = tried;
        }
        Tour whole = router.breaks.completed(shift, part.nodes(former.visits(), shift));
        return Optional.of(result(part.timed(former, whole != null && isAcceptable(whole) ? whole : refilled(tour))));
    }

    private Result result(List<Visit> visits) {
        return new Result(
                part.live.with(former.decided(visits, part.live.now())),
                Visits.boarding(former.open()).stream()
                        .filter(id -> !Visits.has(visits, StopId.pickup(id)))
                        .toList());
    }

    /** The tour of these stops, however late, with just these breaks off the road. */
    private Tour withOnly(int[] stops, int[] offRoad) {
        router.draft.set(shift, stops);
        router.draft.leaveOut(offRoad);
        return Resumption.tolerated(router);
    }

    /** With a break at the end, where either it or the return is late; null if it is the break, and that may not be. */
    private @Nullable Tour withBreakLast(Tour tour, int pause, boolean mayBeLate) {
        int[] stops = IntStream.concat(IntStream.of(tour.stops()), IntStream.of(pause))
                .toArray();
        router.draft.set(shift, stops);
        router.draft.leaveOut(tour.offRoad);
        router.timeAnyway();
        if (router.times.begin[stops.length] <= nodes.closes[pause]) {
            lastStop = lastStop == NONE ? pause : lastStop;
            nodes.tolerate(shift.end(), Nodes.HORIZON, Nodes.NO_LIMIT);
        } else if (!mayBeLate) {
            return null;
        }
        return withOnly(stops, tour.offRoad);
    }

    /** Puts back each run of stops from empty to empty as it was, or else its requests one by one. */
    private Tour refilled(Tour bare) {
        List<String> movable = Visits.boarding(former.open());
        Tour tour = bare;
        List<Visit> run = new ArrayList<>();
        for (Visit visit : former.open()) {
            if (movable.contains(visit.job()) && run.add(visit) && Visits.isEmptyAfter(run, run.size())) {
                Tour tried = withRun(tour, part.nodes(run, shift));
                tour = tried != null ? tried : withEach(tour, Visits.boarding(run));
                run.clear();
            }
        }
        return tour;
    }

    private @Nullable Tour withRun(Tour tour, int[] run) {
        Tour best = null;
        for (int gap = tour.firstGap(); gap <= tour.lastGap(); gap++) {
            router.draft.start(tour);
            router.draft.add(tour, 1, gap + 1);
            IntStream.of(run).forEach(router.draft::add);
            router.draft.add(tour, gap + 1, tour.size);
            Tour tried = router.buildChecked();
            best = tried != null && isAcceptable(tried) && (best == null || tried.cost() < best.cost()) ? tried : best;
        }
        return best;
    }

    private Tour withEach(Tour start, List<String> requests) {
        Inserter inserter = new Inserter(router);
        Tour tour = start;
        for (String id : requests) {
            Choices only = new Choices();
            only.add(tour, 0);
            Insertion insertion = inserter.cheapest(part.request(id), only);
            tour = insertion != null && isAcceptable(insertion.tour()) ? insertion.tour() : tour;
        }
        return tour;
    }

    private boolean isAcceptable(Tour tour) {
        return tour.isOnTime()
                && (lastStop == NONE
                        || IntStream.of(tour.node)
                                .skip(tour.positionOfBreak(lastStop, nodes))
                                .noneMatch(nodes::isRider));
    }
}
