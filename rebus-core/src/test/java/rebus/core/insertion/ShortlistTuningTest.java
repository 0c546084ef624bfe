package rebus.core.insertion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ShortlistTuningTest {
    private static final double ANY = Double.POSITIVE_INFINITY;

    private final ShortlistTuning tuning = new ShortlistTuning(1);

    @Test
    void theListGrowsToWhereTheWinnersAreAndShrinksWhenTheOrderIsRight() {
        tuning.setScale(10);

        audit(11, ANY, 10);
        assertThat(tuning.width()).isEqualTo(12);

        audit(0, ANY, 2000);
        assertThat(tuning.width()).isEqualTo(1);
    }

    @Test
    void aWinnerThatIsOverTheBudgetIsNoLoss() {
        tuning.setScale(10);

        audit(11, 5, 10);

        assertThat(tuning.width()).isEqualTo(1);
    }

    @Test
    void drivingIsChargedOnlyAtARateThatItNearlyAlwaysCosts() {
        for (int driving = 1; driving <= 1000; driving++) {
            tuning.observeRate(0.5 * driving + (driving % 2 == 0 ? 100 : 0), driving);
        }
        assertThat(tuning.perMilli()).isEqualTo(0.5);

        for (int driving = 1; driving <= 1000; driving++) {
            tuning.observeRate(driving % 2 == 0 ? driving : -driving, driving);
        }
        assertThat(tuning.perMilli()).isZero();
    }

    @Test
    void keysAreNotTrustedUntilTheirErrorIsKnown() {
        assertThat(tuning.leastError()).isNegative().isInfinite();

        for (int index = 0; index < 1000; index++) {
            tuning.observeError(index % 10 == 0 ? -50 : index % 10 < 5 ? 2 : 30);
        }

        assertThat(tuning.leastError()).isEqualTo(2);
    }

    /** Lists in which all cost 20 but the winner, which costs 10. */
    private void audit(int winner, double budget, int times) {
        double[] costs = new double[Shortlist.CAPACITY];
        Arrays.fill(costs, 20);
        costs[winner] = 10;
        for (int audit = 0; audit < times; audit++) {
            tuning.observeCosts(costs, costs.length, budget);
        }
    }
}
