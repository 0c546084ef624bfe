package rebus.core.search;

import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import rebus.core.insertion.Choices;
import rebus.core.insertion.Inserter;
import rebus.core.insertion.Insertion;
import rebus.core.problem.Assignments;
import rebus.core.problem.Nodes;
import rebus.core.route.Bounds;
import rebus.core.route.Draft;
import rebus.core.route.Router;
import rebus.core.route.Tour;
import rebus.core.route.Variant;

/**
 * Inserts requests that fit only together: where one's stops are a short cut for the other, or a route rule wants both. One or
 * more are put at random positions whatever that does to the times, and others are then inserted exactly, to mend the route.
 */
final class JointInsertion {
    private static final int ATTEMPTS = 3;
    private static final int PARTNERS = 4;
    private static final double CHANCE_OF_ANOTHER = 0.4;

    /** An exact insertion into a longer tour takes as long as hundreds of steps. */
    private static final int MOST_STOPS = 60;

    private final Worker worker;
    private final Router router;
    private final Nodes nodes;
    private final RemovedJobs removed;
    private final SplittableRandom random;
    private final Inserter inserter;
    private final Choices only = new Choices();
    private boolean mended;

    JointInsertion(Worker worker) {
        this.worker = worker;
        router = worker.router;
        nodes = router.problem.nodes;
        removed = worker.removed;
        random = worker.random;
        inserter = new Inserter(router);
    }

    /** Whether the last insertion had a route to mend, and so did what an ordinary one could not. */
    boolean hasMended() {
        return mended;
    }

    /** Tries to insert one of the removed requests, with others of them if need be. Those that it inserts leave the list. */
    void insert(int request) {
        mended = false;
        Choices choices = worker.recreate.choicesFor(request);
        for (int attempt = 0; attempt < ATTEMPTS && choices.size() > 0; attempt++) {
            int index = random.nextInt(choices.size());
            Tour tour = choices.tour(index).size > MOST_STOPS ? null : withOthers(request, choices.tour(index));
            if (tour != null) {
                worker.changes.put(choices.slot(index), tour);
                for (int node : tour.node) {
                    if (nodes.boards[node] > 0) {
                        removed.drop(Nodes.request(node));
                    }
                }
                return;
            }
        }
    }

    private @Nullable Tour withOthers(int request, Tour start) {
        Tour tour = forced(request, withBreaksAnyhow(start, request));
        while (tour != null && random.nextDouble() < CHANCE_OF_ANOTHER) {
            int another = anyOther(tour);
            if (another < 0) {
                break;
            }
            tour = forced(another, tour);
        }
        if (tour == null) {
            return null;
        }
        router.draft.set(tour);
        Tour valid = router.build();
        boolean broken = valid == null;
        // Once it is mended, the ordinary insertion can do the rest, but it does not look for short cuts.
        for (int partner = 0; partner < PARTNERS && (valid == null || random.nextBoolean()); partner++) {
            only.clear();
            only.add(valid == null ? tour : valid, 0);
            int other = anyOther(only.tour(0));
            Insertion insertion = other < 0 ? null : inserter.cheapest(other, only);
            valid = insertion == null ? valid : insertion.tour();
        }
        mended = broken && valid != null;
        return valid;
    }

    private Tour withBreaksAnyhow(Tour start, int request) {
        List<Variant> variants = router.breaks.variants(start, request);
        Tour tour = variants.get(random.nextInt(variants.size())).tour();
        int first = tour.firstGap();
        int position = first + 1 + random.nextInt(Math.max(1, tour.size - 1 - first));
        if (position >= tour.size - 1
                || nodes.isRider(tour.node[position])
                || !worker.space.movable[tour.node[position]]) {
            return tour;
        }
        Tour moved = router.breaks.moved(tour, position, random.nextInt(first, tour.size - 2), random.nextBoolean());
        return moved == null ? tour : moved;
    }

    /** A removed request that is not in the tour; -1 if there is none. */
    private int anyOther(Tour tour) {
        int first = random.nextInt(removed.size());
        for (int index = 0; index < removed.size(); index++) {
            int request = removed.request((first + index) % removed.size());
            if (tour.positionOf(Nodes.pickup(request)) < 0) {
                return request;
            }
        }
        return -1;
    }

    /** The tour with the request somewhere that the windows alone allow; null if that breaks a rule other than of time or route. */
    private @Nullable Tour forced(int request, Tour tour) {
        if (router.problem.assignments.cost(tour.shift, request) == Assignments.REFUSED) {
            return null;
        }
        int pickupAfter = anyGap(tour, Nodes.pickup(request), tour.firstGap());
        int dropoffAfter = pickupAfter < 0 ? -1 : anyGap(tour, Nodes.dropoff(request), pickupAfter);
        if (dropoffAfter < 0) {
            return null;
        }
        Draft draft = router.draft;
        draft.splice(tour, request, pickupAfter, dropoffAfter);
        draft.fillLoads();
        return draft.isWellFormed() && draft.loadsFit() ? router.buildAnyway() : null;
    }

    private int anyGap(Tour tour, int stop, int from) {
        Bounds bounds = tour.sureBounds(nodes);
        int chosen = -1;
        int seen = 0;
        for (int gap = from; gap < tour.size - 1 && bounds.floor[gap] <= nodes.lastChance[stop]; gap++) {
            if (bounds.ceiling[gap + 1] >= nodes.soonest[stop] && random.nextInt(++seen) == 0) {
                chosen = gap;
            }
        }
        return chosen;
    }
}
