package rebus.studies.findings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rebus.studies.design.Brief;
import rebus.studies.design.Measure;
import rebus.studies.design.Run;
import rebus.studies.design.StudyFile;
import rebus.studies.running.Result;

final class FindingsTest {
    @Test
    void pairingCancelsWhatTheDaysHaveInCommon() {
        Findings findings = findings(
                "days: {count: 3}",
                cost(0, 0, 1, 10),
                cost(0, 1, 1, 50),
                cost(0, 2, 1, 90),
                cost(1, 0, 1, 12),
                cost(1, 1, 1, 52),
                cost(1, 2, 1, 92));

        assertThat(findings.mean(1, Measure.COST).margin()).isGreaterThan(90);
        assertThat(findings.difference(1, 0, Measure.COST)).isEqualTo(new Estimate(2, 0));
        assertThat(findings.shareLowest(0, Measure.COST).mean()).isEqualTo(1);
    }

    @Test
    void aFailedRunTakesItsPartnerOutOfTheDifference() {
        Findings findings = findings(
                "days: {count: 3}",
                cost(0, 0, 1, 10),
                cost(0, 1, 1, 1000),
                cost(1, 0, 1, 13),
                new Result(new Run(1, 1, 1), Map.of(), "broke", false));

        assertThat(findings.difference(1, 0, Measure.COST).mean()).isEqualTo(3);
        assertThat(findings.failed()).hasSize(1);
        assertThat(findings.missing()).isEqualTo(2);
    }

    @Test
    void seedsOfOneDayAreOneSampleUnlessThereIsNoOtherDay() {
        Findings twoDays = findings(
                "days: {count: 2}\nseeds: [1, 2]",
                cost(0, 0, 1, 1),
                cost(0, 0, 2, 3),
                cost(0, 1, 1, 5),
                cost(0, 1, 2, 7));
        Findings oneDay = findings("days: {count: 1}\nseeds: [1, 2]", cost(0, 0, 1, 1), cost(0, 0, 2, 3));

        assertThat(twoDays.mean(0, Measure.COST).margin()).isCloseTo(12.706 * 2, within(0.01));
        assertThat(oneDay.mean(0, Measure.COST).margin()).isCloseTo(12.706, within(0.01));
    }

    private static Result cost(int variant, int day, long seed, double cost) {
        return Result.of(new Run(variant, day, seed), Map.of("cost", cost));
    }

    private static Findings findings(String days, Result... results) {
        var brief = new Brief("s.yaml", days + "\ngrid: {vehicles: [1, 2]}", "default", null, null, null);
        return new Findings(StudyFile.read(brief), Measure.ALL, List.of(results));
    }
}
