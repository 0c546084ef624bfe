package rebus.core.insertion;

import java.util.List;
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
        router.lookAt(schedule.others());
        Insertion best = null;
        for (int index = 0; index < choices.size(); index++) {
            Tour before = choices.tour(index);
            for (Variant variant : schedule.others().keepsOut(request, before) == null
                    ? router.breaks.variants(before, request)
                    : List.<Variant>of()) {
                Insertion found = cheapest(request, variant, before, choices.slot(index), router);
                if (found != null && (best == null || LastResort.prefers(router.problem, request, found, best))) {
                    best = found;
                }
            }
        }
        return best;
    }

    private static @Nullable Insertion cheapest(int request, Variant variant, Tour before, int slot, Router router) {
        Tour tour = variant.tour();
        Insertion best = null;
        for (int pickupAfter = tour.firstGap(); pickupAfter < tour.size - 1; pickupAfter++) {
            for (int dropoffAfter = pickupAfter; dropoffAfter < tour.size - 1; dropoffAfter++) {
                router.draft.splice(tour, request, pickupAfter, dropoffAfter);
                Tour tried = Variant.admits(variant.beside(), pickupAfter, dropoffAfter) ? router.buildChecked() : null;
                if (tried != null) {
                    double cost = tried.cost() - before.cost() + router.others().costOfExchange(before, tried);
                    best = best == null || cost < best.cost() ? new Insertion(slot, tried, cost) : best;
                }
            }
        }
        return best;
    }
}
