package rebus.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rebus.api.day.Day;
import rebus.api.plan.Plan;
import rebus.core.Planner;
import rebus.core.Search;
import rebus.core.oracle.RandomDay;
import rebus.core.oracle.RandomGoals;
import rebus.core.oracle.RandomSharing;
import rebus.core.settings.Timing;

/** With many routes and few steps each thread has routes of its own, and does not see what the other takes of what they share. */
class DividedSearchTest {
    private static final int DAYS = 4;
    private static final int ROUTES_TO_DIVIDE = 16;

    @Test
    void twoThreadsKeepEveryLimitAndRepeatExactly() {
        int divided = 0;
        for (long seed = 0; divided < DAYS; seed++) {
            Day day = RandomDay.of(seed, 200);
            RandomSharing sharing = new RandomSharing(seed, day, true);
            if (day.vehicles().size() < ROUTES_TO_DIVIDE || day.requests().size() < 100 || !sharing.limitsDoors()) {
                continue;
            }
            Planner planner = Planner.of(
                    sharing.addedTo(RandomGoals.untimed(seed).plugins()), RandomGoals.timing(Timing.CHEAPEST));
            Search search = Search.standard().iterations(1500).threads(2);
            Plan plan = planner.plan(day, search);
            divided += plan.routes().size() >= ROUTES_TO_DIVIDE ? 1 : 0;
            assertThat(sharing.faults(day, plan)).as("day %d", seed).isEmpty();
            assertThat(planner.plan(day, search).routes()).as("day %d", seed).isEqualTo(plan.routes());
        }
    }
}
