package rebus.studies.calibration;

/**
 * What the evidence says of one figure.
 *
 * @param value the most likely one
 * @param error its standard error
 * @param legs how many it rests on. A drive that spans two hours counts in part for each.
 */
public record Estimate(double value, double error, int legs) {
    static final Estimate NONE = new Estimate(1, Double.POSITIVE_INFINITY, 0);
}
