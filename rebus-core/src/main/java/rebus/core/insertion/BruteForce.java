package rebus.core.insertion;

import org.jspecify.annotations.Nullable;
import rebus.core.route.Router;
import rebus.core.route.Tour;
import rebus.core.route.Variant;

/** The insertion with no pruning: it builds every candidate. A paranoid run and the benchmark hold the fast one against it. */
public final class BruteForce {
    private BruteForce() {}

    public static @Nullable Insertion cheapest(int request, Schedule schedule, Router router) {
        Choices choices = new Choices();
        schedule.listChoices(choices);
        Insertion best = null;
        for (int index = 0; index < choices.size(); index++) {
            double before = choices.tour(index).cost();
            for (Variant variant : router.breaks.variants(choices.tour(index), request)) {
                Tour tried = cheapest(request, variant, router);
                if (tried != null) {
                    Insertion found = new Insertion(choices.slot(index), tried, tried.cost() - before);
                    best = best == null || LastResort.prefers(router.problem, request, found, best) ? found : best;
                }
            }
        }
        return best;
    }

    private static @Nullable Tour cheapest(int request, Variant variant, Router router) {
        Tour tour = variant.tour();
        Tour best = null;
        for (int pickupAfter = tour.firstGap(); pickupAfter < tour.size - 1; pickupAfter++) {
            for (int dropoffAfter = pickupAfter; dropoffAfter < tour.size - 1; dropoffAfter++) {
                router.draft.splice(tour, request, pickupAfter, dropoffAfter);
                Tour tried = Variant.admits(variant.beside(), pickupAfter, dropoffAfter) ? router.buildChecked() : null;
                if (tried != null && (best == null || tried.cost() < best.cost())) {
                    best = tried;
                }
            }
        }
        return best;
    }
}
