package rebus.core.insertion;

import org.jspecify.annotations.Nullable;
import rebus.core.route.Router;

/** Finds where a request costs least. It goes from cheap tests to dear ones, and allocates only for the winner. For one thread. */
public final class Inserter {
    private final Shortlist shortlist;
    private final GapScan scan;
    private final Choices everything = new Choices();

    public Inserter(Router router) {
        shortlist = new Shortlist(router, () -> false);
        scan = new GapScan(router.problem, shortlist);
    }

    /** The cheapest feasible insertion anywhere in the schedule; null if there is none. Ties always fall the same way. */
    public @Nullable Insertion cheapest(int request, Schedule schedule) {
        schedule.listChoices(everything);
        return cheapest(request, everything);
    }

    /** The cheapest feasible insertion among the choices. */
    public @Nullable Insertion cheapest(int request, Choices choices) {
        shortlist.beginExact(request);
        scan.begin(request, true);
        for (int index = 0; index < choices.size(); index++) {
            scan.scan(choices.tour(index), choices.slot(index));
        }
        shortlist.settle();
        return shortlist.winner();
    }
}
