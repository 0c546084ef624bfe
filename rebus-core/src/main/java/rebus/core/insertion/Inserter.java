package rebus.core.insertion;

import org.jspecify.annotations.Nullable;
import rebus.core.route.Router;

/** Finds where a request costs least. It goes from cheap tests to dear ones, and allocates only for the winner. For one thread. */
public final class Inserter {
    /** An exact scan may time every pair of gaps, so filling a tour takes time as the fourth power of its stops. */
    static final int MOST_STOPS_SCANNED_EXACTLY = 200;

    private static final int TIMED_IN_LONG_TOURS = 32;

    private final Router router;
    private final Shortlist shortlist;
    private final GapScan scan;
    private final Choices everything = new Choices();
    private final Choices longTours = new Choices();
    private @Nullable QuickInserter quick;

    public Inserter(Router router) {
        this.router = router;
        shortlist = new Shortlist(router, () -> false);
        scan = new GapScan(router.problem, shortlist);
    }

    /** The cheapest feasible insertion anywhere in the schedule; null if there is none. Ties always fall the same way. */
    public @Nullable Insertion cheapest(int request, Schedule schedule) {
        router.lookAt(schedule.others());
        schedule.listChoices(everything);
        return cheapest(request, everything);
    }

    /**
     * The cheapest feasible insertion among the choices, and one of {@link LastResort} only if there is no other. In a tour far
     * longer than a real one, it is only a cheap one. The router must {@linkplain Router#lookAt look at} their schedule.
     */
    public @Nullable Insertion cheapest(int request, Choices choices) {
        Insertion found = cheapest(request, choices, false);
        return found != null ? found : cheapest(request, choices, true);
    }

    private @Nullable Insertion cheapest(int request, Choices choices, boolean lastResort) {
        shortlist.beginExact(request);
        scan.begin(request, true);
        longTours.clear();
        for (int index = 0; index < choices.size(); index++) {
            if (LastResort.applies(router.problem, choices.tour(index).shift, request) != lastResort
                    || !shortlist.enter(choices.tour(index))) {
                continue;
            }
            if (choices.tour(index).size <= MOST_STOPS_SCANNED_EXACTLY) {
                scan.scan(choices.tour(index), choices.slot(index));

            } else {
                longTours.add(choices.tour(index), choices.slot(index));
            }
        }
        shortlist.settle();
        return longTours.size() == 0 ? shortlist.winner() : withLongTours(request, shortlist.winner());
    }

    private @Nullable Insertion withLongTours(int request, @Nullable Insertion elsewhere) {
        if (quick == null) {
            quick = new QuickInserter(router, () -> false);
        }
        Insertion cheap = quick.cheap(request, longTours, TIMED_IN_LONG_TOURS, Double.POSITIVE_INFINITY);
        return cheap != null && (elsewhere == null || cheap.cost() < elsewhere.cost()) ? cheap : elsewhere;
    }
}
