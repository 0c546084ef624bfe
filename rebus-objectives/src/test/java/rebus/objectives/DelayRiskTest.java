package rebus.objectives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import rebus.api.day.Window;
import rebus.api.plan.Plan;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class DelayRiskTest extends PluginContract {
    /** That a drive with the spread 0.2 takes a fifth longer than planned: 1 - Φ((ln 1.2 + 0.0196) / 0.198). */
    private static final double FIFTH_LONGER = 0.154;

    private static final TinyDay VAN = TinyDay.empty().vehicle("van");

    @Override
    protected Plugin plugin() {
        return new DelayRisk();
    }

    @Test
    void chargesTheChanceOfALatePickup() {
        TinyDay day = VAN.request("ann", 30, 31, ann -> ann.pickup(Window.of("08:30", "08:36")));

        assertThat(Trial.of(plugin(), day).route("van", "ann", "ann").cost()).isCloseTo(FIFTH_LONGER, within(0.001));
    }

    @Test
    void anAppointmentCountsThreeTimes() {
        TinyDay day = VAN.request("ann", 0, 30, ann -> ann.pickup(null).dropoff(Window.of("08:00", "08:36")));

        assertThat(Trial.of(plugin(), day).route("van", "ann", "ann").cost())
                .isCloseTo(3 * FIFTH_LONGER, within(0.003));
    }

    @Test
    void aWaitAbsorbsDelay() {
        TinyDay day = VAN.request("ann", 30, 31, ann -> ann.pickup(Window.of("08:30", "18:00")))
                .request("bob", 31, 32, bob -> bob.pickup(Window.of("09:30", "09:31")));

        Trial.of(plugin(), day).route("van", "ann", "ann", "bob", "bob").assertCost(0);
    }

    @Test
    void withoutSpreadsTheLastMomentIsSafe() {
        TinyDay day = VAN.request(
                "ann", 30, 31, ann -> ann.pickup(Window.of("08:30", "08:30")).boarding(Duration.ofMinutes(5)));

        Trial.of(plugin(), day)
                .with("driveSpread", 0)
                .with("handlingSpread", 0)
                .route("van", "ann", "ann")
                .assertCost(0);
    }

    @Test
    void leavesEarlyForAnAppointment() {
        TinyDay day = VAN.request("ann", 0, 30, ann -> ann.pickup(null).dropoff(Window.of("09:30", "10:00")));

        assertThat(Trial.of(plugin(), day).cheapest().route("van", "ann", "ann").cost())
                .isLessThan(0.003);
    }

    @Test
    void turnsNobodyAway() {
        TinyDay day = VAN.request("ann", 30, 31, ann -> ann.pickup(Window.of("08:30", "08:30")));

        Plan plan = Trial.of(plugin(), day).with("perPickup", 1e6).cheapest().plan();

        assertThat(plan.unserved()).isEmpty();
        // A drive is more often a little short than a little long: 1 - Φ(0.099).
        assertThat(plan.routes().get(0).stops().get(1).onTimeChance().orElseThrow())
                .isCloseTo(0.539, within(0.001));
    }
}
