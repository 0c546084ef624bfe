package rebus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.TravelTimes;
import rebus.api.day.Window;
import rebus.api.plan.Plan;
import rebus.api.plan.Route;
import rebus.api.plan.Statistic;
import rebus.api.plan.Stop;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.io.PlanFile;
import rebus.studies.generator.DayGenerator;

/** Holds the chances of plans against driving them many times with random delays. */
class ReliabilityTest {
    private static final String TERM = "objectives.delay-risk.";
    private static final int RUNS = 1000;
    private static final Day DAY = DayGenerator.copenhagen().requests(120).generate(7);
    private static final Search SEARCH = Search.standard().iterations(3000).threads(1);

    /** A stated chance, and the share of the runs in which the limit was kept. */
    private static final class Limit {
        final Statistic share;
        final double chance;
        double kept;

        Limit(Statistic share, double chance) {
            this.share = share;
            this.chance = chance;
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0.2, 0.4, 2", "10, 0.2, 0.4, 2", "10, 0.35, 0.3, 2", "0, 0.05, 0.8, 4"})
    void chancesAgreeWithDriving(String weight, double driveSpread, double handlingSpread, double points) {
        Plan plan = planned(Settings.preset("default")
                .with(TERM + "weight", weight)
                .with(TERM + "driveSpread", Double.toString(driveSpread))
                .with(TERM + "handlingSpread", Double.toString(handlingSpread)));

        List<Limit> limits = driven(plan, driveSpread, handlingSpread);

        assertThat(limits).hasSizeGreaterThan(200);
        assertThat(limits.stream()
                        .mapToDouble(limit -> Math.abs(limit.chance - limit.kept))
                        .average()
                        .orElseThrow())
                .isLessThan(0.02);
        for (Statistic share :
                limits.stream().map(limit -> limit.share).distinct().toList()) {
            assertThat(figure(plan, share)).as(share.key()).isCloseTo(kept(limits, share), within(points));
        }
    }

    @Test
    void theDefaultPlanHoldsAndServesAsMany() {
        Plan bare = planned(Settings.preset("default").with(TERM + "enabled", "false"));
        Plan plan = planned(Settings.preset("default"));

        List<Limit> limits = driven(plan, 0.2, 0.4);

        assertThat(figure(bare, Statistic.EXPECTED_ON_TIME_APPOINTMENTS)).isLessThan(85);
        assertThat(kept(limits, Statistic.EXPECTED_ON_TIME_PICKUPS)).isGreaterThan(97);
        assertThat(kept(limits, Statistic.EXPECTED_ON_TIME_APPOINTMENTS)).isGreaterThan(97);
        assertThat(kept(limits, Statistic.EXPECTED_RIDES_WITHIN_LIMIT)).isGreaterThan(95);
        assertThat(plan.unserved()).hasSameSizeAs(bare.unserved());
        assertThat(chances(PlanFile.read(PlanFile.bytes(plan), "plan.json"))).isEqualTo(chances(plan));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            07:00 | 08:00 | 6 | 15
            07:37 | 08:00 | 3 | 3
            07:00 | 09:00 | 0 | 0
            """)
    void aVanSetsOutEarlyForANarrowWindowAsFarAsItsShiftAllows(String opens, String closes, int least, int most) {
        Day day = new Street()
                .van("van", "'shifts': [['" + opens + "', '18:00']], 'layouts': [{'seat': 4}]")
                .request("ann", 20, 25, "'pickup': ['08:00', '" + closes + "']")
                .day();
        Planner planner = Planner.of(Plugins.installed(), Settings.preset("default"));

        Plan plan = planner.plan(day, Search.none());

        Stop pickup = plan.routes().get(0).stops().get(1);
        double inHand = (Replay.millis(pickup.begin()) - Replay.millis(pickup.arrive())) / 60_000;
        assertThat(inHand).isBetween((double) least, (double) most);
        assertThat(planner.check(day, plan).retimed()).isEmpty();
    }

    private static List<OptionalDouble> chances(Plan plan) {
        return plan.routes().stream()
                .flatMap(route -> route.stops().stream())
                .flatMap(stop -> Stream.of(stop.onTimeChance(), stop.rideChance()))
                .toList();
    }

    private static Plan planned(Settings settings) {
        return Planner.of(Plugins.installed(), settings).plan(DAY, SEARCH);
    }

    private static double figure(Plan plan, Statistic statistic) {
        return plan.statistics().fleet().getOrDefault(statistic, Double.NaN);
    }

    private static double kept(List<Limit> limits, Statistic share) {
        return 100
                * limits.stream()
                        .filter(limit -> limit.share == share)
                        .mapToDouble(limit -> limit.kept)
                        .average()
                        .orElseThrow();
    }

    private static List<Limit> driven(Plan plan, double driveSpread, double handlingSpread) {
        Replay replay = new Replay(driveSpread, handlingSpread);
        for (Route route : plan.routes()) {
            for (int run = 0; run < RUNS && route.taxi().isEmpty(); run++) {
                replay.drive(route.stops());
            }
        }
        return new ArrayList<>(replay.limits.values());
    }

    private static final class Replay {
        final Map<String, Limit> limits = new HashMap<>();

        private final SplittableRandom random = new SplittableRandom(1);
        private final TravelTimes usual = DAY.travel().between(DAY.places());
        private final Map<String, Request> requests =
                DAY.requests().stream().collect(Collectors.toMap(Request::id, Function.identity()));
        private final Map<String, Double> longestRides = new HashMap<>();
        private final double driveSpread;
        private final double handlingSpread;

        Replay(double driveSpread, double handlingSpread) {
            this.driveSpread = driveSpread;
            this.handlingSpread = handlingSpread;
            requests.forEach((id, request) -> request.maxExcessRide()
                    .map(Duration::toMillis)
                    .ifPresent(excess -> longestRides.put(
                            id,
                            excess
                                    + 1000
                                            * usual.seconds(
                                                    DAY.places().indexOf(request.from()),
                                                    DAY.places().indexOf(request.to())))));
        }

        void drive(List<Stop> stops) {
            Map<String, Double> boarded = new HashMap<>();
            double now = millis(stops.get(0).depart());
            for (int index = 1; index < stops.size() - 1; index++) {
                Stop stop = stops.get(index);
                String job = stop.job().orElseThrow();
                double service = millis(stop.depart()) - millis(stop.begin());
                now += (millis(stop.arrive()) - millis(stops.get(index - 1).depart())) * noise(driveSpread);
                Request request = requests.get(job);
                if (request == null) {
                    now = Math.max(now, millis(stop.begin())) + service;
                    continue;
                }
                if (stop.kind() == StopKind.PICKUP) {
                    now = Math.max(now, millis(stop.begin()));
                    note(job, Statistic.EXPECTED_ON_TIME_PICKUPS, stop.onTimeChance(), now, closes(request.pickup()));
                } else {
                    now = Math.max(
                            now,
                            request.dropoff()
                                    .map(window -> window.opens().millis())
                                    .orElse(0L));
                    note(
                            job,
                            Statistic.EXPECTED_ON_TIME_APPOINTMENTS,
                            stop.onTimeChance(),
                            now,
                            closes(request.dropoff()));
                    note(
                            job,
                            Statistic.EXPECTED_RIDES_WITHIN_LIMIT,
                            stop.rideChance(),
                            now - boarded.getOrDefault(job, 0.0),
                            Optional.ofNullable(longestRides.get(job)));
                }
                now += service * noise(handlingSpread);
                boarded.put(job, now);
            }
        }

        private void note(String job, Statistic share, OptionalDouble chance, double value, Optional<Double> most) {
            if (most.isPresent()) {
                Limit limit = limits.computeIfAbsent(share + job, key -> new Limit(share, chance.orElseThrow()));
                limit.kept += value <= most.get() ? 1.0 / RUNS : 0;
            }
        }

        private double noise(double spread) {
            double variance = Math.log1p(spread * spread);
            return Math.exp(random.nextGaussian(-variance / 2, Math.sqrt(variance)));
        }

        private static Optional<Double> closes(Optional<Window> window) {
            return window.map(own -> (double) own.closes().millis());
        }

        private static double millis(Optional<ClockTime> time) {
            return (double) time.orElseThrow().millis();
        }
    }
}
