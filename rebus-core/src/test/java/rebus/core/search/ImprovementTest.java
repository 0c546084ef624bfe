package rebus.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import rebus.api.day.Day;
import rebus.api.plan.Plan;
import rebus.core.Planner;
import rebus.core.Search;
import rebus.core.oracle.ExhaustiveSearch;
import rebus.core.oracle.ExhaustiveSearch.Outcome;
import rebus.core.oracle.RandomDay;
import rebus.core.oracle.RandomGoals;
import rebus.core.settings.Timing;

class ImprovementTest {
    private static final int DAYS = 2000;
    private static final int FEW_STEPS = 30;
    private static final int MOST_STEPS = 300_000;

    /** The days have priorities, breaks, costs for using a vehicle, taxis at a price, and matrices with short cuts and gaps. */
    @Test
    void findsTheBestPlanOfEveryTinyDay() {
        List<String> missed = new ArrayList<>();
        int longSearches = 0;
        for (long seed = 0; seed < DAYS; seed++) {
            Day day = RandomDay.of(seed, 4);
            RandomGoals goals = RandomGoals.untimed(seed);
            Planner planner = Planner.of(goals.plugins(), RandomGoals.timing(Timing.EARLIEST));
            Outcome best = ExhaustiveSearch.best(day, goals);
            Outcome found = planned(planner, day, FEW_STEPS);
            for (int steps = 10 * FEW_STEPS; steps <= MOST_STEPS && !isSame(found, best); steps *= 10) {
                found = planned(planner, day, steps);
                longSearches += steps == 100 * FEW_STEPS ? 1 : 0;
            }
            if (!isSame(found, best)) {
                missed.add("day " + seed + ": " + found + ", not " + best);
            }
        }
        assertThat(missed).isEmpty();
        assertThat(longSearches).as("days that take thousands of steps").isLessThan(DAYS / 100);
    }

    private static Outcome planned(Planner planner, Day day, int steps) {
        Plan plan = planner.plan(day, Search.standard().iterations(steps).threads(1));
        return Outcome.of(
                day.requests().stream()
                        .filter(request -> plan.unserved().stream()
                                .anyMatch(left -> left.job().equals(request.id())))
                        .toList(),
                plan.cost().total());
    }

    private static boolean isSame(Outcome one, Outcome other) {
        return one.unserved().equals(other.unserved()) && Math.abs(one.cost() - other.cost()) < 1e-6;
    }
}
