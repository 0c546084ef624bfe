package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import rebus.api.BadInputException;
import rebus.core.live.LiveDay;
import rebus.core.live.RefusedException;

/** Thousands of random commands on random days, with every promise of a live day checked after each. */
class RandomCommandsTest {
    static final int DAYS = Integer.getInteger("rebus.randomDays", 16);
    private static final int FIRST_DAY = Integer.getInteger("rebus.firstRandomDay", 0);
    private static final int COMMANDS = 150;
    private static final Set<String> UNDOABLE = Set.of(
            "report",
            "correct",
            "delay",
            "noShow",
            "cancel",
            "move",
            "forceMove",
            "changeRequest",
            "breakdown",
            "forceBreak",
            "changeBreak",
            "withdrawBreak",
            "withdrawVehicle",
            "book",
            "replan");

    @Test
    void noCommandLosesARequestChangesThePastOrHidesABrokenRule() {
        Map<String, Integer> effective = new TreeMap<>();
        for (int seed = FIRST_DAY; seed < FIRST_DAY + DAYS; seed++) {
            RandomDispatcher dispatcher = new RandomDispatcher(seed);
            LiveDay live = dispatcher.open();
            for (int step = 0; step < COMMANDS; step++) {
                RandomDispatcher.Command command = dispatcher.next(live);
                try {
                    LiveDay after = unlessRefused(command, live);
                    dispatcher.observe(live, after);
                    new Inspection(live, after, command, dispatcher).run();
                    if (UNDOABLE.contains(command.name()) && after.now().equals(live.now())) {
                        checkUndo(live, after);
                    }
                    dispatcher.checkCorrection(after);
                    dispatcher.checkReportedTimes(after);
                    effective.merge(command.name(), after.equals(live) ? 0 : 1, Integer::sum);
                    live = after;
                } catch (RuntimeException | AssertionError failure) {
                    throw new AssertionError(
                            "day " + seed + ", step " + step + " at " + live.now() + ": " + command.name() + " "
                                    + command.subject(),
                            failure);
                }
            }
        }
        assertThat(effective)
                .hasSizeGreaterThan(15)
                .allSatisfy((name, count) -> assertThat(count).as(name).isPositive());
    }

    private static void checkUndo(LiveDay before, LiveDay after) {
        LiveDay undone = after.undo(before, after).day();

        assertThat(undone.trips()).isEqualTo(before.trips());
        assertThat(undone.routes()).isEqualTo(before.routes());
        assertThat(undone.alerts()).isEqualTo(before.alerts());
    }

    private static LiveDay unlessRefused(RandomDispatcher.Command command, LiveDay live) {
        try {
            return command.action().apply(live);
        } catch (RefusedException | BadInputException refusal) {
            return live;
        }
    }
}
