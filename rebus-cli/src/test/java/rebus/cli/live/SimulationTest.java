package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rebus.cli.live.Town.PLUGINS;
import static rebus.cli.live.Town.SEARCH;
import static rebus.cli.live.Town.SETTINGS;
import static rebus.cli.live.Town.minutes;
import static rebus.cli.live.Town.time;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rebus.api.day.Day;
import rebus.api.day.Window;
import rebus.api.plan.Plan;
import rebus.api.plan.Route;
import rebus.api.plan.Statistic;
import rebus.api.plan.Stop;
import rebus.api.plan.Unserved;
import rebus.cli.Ran;
import rebus.core.Planner;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.core.live.LiveDay;
import rebus.io.DayFile;
import rebus.studies.generator.DayGenerator;
import rebus.studies.simulation.Outcome;
import rebus.studies.simulation.Simulation;

class SimulationTest {
    private static final Day DAY =
            DayGenerator.copenhagen().requests(80).vehicles(8).generate(3);
    private static final Settings ROUGH = Town.AS_DESIRED.with(Map.of(
            "simulation.bookedLive", "0.4",
            "simulation.travelNoise", "0.25",
            "simulation.cancellations", "0.1",
            "simulation.noShows", "0.1",
            "simulation.breakdowns", "0.5",
            "simulation.replanIterations", "20",
            "live.replanEvery", "30m"));

    @ParameterizedTest
    @ValueSource(strings = {"desired", "earliest", "latest"})
    void withNoDisturbanceWhatIsDrivenIsThePlan(String timing) {
        Settings settings = PLUGINS.preset("default").with("timing", timing);
        Plan plan = Planner.of(PLUGINS, settings).plan(DAY, SEARCH);

        Plan driven = Simulation.of(DAY, settings, 1).run(PLUGINS, SEARCH).driven();

        assertThat(driven.routes())
                .isEqualTo(plan.routes().stream()
                        .map(route -> route.toBuilder()
                                .stops(route.stops().stream()
                                        .map(stop -> stop.toBuilder().done(true).build())
                                        .toList())
                                .build())
                        .toList());
        assertThat(driven.cost()).isEqualTo(plan.cost());
        assertThat(facts(driven)).isEqualTo(facts(plan));
    }

    @Test
    void noRiderIsTakenHomeWhoDidNotGoOutAndEveryLegIsCounted() {
        Day day = DayGenerator.copenhagen().requests(80).vehicles(4).roundTrips(true).generate(3).toBuilder()
                .taxis(List.of())
                .build();

        Outcome outcome =
                Simulation.of(day, ROUGH.with("simulation.breakdowns", "0"), 1).run(PLUGINS, SEARCH);

        Set<String> calledOff = outcome.driven().unserved().stream()
                .filter(left -> left.status() != Unserved.Status.UNSERVED)
                .map(Unserved::job)
                .collect(Collectors.toSet());
        assertThat(outcome.day().requests())
                .filteredOn(leg -> leg.follows()
                        .filter(link -> calledOff.contains(link.request()))
                        .isPresent())
                .hasSizeGreaterThan(5)
                .allMatch(leg -> calledOff.contains(leg.id()));
        assertThat(outcome.figure("denied")).isPositive();
        assertThat(Stream.of("byFleet", "denied", "dropped", "cancelled", "noShows")
                        .mapToDouble(outcome::figure)
                        .sum())
                .isEqualTo(80);
    }

