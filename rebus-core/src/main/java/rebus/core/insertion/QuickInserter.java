package rebus.core.insertion;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import rebus.core.route.Router;
import rebus.core.route.Tour;

/** Finds a feasible insertion that is cheap, for the search: the best of the few that promise to be cheapest. For one thread. */
public final class QuickInserter {
    private static final int MOST_ROUNDS = 4;

    private final Router router;
    private final Shortlist shortlist;
    private final GapScan scan;
    private final ScanCache floors;
    private final boolean readsTimes;

    /** It overlooks a candidate whenever it blinks, so that the same ruin can be recreated in another way. */
    public QuickInserter(Router router, BooleanSupplier blinks) {
        this.router = router;
        shortlist = new Shortlist(router, blinks);
        scan = new GapScan(router.problem, shortlist);
        readsTimes = router.problem.carriers.stream().anyMatch(router::readsTimes) || router.problem.totals.haveCosts();
        floors = new ScanCache(router.problem.requests());
    }

    /**
     * The insertion; null if none was found.
     *
     * @param few how many candidates to time and price
     * @param budget the tabulated cost from which an insertion is of no use
     */
    public @Nullable Insertion cheap(int request, Choices choices, int few, double budget) {
        shortlist.beginShort(request, few, budget);
        return best(request, choices);
    }

    /** The same, pricing as many candidates as has been found to pay. */
    public @Nullable Insertion cheap(int request, Choices choices, double budget) {
        shortlist.beginTuned(request, budget, readsTimes);
        return best(request, choices);
    }

    /** Takes the size of an ordinary change in cost, against which it weighs what a short list loses. */
    public void setScale(double scale) {
        shortlist.tuning.setScale(scale);
    }

    private @Nullable Insertion best(int request, Choices choices) {
        scan.begin(request, false);
        long windows = 0;
        if (router.problem.links.isBound(request)) {
            int boardsFrom = router.boardsFrom(request);
            int alightsBy = router.alightsBy(request);
            scan.narrow(boardsFrom, alightsBy);
            // What is remembered holds for these windows only.
            windows = (31L * boardsFrom + alightsBy) << Integer.SIZE;
        }
        int round = 0;
        do {
            // A later round passes over what was refused, and other routes may soon allow that.
            boolean remembers = round == 0 || !router.problem.routesInteract();
            for (int index = 0; index < choices.size(); index++) {
                long edition = choices.edition(index);
                if (shortlist.enter(choices.tour(index))) {
                    consider(
                            request,
                            choices.tour(index),
                            choices.slot(index),
                            remembers && edition != Choices.FLEETING ? edition + windows : Choices.FLEETING);
                }
            }
        } while (shortlist.settleOrReopen() && ++round < MOST_ROUNDS);
        return shortlist.winner();
    }

    private void consider(int request, Tour tour, int slot, long edition) {
        if (edition == Choices.FLEETING) {
            scan.scan(tour, slot);
        } else if (floors.of(request, slot, edition) + shortlist.shared() < shortlist.cutoff) {
            shortlist.lowestOffered = Double.POSITIVE_INFINITY;
            boolean reached = scan.scan(tour, slot);
            floors.remember(
                    request,
                    slot,
                    edition,
                    reached
                            ? Math.min(shortlist.lowestOffered, shortlist.cutoff) - shortlist.shared()
                            : Double.POSITIVE_INFINITY);
        }
    }
}
