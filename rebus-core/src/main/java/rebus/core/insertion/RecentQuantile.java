package rebus.core.insertion;

import java.util.Arrays;

/** A quantile of the last few hundred values, worked out anew now and then. */
final class RecentQuantile {
    private static final int KEPT = 512;

    private final double share;
    private double[] values = new double[0];
    private long seen;
    private double quantile;

    RecentQuantile(double share, double untilKnown) {
        this.share = share;
        quantile = untilKnown;
    }

    double value() {
        return quantile;
    }

    void add(double value) {
        if (values.length == 0) {
            values = new double[KEPT];
        }
        values[(int) (seen++ % KEPT)] = value;
        if (seen % (KEPT / 4) == 0) {
            double[] sorted = Arrays.copyOf(values, (int) Math.min(seen, KEPT));
            Arrays.sort(sorted);
            quantile = sorted[(int) (share * sorted.length)];
        }
    }
}
