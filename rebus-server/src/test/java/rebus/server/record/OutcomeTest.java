package rebus.server.record;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.core.live.LiveDay;
import rebus.studies.generator.DayGenerator;
import rebus.studies.simulation.Simulation;

class OutcomeTest {
    private static final Settings UPSETS = Settings.none()
            .with(Map.of(
                    "simulation.bookedLive", "0.3",
                    "simulation.travelNoise", "0.3",
                    "simulation.cancellations", "0.1",
                    "simulation.noShows", "0.1",
                    "simulation.breakdowns", "1"));

    @Test
    void everyStateOfATroubledDayIsReadBackExactly() {
        Simulation simulation = Simulation.of(
                DayGenerator.copenhagen().requests(120).vehicles(7).generate(1), UPSETS, 1);
        StoredDay origin = StoredDay.origin(simulation.bookedAhead());
        LiveDay live = LiveDay.open(origin.day(), Plugins.installed(), Settings.preset("default"), Search.none());
        StoredDay before = origin;
        for (int minute = 0; minute <= 24 * 60; minute += 15) {
            live = simulation.advance(live, new ClockTime(minute * 60_000L));
            StoredDay after = StoredDay.of(live);

            assertThat(before.after(List.of(before.outcomeTo(after))).state()).isEqualTo(after.state());
            assertThat(after.after(List.of(after.outcomeTo(before))).state().routes())
                    .isEqualTo(before.state().routes());
            before = after;
        }

        assertThat(origin.after(List.of(origin.outcomeTo(before))).state()).isEqualTo(before.state());
        assertThat(live.day().requests())
                .anyMatch(request -> request.continues().isPresent());
    }

    @Test
    void aCommandStoresLittleOfALargeDay() {
        Day day = DayGenerator.copenhagen().generate(1);
        LiveDay live = LiveDay.open(day, Plugins.installed(), Settings.preset("default"), Search.none());

        byte[] whole = StoredDay.origin(day).outcomeTo(StoredDay.of(live));
        byte[] cancellation = StoredDay.of(live)
                .outcomeTo(StoredDay.of(live.cancel(day.requests().get(0).id())));

        assertThat(cancellation.length).isLessThan(whole.length / 10);
    }
}
