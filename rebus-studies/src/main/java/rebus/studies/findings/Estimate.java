package rebus.studies.findings;

import java.util.Arrays;

/**
 * A mean and its 95% confidence interval.
 *
 * @param mean the mean; NaN if there is no sample
 * @param margin half the interval's width; NaN if one sample gives none
 */
public record Estimate(double mean, double margin) {
    /** Where no run gave the figure. */
    public static final Estimate UNKNOWN = new Estimate(Double.NaN, Double.NaN);

    /** From independent samples. */
    static Estimate of(double... samples) {
        double mean = Arrays.stream(samples).average().orElse(Double.NaN);
        double squares = Arrays.stream(samples)
                .map(sample -> (sample - mean) * (sample - mean))
                .sum();
        int freedom = samples.length - 1;
        return withError(mean, Math.sqrt(squares / freedom / samples.length), freedom);
    }

    /** From a standard error with this many degrees of freedom. */
    public static Estimate withError(double mean, double standardError, int freedom) {
        return new Estimate(mean, freedom < 1 ? Double.NaN : StudentT.critical95(freedom) * standardError);
    }

    /** Whether the whole interval lies below a value. */
    public boolean isBelow(double value) {
        return mean + margin < value;
    }

    /** Whether the whole interval lies above a value. */
    public boolean isAbove(double value) {
        return mean - margin > value;
    }
}
