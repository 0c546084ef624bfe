package rebus.core.search;

import java.util.Arrays;

/**
 * The size of an ordinary step uphill, which sets the temperature, so that no weight needs the search to be tuned.
 * It follows a low quantile of the rises that it is shown, and so takes no notice of a few huge ones.
 */
final class CostScale {
    private static final double QUANTILE = 0.3;
    private static final int FIRST_SAMPLES = 15;
    private static final double DEAR = 10;
    private static final double PACE = 0.03;
    private static final double MOST_ABOVE_RISES = 4;

    private final double[] first = new double[FIRST_SAMPLES];
    private int samples;
    private double value;
    private double costPerRequest;

    /** From what cost a vehicle, or a ride by taxi, is worth a {@link AbsenceSearch}. */
    double dear() {
        return DEAR * value();
    }

    boolean isKnown() {
        return samples >= FIRST_SAMPLES;
    }

    double value() {
        return Math.max(value, Math.min(MOST_ABOVE_RISES * value, costPerRequest));
    }

    /** In a tight schedule only small rises are feasible, so the scale keeps up with a request's share of the legs and stops, within reason. */
    void observeCostPerRequest(double cost) {
        costPerRequest = cost;
    }

    void observeRise(double rise) {
        if (isKnown()) {
            value *= 1 + PACE * (rise > value ? QUANTILE : QUANTILE - 1);
        } else {
            first[samples++] = rise;
            Arrays.sort(first, 0, samples);
            value = first[(int) (QUANTILE * samples)];
        }
    }
}
