package rebus.core.route;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.core.oracle.EvenDay.minutes;
import static rebus.core.oracle.EvenDay.request;
import static rebus.core.oracle.EvenDay.time;
import static rebus.core.oracle.EvenDay.window;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rebus.api.day.Break;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Request;
import rebus.core.binding.Probe;
import rebus.core.oracle.EvenDay;
import rebus.core.oracle.RandomGoals;
import rebus.core.problem.Problem;
import rebus.core.settings.Configuration;
import rebus.core.settings.Timing;

/** Times that the oracle has no rule for, worked by hand. In an order of stops, a job's second mention is its drop-off. */
class WorkedTimesTest {
    private final FleetVehicle.Builder van = EvenDay.van("van", 0, 1000);

    @Test
    void ridersWhoShareDeviateAlike() {
        assertThat(begins("a b a b", wishing("a", 100), wishing("b", 130)))
                .containsExactly(100, 110, 120, 130, 140, 150);
    }

    @Test
    void ridersWhoRideAloneGetTheirTimes() {
        assertThat(begins("a a b b", wishing("a", 100), wishing("b", 200)))
                .containsExactly(90, 100, 110, 200, 210, 220);
    }

    @Test
    void ridersServedAgainstTheOrderOfTheirWishesDeviateAlike() {
        assertThat(begins("a a b b", wishing("a", 200), wishing("b", 100)))
                .containsExactly(130, 140, 150, 160, 170, 180);
    }

    @Test
    void aRouteThatWouldBeTooLongIsShortenedAtBothEndsAlike() {
        van.maxDuration(Duration.ofMinutes(90));
        assertThat(begins("a a b b", wishing("a", 100), wishing("b", 200)))
                .containsExactly(110, 120, 130, 180, 190, 200);
    }

    @Test
    void aBreakBeforeTheFirstRiderIsAsLateAsItCanBe() {
        allowTea(500);
        assertThat(begins("tea a a", wishing("a", 100))).containsExactly(80, 90, 100, 110, 120);
        allowTea(50);
        assertThat(begins("tea a a", wishing("a", 100))).containsExactly(40, 50, 100, 110, 120);
    }

    @Test
    void anyOtherBreakFollowsAtOnce() {
        allowTea(500);
        assertThat(begins("a a tea b b", wishing("a", 100), wishing("b", 200)))
                .containsExactly(90, 100, 110, 120, 200, 210, 220);
        assertThat(begins("tea")).containsExactly(0, 10, 20);
    }

    @Test
    void onALateRouteAPickupIsPutOffForItsRideButNeverPastAWindow() {
        Request late = request("late", 0, 20).build();
        assertThat(begins("a a late late", limited(200), late)).containsExactly(60, 70, 100, 110, 120, 130);
        assertThat(begins("a a late late", limited(50), late)).containsExactly(40, 50, 100, 110, 120, 130);
        assertThat(begins("a b b a late late", limited(200), request("b", 0, 45).build(), late))
                .containsExactly(25, 35, 45, 55, 100, 110, 120, 130);
    }

    @Test
    void sureBoundsCountDrivingAndServiceAndTheCeilingServiceAlone() {
        Router router = drafted(
                "a a",
                request("a", 100, 300)
                        .dropoff(window(0, 200))
                        .boarding(Duration.ofMinutes(5))
                        .build());
        Bounds bounds = router.buildAnyway().sureBounds(router.problem.nodes);
        assertThat(minutes(bounds.earliest, 4)).containsExactly(0, 100, 115, 125);
        assertThat(minutes(bounds.latest, 4)).containsExactly(175, 185, 200, 1000);
        assertThat(minutes(bounds.ceiling, 4)).containsExactly(195, 195, 200, 1000);
    }

    private void allowTea(int until) {
        van.breaks(List.of(Break.builder("tea", window(0, until), Duration.ZERO).build()));
    }

    private static Request wishing(String id, int desired) {
        return request(id, 0, 900).desired(time(desired)).build();
    }

    private static Request limited(int pickupCloses) {
        return request("a", 10, pickupCloses)
                .dropoff(window(100, 110))
                .maxRide(Duration.ofMinutes(30))
                .build();
    }

    private int[] begins(String order, Request... requests) {
        Router router = drafted(order, requests);
        router.timeAnyway();
        return minutes(router.times.begin, router.draft.size());
    }

    private Router drafted(String order, Request... requests) {
        Problem problem = Problem.of(
                EvenDay.of(List.of(van.build()), List.of(requests)),
                Configuration.resolve(EvenDay.rules(), RandomGoals.timing(Timing.DESIRED)),
                Probe.NONE);
        List<String> jobs = List.of(order.split(" "));
        Router router = new Router(problem);
        router.draft.set(
                problem.shifts.get(0),
                IntStream.range(0, jobs.size())
                        .map(k -> problem.nodeOf(jobs.get(k)) + (jobs.indexOf(jobs.get(k)) < k ? 1 : 0))
                        .toArray());
        return router;
    }
}