    /** What was expected of a stop gives way to what has happened. */
    private static List<Map<Statistic, Double>> facts(Plan plan) {
        return Stream.concat(Stream.of(plan.statistics().fleet()), plan.statistics().vehicles().values().stream())
                .map(figures -> {
                    Map<Statistic, Double> facts = new EnumMap<>(figures);
                    facts.keySet().removeIf(statistic -> statistic.key().startsWith("expected"));
                    return facts;
                })
                .toList();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void aRoughDayAccountsForEveryRequest(long seed) {
        Outcome outcome = Simulation.of(DAY, ROUGH, seed).run(PLUGINS, SEARCH);

        assertThat(Stream.of("byFleet", "byTaxi", "denied", "dropped", "cancelled", "noShows")
                        .mapToDouble(outcome::figure)
                        .sum())
                .isEqualTo(80);
        assertThat(Stream.of("bookings", "cancelled", "noShows", "bookingP99").map(outcome::figure))
                .allMatch(value -> value > 0);
        assertThat(outcome.figure("onTimePickups")).isBetween(50.0, 99.9);
        assertThat(outcome.driven().routes()).flatExtracting(Route::stops).allMatch(Stop::done);
    }

    @Test
    void theTaxiSurchargeIsInNeitherCost() {
        Day day = Town.day(Town.van("van"), Town.taxi(), Town.trip("a", 30, 40, "09:00", "09:00"));
        Settings lastMinute = SETTINGS.with("simulation.bookedLive", "1").with("simulation.notice", "5m");

        Outcome outcome = Simulation.of(day, lastMinute, 1).run(PLUGINS, SEARCH);

        assertThat(outcome.figure("byTaxi") - outcome.figure("hindsightByTaxi")).isOne();
        assertThat(outcome.figure("drivenCost"))
                .isEqualTo(outcome.driven().cost().total() - 100_000, within(1e-6));
        assertThat(outcome.figure("hindsightCost"))
                .isEqualTo(outcome.hindsight().cost().total());
    }

    @Test
    void aDriverDoesNotStartAShiftBeforeBeingBackFromTheLast() {
        Day day = Town.day(
                Town.van("van").shifts(List.of(Window.of("07:00", "10:00"), Window.of("10:00", "17:00"))),
                Town.trip("a", 30, 40, "09:10", "09:10"),
                Town.trip("b", 5, 10, "10:05", "10:05"));
        for (int seed = 0; seed < 10; seed++) {
            List<Route> driven = Simulation.of(day, SETTINGS.with("simulation.travelNoise", "0.3"), seed)
                    .run(PLUGINS, Search.none())
                    .driven()
                    .routes();

            assertThat(driven.stream()
                            .flatMap(route -> route.stops().stream())
                            .map(stop -> stop.arrive().orElseThrow()))
                    .isSorted();
        }
    }

    @Test
    void anAwkwardDayComesToAnEnd() {
        Settings worst = ROUGH.with("simulation.breakdowns", "1")
                .with("simulation.repair", "5h")
                .with("simulation.travelNoise", "0.8");
        for (int seed = 0; seed < RandomCommandsTest.DAYS; seed++) {
            Outcome outcome =
                    Simulation.of(new RandomDispatcher(seed).day(), worst, seed).run(PLUGINS, Search.none());

            assertThat(outcome.driven().routes())
                    .as("day %d", seed)
                    .flatExtracting(Route::stops)
                    .allMatch(Stop::done);
        }
    }

    @Test
    void theSameSeedGivesTheSameDayAndOtherSettingsMeetTheSameCalls() {
        Outcome outcome = Simulation.of(DAY, ROUGH, 7).run(PLUGINS, SEARCH);
        Day smaller = DAY.toBuilder().vehicles(DAY.vehicles().subList(0, 5)).build();

        assertThat(Simulation.of(DAY, ROUGH, 7).run(PLUGINS, SEARCH).driven()).isEqualTo(outcome.driven());
        assertThat(cancelled(Simulation.of(smaller, ROUGH.with("timing", "latest"), 7)
                        .run(PLUGINS, SEARCH)))
                .isEqualTo(cancelled(outcome));
        assertThat(cancelled(Simulation.of(DAY, ROUGH, 8).run(PLUGINS, SEARCH))).isNotEqualTo(cancelled(outcome));
    }

    @Test
    void theSizeOfTheStepsDoesNotMatter() {
        Simulation simulation = Simulation.of(DAY, ROUGH, 5);
        LiveDay start = LiveDay.open(simulation.bookedAhead(), PLUGINS, ROUGH.without("simulation"), SEARCH);

        LiveDay stepped = start;
        while (stepped.now().compareTo(time("13:00")) < 0) {
            stepped = simulation.advance(stepped, stepped.now().plus(minutes(13)));
        }

        assertThat(stepped.plan())
                .isEqualTo(simulation.advance(start, time("13:00")).plan());
    }

    @Test
    void theCommandWritesWhatWasDriven(@TempDir Path folder) {
        Path day = folder.resolve("day.json");
        Path driven = folder.resolve("driven.json");
        Path ended = folder.resolve("ended.json");
        DayFile.write(DAY, day);

        assertThat(Ran.rebus("simulate", day, "--time", "0", "--out", driven).done())
                .containsPattern("Pickups on time +100");
        Ran.rebus("check", day, driven).done();
        Ran.rebus(
                        "simulate",
                        day,
                        "--time",
                        "0",
                        "--set",
                        "simulation.breakdowns=1",
                        "--set",
                        "live.replanEvery=0",
                        "--out-day",
                        ended,
                        "--report",
                        folder.resolve("r.html"))
                .done();
        assertThat(DayFile.read(ended).day().requests())
                .anyMatch(request -> request.continues().isPresent());
        assertThat(Ran.rebus("simulate", day, "--set", "simulation.noShows=5").refused())
                .contains("simulation.noShows");
    }

    private static Set<String> cancelled(Outcome outcome) {
        return outcome.driven().unserved().stream()
                .filter(left -> left.status() == Unserved.Status.CANCELLED)
                .map(Unserved::job)
                .collect(Collectors.toSet());
    }
}
