package rebus.core.insertion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import rebus.core.Settings;
import rebus.core.binding.Probe;
import rebus.core.oracle.EvenDay;
import rebus.core.oracle.RandomDay;
import rebus.core.problem.Problem;
import rebus.core.route.Router;
import rebus.core.route.Tour;
import rebus.core.route.Variant;
import rebus.core.settings.Configuration;

/** A cheap test that lets too much through changes no plan, only the speed. So what passes is counted here. */
class GapScanTest {
    private int offered;

    @Test
    void offersAllThatFitsAndLittleElse() {
        int allFitting = 0;
        int allOffered = 0;
        for (long seed = 0; seed < 600; seed++) {
            Router router = new Router(Problem.of(
                    RandomDay.of(seed, 24), Configuration.resolve(EvenDay.rules(), Settings.none()), Probe.NONE));
            Schedule schedule = new Schedule(router);
            Inserter inserter = new Inserter(router);
            for (int request = 0; request < router.problem.requests(); request++) {
                Tour tour = schedule.tour(0);
                int fitting = 0;
                for (Variant variant : router.breaks.variants(tour, request)) {
                    fitting += fitting(router, variant, request);
                }
                boolean reached = scan(router, tour, request);
                assertThat(offered).as("seed %d", seed).isGreaterThanOrEqualTo(fitting);
                assertThat(reached || offered == 0).as("seed %d", seed).isTrue();
                // Breaks off the road are left to the timing.
                allFitting += tour.offRoad.length == 0 ? fitting : 0;
                allOffered += tour.offRoad.length == 0 ? offered : 0;
                Optional.ofNullable(inserter.cheapest(request, schedule)).ifPresent(schedule::apply);
            }
        }
        assertThat(allFitting).isGreaterThan(1500);
        assertThat((double) allOffered / allFitting).isLessThan(1.11);
    }

    /** The list blinks at every offer, so it keeps none and its cutoff never falls. */
    private boolean scan(Router router, Tour tour, int request) {
        offered = 0;
        Shortlist shortlist = new Shortlist(router, () -> ++offered > 0);
        shortlist.beginExact(request);
        GapScan scan = new GapScan(router.problem, shortlist);
        scan.begin(request, true);
        return scan.scan(tour, 0);
    }

    private static int fitting(Router router, Variant variant, int request) {
        Tour tour = variant.tour();
        int count = 0;
        for (int pickupAfter = 0; pickupAfter < tour.size - 1; pickupAfter++) {
            for (int dropoffAfter = pickupAfter; dropoffAfter < tour.size - 1; dropoffAfter++) {
                router.draft.splice(tour, request, pickupAfter, dropoffAfter);
                count += Variant.admits(variant.beside(), pickupAfter, dropoffAfter) && router.buildChecked() != null
                        ? 1
                        : 0;
            }
        }
        return count;
    }
}
