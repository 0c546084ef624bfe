package rebus.core.live.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rebus.api.plan.Stop;
import rebus.core.insertion.Choices;
import rebus.core.insertion.Inserter;
import rebus.core.insertion.Insertion;
import rebus.core.live.moment.Moment;
import rebus.core.live.moment.Stops;
import rebus.core.live.state.Itinerary;
import rebus.core.outcome.Resumption;
import rebus.core.problem.Nodes;
import rebus.core.problem.Shift;
import rebus.core.route.Router;
import rebus.core.route.Tour;

/**
 * Rebuilds the open part of a fleet route whose vehicle or breaks have changed. The riders aboard and the breaks stay,
 * then as many of the requests as still fit. None of those becomes later than it was or than its limits allow.
 */
public final class Refit {
    /** The day with the route rebuilt, and the requests that are now in none. Their tickets are still to be settled. */
    public record Refitted(Moment moment, List<String> displaced) {}

    private static final int NONE = -1;

    private final Itinerary former;
    private final Workbench bench;
    private final Router router;
    private final Nodes nodes;
    private final Shift shift;

    /** A break that takes the vehicle past the end of its shift, so that nothing may follow it. */
    private int lastStop = NONE;

    private Refit(Moment moment, Itinerary former) {
        this.former = former;
        bench = Workbench.of(moment, List.of(former));
        router = bench.router;
        nodes = bench.problem.nodes;
        shift = bench.shift(former);
    }

    /** For a route whose breaks are all of its shift. Those of the shift that it lacks are put in, late if need be. */
    public static Refitted of(Moment moment, Itinerary former) {
        return new Refit(moment, former).rebuilt(NONE).orElseThrow();
    }

    /** The same, but empty if one break cannot begin in its window even with nothing else to do than deliver those aboard. */
    public static Optional<Refitted> around(Moment moment, Itinerary former, String pause) {
        Refit refit = new Refit(moment, former);
        return refit.rebuilt(refit.bench.problem.nodeOf(pause));
    }

    private Optional<Refitted> rebuilt(int mustFit) {
        if (Stops.open(former).isEmpty()) {
            return mustFit == NONE ? Optional.of(new Refitted(bench.moment.with(former), List.of())) : Optional.empty();
        }
        tolerateFormerTimes();
        List<Stop> unavoidable = new ArrayList<>(Stops.committed(former));
        unavoidable.addAll(Stops.owedDropoffs(former));
        Tour tour = Resumption.tolerated(router, shift, bench.problem.nodesOf(unavoidable, shift));
        for (int pause : breaksMissingFrom(tour, mustFit)) {
            Tour tried = router.withBreak(tour, pause);
            if (tried == null) {
                tried = withBreakLast(tour, pause, pause != mustFit);
            }
            if (tried == null) {
                return Optional.empty();
            }
            tour = tried;
        }
        Tour whole = whole(mustFit);
        Tour rebuilt = whole != null ? whole : refilled(tour);
        List<String> displaced = Stops.boarding(Stops.open(former)).stream()
                .filter(id -> rebuilt.positionOf(bench.problem.nodeOf(id)) < 0)
                .toList();
        return Optional.of(new Refitted(bench.moment.with(bench.written(rebuilt, former)), displaced));
    }

    /** A rider who was already going to be late does not lose the vehicle for that. */
    private void tolerateFormerTimes() {
        for (Stop stop : Stops.open(former)) {
            if (Stops.isRider(stop)) {
                Stop pickup = former.stops().get(Stops.indexOf(former.stops(), Stops.job(stop)));
                nodes.tolerate(bench.problem.nodeOf(stop, shift), (int) Stops.begin(stop), (int)
                        (Stops.begin(stop) - Stops.begin(pickup)));
            }
        }
    }

    private int[] breaksMissingFrom(Tour tour, int first) {
        return IntStream.concat(IntStream.of(first), IntStream.of(shift.breaks))
                .filter(pause -> pause != NONE && tour.positionOf(pause) < 0)
                .distinct()
                .toArray();
    }

    /** With a break at the end, where either it or the return is late; null if it is the break, and that may not be. */
    private @Nullable Tour withBreakLast(Tour tour, int pause, boolean mayBeLate) {
        int[] stops = IntStream.concat(IntStream.of(tour.stops()), IntStream.of(pause))
                .toArray();
        router.draft.set(shift, stops);
        router.timeAnyway();
        if (router.times.begin[stops.length] <= nodes.closes[pause]) {
            lastStop = lastStop == NONE ? pause : lastStop;
            nodes.tolerate(shift.end(), Nodes.HORIZON, Nodes.NO_LIMIT);
        } else if (!mayBeLate) {
            return null;
        }
        return Resumption.tolerated(router, shift, stops);
    }

    /** All the former stops in their order, if the new breaks fit between them. */
    private @Nullable Tour whole(int first) {
        router.draft.set(shift, bench.problem.nodesOf(former.stops(), shift));
        Tour tour = router.buildChecked();
        for (int pause : tour == null ? new int[0] : breaksMissingFrom(tour, first)) {
            tour = tour == null ? null : router.withBreak(tour, pause);
        }
        return isAcceptable(tour) ? tour : null;
    }

    /** Puts back each run of stops from empty to empty as it was, or else its requests one by one. */
    private Tour refilled(Tour bare) {
        List<String> movable = Stops.boarding(Stops.open(former));
        Tour tour = bare;
        List<Stop> run = new ArrayList<>();
        for (Stop stop : Stops.open(former)) {
            if (stop.job().filter(movable::contains).isEmpty()) {
                continue;
            }
            run.add(stop);
            if (Stops.isEmptyAfter(run, run.size())) {
                Tour tried = withRun(tour, bench.problem.nodesOf(run, shift));
                tour = tried != null ? tried : withEach(tour, Stops.boarding(run));
                run.clear();
            }
        }
        return tour;
    }

    private @Nullable Tour withRun(Tour tour, int[] run) {
        Tour best = null;
        for (int gap = tour.firstGap(); gap <= tour.lastGap(); gap++) {
            router.draft.start(shift);
            router.draft.add(tour, 1, gap + 1);
            IntStream.of(run).forEach(router.draft::add);
            router.draft.add(tour, gap + 1, tour.size);
            Tour tried = router.buildChecked();
            if (tried != null && isAcceptable(tried) && (best == null || tried.cost() < best.cost())) {
                best = tried;
            }
        }
        return best;
    }

    private Tour withEach(Tour start, List<String> requests) {
        Inserter inserter = new Inserter(router);
        Tour tour = start;
        for (String id : requests) {
            Choices only = new Choices();
            only.add(tour, 0);
            Insertion insertion = inserter.cheapest(bench.request(id), only);
            tour = insertion != null && isAcceptable(insertion.tour()) ? insertion.tour() : tour;
        }
        return tour;
    }

    private boolean isAcceptable(@Nullable Tour tour) {
        return tour != null
                && tour.isOnTime()
                && (lastStop == NONE
                        || IntStream.of(tour.node)
                                .skip(tour.positionOf(lastStop))
                                .noneMatch(nodes::isRider));
    }
}
