package rebus.studies.findings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class EstimateTest {
    @ParameterizedTest
    @CsvSource({"1, 12.706", "2, 4.303", "3, 3.182", "4, 2.776", "9, 2.262", "30, 2.042", "1000, 1.962"})
    void criticalValuesAreThoseOfThePrintedTables(int freedom, double t) {
        assertThat(StudentT.critical95(freedom)).isCloseTo(t, within(0.001));
    }

    @Test
    void theMarginIsTTimesTheStandardError() {
        Estimate estimate = Estimate.of(2, 4, 9);

        assertThat(estimate.mean()).isEqualTo(5);
        assertThat(estimate.margin()).isCloseTo(4.303 * Math.sqrt(13.0 / 3), within(0.01));
    }

    @Test
    void oneSampleProvesNothing() {
        assertThat(Estimate.of(5).margin()).isNaN();
        assertThat(Estimate.of(5).isAbove(0)).isFalse();
        assertThat(Estimate.of().mean()).isNaN();
    }

    @Test
    void theFrontierKeepsTiesAndDropsWhatIsDominatedOrUnknown() {
        double[] first = {3, 1, 2, 2, 3, Double.NaN, 1};
        double[] second = {1, 5, 2, 2, 2, 0, 6};

        assertThat(Frontier.of(first, second)).containsExactly(1, 2, 3, 0);
    }
}
