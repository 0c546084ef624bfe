package rebus.core.insertion;

import org.jspecify.annotations.Nullable;
import rebus.core.route.Router;
import rebus.core.route.Tour;

/** The insertion with no pruning: it builds every candidate. A paranoid run and the benchmark hold the fast one against it. */
public final class BruteForce {
    private BruteForce() {}

    public static @Nullable Insertion cheapest(int request, Schedule schedule, Router router) {
        Choices choices = new Choices();
        schedule.listChoices(choices);
        Insertion best = null;
        for (int index = 0; index < choices.size(); index++) {
            Tour tour = choices.tour(index);
            for (int pickupAfter = tour.firstGap(); pickupAfter < tour.size - 1; pickupAfter++) {
                for (int dropoffAfter = pickupAfter; dropoffAfter < tour.size - 1; dropoffAfter++) {
                    router.draft.splice(tour, request, pickupAfter, dropoffAfter);
                    Tour tried = router.buildChecked();
                    if (tried != null && (best == null || tried.cost() - tour.cost() < best.cost())) {
                        best = new Insertion(choices.slot(index), tried, tried.cost() - tour.cost());
                    }
                }
            }
        }
        return best;
    }
}
