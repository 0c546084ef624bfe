package rebus.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rebus.api.day.ClockTime;
import rebus.api.day.Coordinates;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.Window;
import rebus.api.plan.Plan;
import rebus.core.Planner;
import rebus.core.Search;
import rebus.core.oracle.RandomGoals;
import rebus.core.oracle.RandomSharing;
import rebus.core.settings.Timing;

/** With many routes and few steps each thread has routes of its own, and does not see what the other takes of what they share. */
class DividedSearchTest {
    private static final int DAYS = 6;
    private static final int ROUTES_TO_DIVIDE = 16;
    private static final long MINUTE = 60_000;

    @Test
    void twoThreadsKeepEveryLimitAndRepeatExactly() {
        int divided = 0;
        for (long seed = 0; seed < DAYS; seed++) {
            Day day = dayOfShortShifts(new SplittableRandom(seed));
            RandomSharing sharing = new RandomSharing(seed, day, true);
            Planner planner = Planner.of(
                    sharing.addedTo(RandomGoals.untimed(seed).plugins()), RandomGoals.timing(Timing.CHEAPEST));
            Search search = Search.standard().iterations(600).threads(2);
            Plan plan = planner.plan(day, search);
            divided += plan.routes().size() >= ROUTES_TO_DIVIDE ? 1 : 0;
            assertThat(sharing.faults(day, plan)).as("day %d", seed).isEmpty();
            assertThat(planner.plan(day, search).routes()).as("day %d", seed).isEqualTo(plan.routes());
        }
        assertThat(divided).isGreaterThanOrEqualTo(DAYS / 2);
    }

    private static Day dayOfShortShifts(SplittableRandom random) {
        List<Place> places = IntStream.range(0, 12)
                .mapToObj(index -> Place.builder("p" + index)
                        .coordinates(new Coordinates(55, 12 + 0.004 * index))
                        .build())
                .toList();
        return Day.builder()
                .places(places)
                .vehicles(IntStream.range(0, 40)
                        .mapToObj(index -> FleetVehicle.builder("v" + index, places.get(0), places.get(0))
                                .shifts(List.of(window(15L * index, 40)))
                                .layouts(List.of(Load.of("seat", 1)))
                                .build())
                        .toList())
                .requests(IntStream.range(0, 70)
                        .mapToObj(index -> Request.builder(
                                        "r" + index, places.get(random.nextInt(6)), places.get(6 + random.nextInt(6)))
                                .pickup(window(8L * index, 90))
                                .boarding(Duration.ofMinutes(6))
                                .build())
                        .toList())
                .build();
    }

    private static Window window(long opens, long minutes) {
        return new Window(new ClockTime(opens * MINUTE), new ClockTime((opens + minutes) * MINUTE));
    }
}
