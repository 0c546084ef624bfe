package rebus.studies.calibration;

import static java.time.DayOfWeek.SATURDAY;
import static java.time.DayOfWeek.SUNDAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import rebus.api.day.ClockTime;
import rebus.api.day.Traffic;
import rebus.api.plan.Stop;
import rebus.studies.calibration.Finding.Verdict;

final class CalibrationTest {
    /** From 07:00. */
    private static final List<Double> RUSH = List.of(1.3, 1.9, 1.6, 1.1, 1.1, 1.1, 1.5, 1.5);

    private static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);

    private final Town town = new Town();

    @Test
    void itFindsTheTrafficTheHandlingAndTheSpreads() {
        town.boardingFactor = 1.6;
        town.alightingFactor = 0.7;
        town.driveSpread = 0.3;
        town.handlingSpread = 0.25;

        Calibration found = calibrate(town.drive(10));

        assertRush(found.profiles().get(0), 5);
        assertThat(figure(found, Beliefs.BOARDING_FACTOR).value()).isCloseTo(1.6, within(0.1));
        assertThat(figure(found, Beliefs.ALIGHTING_FACTOR).value()).isCloseTo(0.7, within(0.1));
        assertThat(figure(found, Beliefs.DRIVE_SPREAD).value()).isCloseTo(0.3, within(0.021));
        assertThat(figure(found, Beliefs.HANDLING_SPREAD).value()).isCloseTo(0.25, within(0.04));
        assertThat(found.omitted()).doesNotContainKey(Omission.STANDING_BY);
    }

    @Test
    void withoutNoiseItIsExact() {
        town.driveSpread = 0;
        town.handlingSpread = 0;
        town.traffic = Traffic.parse("08:00 2, 09:00 1");

        assertThat(calibrate(town.drive(3)).profiles().get(0).traffic()).isEqualTo(town.traffic);
    }

    @Test
    void setupsAndWhatPluginsAddAreNeitherTrafficNorBoarding() {
        town.addedSeconds = 180;

        Calibration found = calibrate(town.drive(10));

        assertRush(found.profiles().get(0), 5);
        assertThat(figure(found, Beliefs.BOARDING_FACTOR).verdict()).isEqualTo(Verdict.CONFIRMED);
    }

    @Test
    void handlingThatIsAsPlannedStays() {
        Calibration found = calibrate(town.drive(10));

        assertThat(figure(found, Beliefs.BOARDING_FACTOR).verdict()).isEqualTo(Verdict.CONFIRMED);
        assertThat(settings(found, Set.of())).noneMatch(line -> line.startsWith("handling."));
    }

    @Test
    void theMarginsHoldNineteenTimesInTwenty() {
        int outside = 0;
        for (int trial = 0; trial < 25; trial++) {
            Town other = new Town();
            other.random = new SplittableRandom(trial);
            List<Finding> hours = calibrate(other.drive(1)).profiles().get(0).hours();
            for (int hour = 0; hour < RUSH.size(); hour++) {
                Estimate estimate = hours.get(7 + hour).estimate();
                outside += Math.abs(estimate.value() - RUSH.get(hour)) > 2 * estimate.error() ? 1 : 0;
            }
        }
        assertThat(outside).as("of 200").isBetween(2, 22);
    }

    @Test
    void itWithstandsWrongReports() {
        town.reporting = stop -> town.random.nextDouble() < 0.1
                ? shifted(stop, town.random.nextInt(10, 120) * (town.random.nextBoolean() ? 1 : -1))
                : stop;

        Calibration found = calibrate(town.drive(10));

        assertRush(found.profiles().get(0), 6);
        assertThat(figure(found, Beliefs.DRIVE_SPREAD).value()).isCloseTo(0.2, within(0.031));
        assertThat(found.omitted().get(Omission.IMPLAUSIBLE)).isBetween(found.legs() / 6, found.legs() / 3);
    }

    @Test
    void timesInWholeMinutesDoNotWidenTheSpreads() {
        town.handlingSpread = 0.1;
        town.reporting = stop -> {
            ClockTime minute = new ClockTime(stop.arrive().orElseThrow().millis() / 60_000 * 60_000);
            return stop.toBuilder().arrive(minute).begin(minute).build();
        };

        Calibration found = calibrate(town.drive(10));

        assertRush(found.profiles().get(0), 5);
        assertThat(figure(found, Beliefs.HANDLING_SPREAD).value()).isLessThan(0.15);
    }

    @Test
    void estimatesAreNoEvidence() {
        List<String> texts = List.of(0, 4).stream()
                .map(error -> {
                    Town other = new Town();
                    other.reporting = stop -> other.random.nextDouble() < 0.3
                            ? shifted(stop, error).toBuilder().estimated(true).build()
                            : stop.toBuilder()
                                    .depart(stop.depart().orElseThrow().plus(Duration.ofMinutes(error)))
                                    .build();
                    return SettingsText.of(calibrate(other.drive(3)), 3, Set.of(), key -> true, false)
                            .toString();
                })
                .toList();

        assertThat(texts.get(0)).contains("\ntraffic.everyDay").isEqualTo(texts.get(1));
    }

    @Test
    void stopsThatAreNotDoneAreNoEvidence() {
        town.reporting = stop -> stop.toBuilder().done(false).build();

        assertThat(calibrate(town.drive(2)).legs()).isZero();
    }

    @Test
    void standingByAndWaitingAreNeitherTrafficNorHandling() {
        town.standbySeconds = 400;
        town.waitSeconds = 400;

        Calibration found = calibrate(town.drive(15));

        assertRush(found.profiles().get(0), 6);
        assertThat(figure(found, Beliefs.BOARDING_FACTOR).value()).isOne();
        assertThat(figure(found, Beliefs.ALIGHTING_FACTOR).value()).isOne();
        assertThat(found.omitted()).containsKeys(Omission.STANDING_BY, Omission.WAITED);
    }

    @Test
    void tooLittleLeavesEverythingAsItIs() {
        town.vans = 1;
        town.boardingFactor = 2;

        Calibration found = calibrate(town.drive(1));

        assertThat(found.legs()).isPositive();
        assertThat(settings(found, Set.of())).isEmpty();
    }

    @Test
    void hoursThatWereNotDrivenKeepWhatTheUserHadSet() {
        Map<String, String> given =
                Map.of(Beliefs.EVERY_DAY, "05:30 1.2, 08:30 3, 19:15 1.4", "traffic.sunday", "none");

        Calibration found = new Calibration(town.drive(3).evidence, given);

        assertThat(found.profiles().get(0).traffic().asProfile())
                .startsWith("05:30 1.2, 07:00 ")
                .doesNotContain("08:30")
                .endsWith(":00 3, 19:15 1.4");
        assertThat(settings(found, given.keySet())).contains("traffic.sunday: \"none\"");
    }

    @Test
    void weekdaysThatDifferGetAProfileOfTheirOwn() {
        for (int day = 0; day < 14; day++) {
            town.traffic = day % 7 < 5 ? Town.RUSH : Traffic.NONE;
            town.driveOn(MONDAY.plusDays(day));
        }

        Calibration found = calibrate(town);

        assertThat(found.profiles()).extracting(Profile::weekdays).containsExactly(Set.of(), Set.of(SATURDAY, SUNDAY));
        assertRush(found.profiles().get(0), 5);
        assertThat(found.profiles().get(1).hours().get(8).value()).isCloseTo(1, withinPercentage(8));
        assertThat(settings(found, Set.of()))
                .anyMatch(line -> line.startsWith("traffic.saturday"))
                .noneMatch(line -> line.startsWith("traffic.monday"));
    }

    @Test
    void oneDateDoesNotMakeAWeekday() {
        for (int day = 0; day < 9; day++) {
            town.traffic = day == 4 ? Traffic.parse("00:00 3") : Town.RUSH;
            town.driveOn(MONDAY.plusDays(day));
        }

        assertThat(calibrate(town).profiles()).hasSize(1);
    }

    private static Calibration calibrate(Town driven) {
        return new Calibration(driven.evidence, Map.of());
    }

    private static Finding figure(Calibration found, String key) {
        return Objects.requireNonNull(found.figures().get(key));
    }

    private static List<String> settings(Calibration found, Set<String> given) {
        return SettingsText.of(found, 1, given, key -> true, false)
                .toString()
                .lines()
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
    }

    private static Stop shifted(Stop stop, int minutes) {
        ClockTime wrong = stop.arrive().orElseThrow().plus(Duration.ofMinutes(minutes));
        return stop.toBuilder().arrive(wrong).begin(wrong).build();
    }

    private static void assertRush(Profile profile, double percent) {
        for (int hour = 0; hour < RUSH.size(); hour++) {
            assertThat(profile.hours().get(7 + hour).value())
                    .as("%d:00", 7 + hour)
                    .isCloseTo(RUSH.get(hour), withinPercentage(percent));
        }
    }
}
