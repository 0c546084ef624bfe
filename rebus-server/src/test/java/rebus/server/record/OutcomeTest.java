package rebus.server.record;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rebus.api.day.ClockTime;
import rebus.api.day.Coordinates;
import rebus.api.day.Day;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.Traffic;
import rebus.api.day.TrafficPeriod;
import rebus.api.day.TravelMatrix;
import rebus.api.day.Window;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.core.live.LiveDay;
import rebus.core.live.Notice;
import rebus.core.live.TripOutcome;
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
            live = minute == 6 * 60 ? live.publish() : minute == 12 * 60 ? toldAll(live) : live;
            live = minute == 24 * 60 ? live.close(Maps.toMap(live.unsettled(), id -> TripOutcome.COMPLETED)) : live;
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

    private static LiveDay toldAll(LiveDay before) {
        LiveDay live = before;
        for (Notice notice : before.notices()) {
            live = notice.vehicle().isPresent()
                    ? live.markSheetGiven(notice.vehicle().get())
                    : live.markTold(notice.job().orElseThrow());
        }
        assertThat(before.notices()).isNotEmpty();
        assertThat(live.notices()).isEmpty();
        return live;
    }

    @Test
    void trafficIsReadBackWithNewPlacesAndANewProfile() {
        Day day = DayGenerator.copenhagen().requests(5).vehicles(2).generate(1);
        double[][] seconds = new double[day.places().size()][day.places().size()];
        for (int from = 0; from < seconds.length; from++) {
            Arrays.fill(seconds[from], 700 + from);
            seconds[from][from] = 0;
        }
        Traffic own =
                Traffic.of(List.of(TrafficPeriod.of(ClockTime.parse("08:00"), TravelMatrix.ofSeconds(seconds, 30))));
        Settings settings = Settings.preset("default");
        for (Day given : List.of(day, day.toBuilder().traffic(own).build())) {
            LiveDay live = LiveDay.open(given, Plugins.installed(), settings, Search.none());
            for (int booking = 0; booking < 2; booking++) {
                Place door = Place.builder("door" + booking)
                        .coordinates(new Coordinates(55.68, 12.55 + booking / 100.0))
                        .build();
                live = live.book(
                        Request.builder("new" + booking, door, day.places().get(0))
                                .pickup(Window.of("11:00", "13:00"))
                                .build());
            }
            live = live.configure(Plugins.installed(), settings.with("traffic.everyDay", "09:00 1.5"));
            StoredDay origin = StoredDay.origin(given);

            assertThat(live.day().traffic().periods()).hasSize(1);
            assertThat(origin.after(List.of(origin.outcomeTo(StoredDay.of(live))))
                            .state())
                    .isEqualTo(StoredDay.of(live).state());
        }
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
