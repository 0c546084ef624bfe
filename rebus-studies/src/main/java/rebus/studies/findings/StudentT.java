package rebus.studies.findings;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Student's t distribution, by its finite series for whole degrees of freedom. */
final class StudentT {
    private static final Map<Integer, Double> CRITICAL = new ConcurrentHashMap<>();
    private static final int HALVINGS = 50;

    private StudentT() {}

    /** The t that 95% of the distribution lies within, on both sides of zero. */
    static double critical95(int freedom) {
        return CRITICAL.computeIfAbsent(freedom, StudentT::bisect);
    }

    private static double bisect(int freedom) {
        double low = 0;
        double high = Math.PI / 2;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double angle = (low + high) / 2;
            if (within(angle, freedom) < 0.95) {
                low = angle;
            } else {
                high = angle;
            }
        }
        return Math.sqrt(freedom) * StrictMath.tan(low);
    }

    /** The probability of a t within {@code sqrt(freedom) * tan(angle)} of zero. */
    private static double within(double angle, int freedom) {
        double cos = StrictMath.cos(angle);
        boolean odd = freedom % 2 == 1;
        double term = odd ? cos : 1;
        double sum = 0;
        for (int power = odd ? 1 : 0; power <= freedom - 2; power += 2) {
            sum += term;
            term *= cos * cos * (power + 1) / (power + 2);
        }
        double series = StrictMath.sin(angle) * sum;
        return odd ? 2 / Math.PI * (angle + series) : series;
    }
}
