package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rebus.cli.live.Town.PLUGINS;
import static rebus.cli.live.Town.SEARCH;
import static rebus.cli.live.Town.minutes;
import static rebus.cli.live.Town.time;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rebus.api.BadInputException;
import rebus.api.day.Day;
import rebus.api.day.Follows;
import rebus.api.day.Place;
import rebus.api.day.StopKind;
import rebus.api.day.Traffic;
import rebus.api.plan.Plan;
import rebus.core.Planner;
import rebus.core.Settings;
import rebus.core.live.LiveDay;
import rebus.studies.simulation.Simulation;

/** Handling times as the planner is told them, and the pace at which the simulator really drives. */
final class PaceTest {
    private static final Settings SETTINGS =
            Town.SETTINGS.with("live.replanEvery", "0").with("objectives.delay-risk.weight", "0");
    private static final Settings SLOW =
            SETTINGS.with(Map.of("handling.boardingFactor", "2.5", "handling.alightingFactor", "0.5"));
    private static final Day DAY = Town.day(
            Town.van("van"),
            Town.trip("a", 10, 40, "09:00", "09:00").boarding(minutes(4)).alighting(minutes(2)));

    @Test
    void aPlanHasTheHandlingOfItsSettingsAndRecordsIt() {
        Plan plan = Planner.of(PLUGINS, SLOW).plan(DAY, SEARCH);

        assertThat(arrivals(plan)).containsExactly("08:50", "09:00", "09:40", "10:21");
        assertThat(Planner.of(PLUGINS, SETTINGS.withThoseOf(plan, "plan"))
                        .check(DAY, plan)
                        .plan()
                        .routes())
                .isEqualTo(plan.routes());
        assertThat(Planner.of(PLUGINS, SETTINGS).plan(DAY, SEARCH).settings())
                .doesNotContainKey("handling.boardingFactor");
    }

    @Test
    void aLiveDayKeepsItsHandlingThroughReportsAndReloads() {
        LiveDay late = LiveDay.open(DAY, PLUGINS, SLOW, SEARCH)
                .at(time("09:05"))
                .reportArrival("van", StopKind.PICKUP, "a", time("09:05"));
        LiveDay usual = LiveDay.open(DAY, PLUGINS, SETTINGS, SEARCH);

        assertThat(Town.stops(late, "van")).containsExactly("+a 09:05*", "-a 09:45");
        assertThat(usual.reload(PLUGINS, SLOW).settings()).isEqualTo(usual.settings());
        assertThat(Town.stops(usual.configure(PLUGINS, SLOW), "van")).containsExactly("+a 09:00", "-a 09:40");
    }

    @Test
    void theSimulatorDrivesInOtherTrafficAndHandlingThanPlanned() {
        Settings real = SETTINGS.with(Map.of(
                "simulation.traffic",
                "09:22 2",
                "simulation.boardingFactor",
                "3",
                "simulation.alightingFactor",
                "0.5"));

        // It leaves the pickup at 09:12, and has a third of the way behind it when the traffic thickens.
        assertThat(driven(DAY, real)).containsExactly("08:50", "09:00", "10:02", "11:23");
    }

    @Test
    void itDrivesInTheTrafficOfTheDayUnlessToldOtherwise() {
        Day slow = DAY.toBuilder().traffic(Traffic.parse("09:00 2")).build();
        Settings asBooked = SETTINGS.with("simulation.boardingFactor", "1");

        assertThat(driven(slow, asBooked).get(2)).isEqualTo("10:04");
        assertThat(driven(slow, asBooked.with("simulation.traffic", "none")).get(2))
                .isEqualTo("09:34");
    }

    @Test
    void anEmptyVehicleReportsWhenItReallyArrives() {
        Day day = Town.day(
                Town.van("van"), Town.trip("a", 10, 20, "08:00", "08:00"), Town.trip("b", 40, 50, "11:00", "11:00"));

        // It sets out at 10:30, with 10 minutes in hand for a drive of 20.
        assertThat(driven(day, SETTINGS.with("simulation.traffic", "10:00 0.5")).get(3))
                .isEqualTo("10:40");
        assertThat(driven(day, SETTINGS.with("simulation.traffic", "10:00 2")).get(3))
                .isEqualTo("11:10");
    }

    @Test
    void trafficDoesNotStretchASetupAndAnOpenEndIsNoDrive() {
        Day plain = Town.day(Town.van("van").end(null), Town.trip("a", 10, 20, "08:00", "08:00"));
        List<Place> places = plain.places().stream()
                .map(place -> place.id().equals("20")
                        ? place.toBuilder().setup(Town.minutes(5)).build()
                        : place)
                .toList();
        Day day = plain.toBuilder()
                .places(places)
                .requests(List.of(
                        plain.requests().get(0).toBuilder().to(places.get(4)).build()))
                .build();

        assertThat(driven(day, SETTINGS.with("simulation.traffic", "08:00 2")))
                .containsExactly("07:50", "08:00", "08:25", "08:25");
    }

    @Test
    void theRiderOfALaterLegHasHerWholeStay() {
        Day day = Town.day(
                Town.van("van"),
                Town.trip("out", 10, 20, "08:00", "08:00"),
                Town.trip("home", 20, 10, "09:10", "09:10").follows(Follows.of("out", Town.minutes(60))));

        assertThat(driven(day, SETTINGS.with("simulation.traffic", "08:00 3, 09:00 1"))
                        .get(4))
                .isEqualTo("09:40");
    }

    @Test
    void aVehicleThatIsPlannedToSetOutEarlyDoes() {
        Settings careful = Town.SETTINGS.with("live.replanEvery", "0");
        List<String> planned = arrivals(Planner.of(PLUGINS, careful).plan(DAY, SEARCH));

        assertThat(planned.get(1)).isLessThan("08:55");
        assertThat(driven(DAY, careful.with("simulation.traffic", "none"))).isEqualTo(planned);
    }

    @Test
    void aWrongProfileIsRefusedByItsKey() {
        assertThatThrownBy(() -> Simulation.of(DAY, SETTINGS.with("simulation.traffic", "heavy"), 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("simulation.traffic", "\"heavy\"");
    }

    private static List<String> driven(Day day, Settings settings) {
        return arrivals(Simulation.of(day, settings, 1).run(PLUGINS, SEARCH).driven());
    }

    private static List<String> arrivals(Plan plan) {
        return plan.routes().get(0).stops().stream()
                .map(stop -> stop.arrive().orElseThrow().toString().substring(0, 5))
                .toList();
    }
}
