package rebus.core.insertion;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.core.oracle.EvenDay.request;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rebus.core.Settings;
import rebus.core.binding.Probe;
import rebus.core.oracle.EvenDay;
import rebus.core.problem.Carrier;
import rebus.core.problem.Problem;
import rebus.core.route.Router;
import rebus.core.route.Tour;
import rebus.core.settings.Configuration;

/** The books that a schedule keeps of hires. There is no fleet, each request needs a taxi of its own, and two may be hired. */
class ScheduleTest {
    private final Router router = new Router(Problem.of(
            EvenDay.of(
                            List.of(),
                            IntStream.range(0, 3)
                                    .mapToObj(index ->
                                            request("r" + index, 100, 100).build())
                                    .toList())
                    .toBuilder()
                    .taxis(List.of(EvenDay.taxi().count(2).build()))
                    .build(),
            Configuration.resolve(EvenDay.rules(), Settings.none()),
            Probe.NONE));
    private final Schedule schedule = new Schedule(router);
    private final Carrier tariff = router.problem.carriers.get(0);
    private final Tour noHire = router.idle(router.problem.hires.get(0));

    ScheduleTest() {
        Construction.complete(schedule, router);
    }

    @Test
    void noMoreAreHiredThanTheTariffHas() {
        assertThat(schedule.slots()).isEqualTo(2);
        assertThat(schedule.unserved()).containsExactly(2);
        assertThat(new Schedule(schedule).hasCarLeft(tariff)).isFalse();
    }

    @Test
    void aHireThatIsGivenUpFreesItsCarAndItsSlot() {
        schedule.put(1, noHire);
        assertThat(schedule.hasCarLeft(tariff)).isTrue();

        int slot = schedule.apply(Objects.requireNonNull(new Inserter(router).cheapest(2, schedule)));

        assertThat(slot).isEqualTo(1);
        assertThat(schedule.hasCarLeft(tariff)).isFalse();
        assertThat(schedule.unserved()).containsExactly(1);
    }

    @Test
    void restoringCountsTheHiresAnew() {
        Snapshot full = schedule.snapshot();

        schedule.restore(List.of(noHire, full.tours().get(1)));
        assertThat(schedule.hasCarLeft(tariff)).isTrue();
        assertThat(full.isBetterThan(schedule.snapshot())).isTrue();

        schedule.restore(full.tours());
        assertThat(schedule.hasCarLeft(tariff)).isFalse();
    }
}
