package rebus.core.insertion;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import rebus.core.route.Router;

/** Finds where a request costs least. It goes from cheap tests to dear ones, and allocates only for the winner. For one thread. */
public final class Inserter {
    private static final int MOST_ROUNDS = 4;

    private final Shortlist shortlist;
    private final GapScan scan;
    private final Choices everything = new Choices();

    public Inserter(Router router) {
        shortlist = new Shortlist(router);
        scan = new GapScan(router.problem, shortlist);
    }

    /** The cheapest feasible insertion anywhere in the schedule, the first among equals; null if there is none. */
    public @Nullable Insertion cheapest(int request, Schedule schedule) {
        schedule.listChoices(everything);
        return cheapest(request, everything);
    }

    /** The cheapest feasible insertion among the choices. */
    public @Nullable Insertion cheapest(int request, Choices choices) {
        shortlist.beginExact(request);
        scan.begin(request, true);
        scanAll(choices);
        shortlist.settle();
        return shortlist.winner();
    }

    /**
     * A feasible insertion that is cheap, found quickly: the best of the few whose tabulated cost is least.
     *
     * @param few how many to time and price
     * @param budget the tabulated cost from which an insertion is of no use
     */
    public @Nullable Insertion cheap(int request, Choices choices, int few, double budget) {
        shortlist.beginShort(request, few, budget);
        scan.begin(request, false);
        int round = 0;
        do {
            scanAll(choices);
        } while (shortlist.settleOrReopen(budget) && ++round < MOST_ROUNDS);
        return shortlist.winner();
    }

    /** Has {@link #cheap} overlook a candidate now and then, so that the same ruin can be recreated in another way. */
    public void blink(SplittableRandom random, double chance) {
        shortlist.blink(() -> random.nextDouble() < chance);
    }

    private void scanAll(Choices choices) {
        for (int index = 0; index < choices.size(); index++) {
            scan.scan(choices.tour(index), choices.slot(index));
        }
    }
}
