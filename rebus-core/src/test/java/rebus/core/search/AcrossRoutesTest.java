package rebus.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import rebus.api.day.Day;
import rebus.api.plan.Check;
import rebus.api.plan.Plan;
import rebus.api.plan.Unserved;
import rebus.core.Planner;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.core.oracle.ExhaustivePlans;
import rebus.core.oracle.ExhaustiveSearch.Outcome;
import rebus.core.oracle.RandomDay;
import rebus.core.oracle.RandomGoals;
import rebus.core.oracle.RandomSharing;
import rebus.core.oracle.RandomTraffic;
import rebus.core.settings.Timing;

class AcrossRoutesTest {
    private static final int TINY_DAYS = 600;
    private static final int LARGER_DAYS = 60;
    private static final int FEW_STEPS = 30;
    private static final int MOST_STEPS = 30_000;

    @Test
    void findsTheBestPlanOfEveryTinyDay() {
        List<String> missed = new ArrayList<>();
        for (long seed = 0; seed < TINY_DAYS; seed++) {
            Day day = withoutBreaks(RandomDay.of(seed, 4));
            RandomGoals goals = RandomGoals.untimed(seed);
            RandomSharing sharing = new RandomSharing(seed, day, false);
            Planner planner = Planner.of(sharing.addedTo(goals.plugins()), timing(seed));
            Outcome best = ExhaustivePlans.best(day, goals, sharing);
            Outcome found = null;
            for (int steps = FEW_STEPS; steps <= MOST_STEPS && (found == null || !isSame(found, best)); steps *= 10) {
                found = outcome(
                        day,
                        sharing,
                        planner.plan(day, Search.standard().iterations(steps).threads(1)));
            }
            if (!isSame(found, best)) {
                missed.add("day " + seed + ": " + found + ", not " + best);
            }
        }
        assertThat(missed).isEmpty();
    }

    /** A paranoid run also holds each insertion against brute force. */
    @Test
    void everyPlanKeepsItsLinksAndLimitsAndCanBeTakenUpAgain() {
        for (long seed = 0; seed < LARGER_DAYS; seed++) {
            Day day = seed % 5 < 2 ? RandomTraffic.day(seed, 20) : RandomDay.of(seed, 20);
            RandomSharing sharing = new RandomSharing(seed, day, true);
            Planner planner = Planner.of(sharing.addedTo(new RandomGoals(seed).plugins()), timing(seed));
            Plan plan = planner.plan(
                    day,
                    Search.standard()
                            .iterations(100)
                            .threads(1 + (int) (seed % 2))
                            .paranoid(seed % 3 == 0));
            assertKeeps(day, sharing, plan, "day " + seed);
            Check check = planner.check(day, plan);
            assertThat(check.broken()).as("day %d", seed).isEmpty();
            assertThat(check.retimed()).as("day %d", seed).isEmpty();
            assertThat(check.plan().cost().total())
                    .as("day %d", seed)
                    .isCloseTo(plan.cost().total(), within(1e-6));
            assertThat(plan.unserved())
                    .as("day %d", seed)
                    .allMatch(left -> !left.reasons().isEmpty());

            Plan again = planner.improve(day, plan, Search.none());
            assertKeeps(day, sharing, again, "day " + seed + " again");
            Outcome before = outcome(day, sharing, plan);
            Outcome after = outcome(day, sharing, again);
            assertThat(Outcome.BY_SERVICE.compare(after, before) < 0
                            || (after.unserved().equals(before.unserved()) && after.cost() <= before.cost() + 1e-6))
                    .as("day %d goes from %s to %s", seed, before, after)
                    .isTrue();
        }
    }

    @Test
    void aPlanThatWasMadeWithoutThemIsFoundOutAndMended() {
        int broken = 0;
        for (long seed = 0; seed < LARGER_DAYS; seed++) {
            Day day = RandomDay.of(seed, 12);
            RandomSharing sharing = new RandomSharing(seed, day, true);
            Settings timing = timing(seed);
            Plan apart = Planner.of(new RandomGoals(seed).plugins(), timing).plan(day, Search.none());
            Planner planner = Planner.of(sharing.addedTo(new RandomGoals(seed).plugins()), timing);
            List<String> faults = sharing.faults(day, apart);
            broken += faults.isEmpty() ? 0 : 1;
            assertThat(planner.check(day, apart).broken().isEmpty())
                    .as("day %d has %s", seed, faults)
                    .isEqualTo(faults.isEmpty());
            assertKeeps(day, sharing, planner.improve(day, apart, Search.none()), "day " + seed);
        }
        assertThat(broken).isGreaterThan(LARGER_DAYS / 4);
    }

    private static void assertKeeps(Day day, RandomSharing sharing, Plan plan, String name) {
        assertThat(sharing.faults(day, plan)).as(name).isEmpty();
        assertThat(plan.unserved())
                .as(name)
                .allMatch(left -> sharing.isOptional(RandomSharing.request(day, left.job()))
                        == (left.status() == Unserved.Status.DECLINED));
    }

    private static Settings timing(long seed) {
        return RandomGoals.timing(List.of(Timing.values()).get((int) (seed % Timing.values().length)));
    }

    private static Day withoutBreaks(Day day) {
        return day.toBuilder()
                .vehicles(day.vehicles().stream()
                        .map(own -> own.toBuilder().breaks(List.of()).build())
                        .toList())
                .build();
    }

    private static Outcome outcome(Day day, RandomSharing sharing, Plan plan) {
        return ExhaustivePlans.outcome(
                sharing,
                plan.unserved().stream()
                        .map(left -> RandomSharing.request(day, left.job()))
                        .toList(),
                plan.cost().total());
    }

    private static boolean isSame(Outcome one, Outcome other) {
        return one.unserved().equals(other.unserved()) && Math.abs(one.cost() - other.cost()) < 1e-6;
    }
}
