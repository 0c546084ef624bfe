package rebus.core.route;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import rebus.api.plugin.Spreads;

/**
 * The shape that lateness is taken to have: a log-normal number, moved and scaled to the mean 0 and the variance 1. It is
 * exact after one drive. A normal shape has too thin a tail, and would promise too much just where it matters.
 */
final class LatenessShape {
    private static final int STEPS = 512;

    /** The table reaches this many standard deviations of the logarithm each way. One case in 20,000 lies beyond each end. */
    private static final double REACH = 3.9;

    /** Shapes are shared by spreads that are equal to this many parts in one, and are no more skewed than that of 1. */
    private static final int GRADES = 50;

    private static final Map<Integer, LatenessShape> BY_GRADE = new ConcurrentHashMap<>();

    static final LatenessShape USUAL = of(Spreads.USUAL);

    /** It is all but sure to lie between these. */
    final double least;

    final double most;

    private final double stepsPerUnit;

    /** For each step z: the chance of exceeding z, and the mean and variance of the excess, counting none as 0. */
    private final double[] table = new double[3 * (STEPS + 2)];

    private LatenessShape(double spread) {
        double sigma = Math.sqrt(StrictMath.log1p(spread * spread));
        least = (StrictMath.exp(-sigma * (REACH + sigma / 2)) - 1) / spread;
        most = (StrictMath.exp(sigma * (REACH - sigma / 2)) - 1) / spread;
        stepsPerUnit = STEPS / (most - least);
        for (int step = 0; step < STEPS; step++) {
            double x = 1 + spread * (least + step / stepsPerUnit);
            double d = -StrictMath.log(x) / sigma - sigma / 2;
            double chance = normalBelow(d);
            double first = normalBelow(d + sigma);
            double second = (1 + spread * spread) * normalBelow(d + 2 * sigma);
            double mean = (first - x * chance) / spread;
            table[3 * step] = step == 0 ? 1 : chance;
            table[3 * step + 1] = mean;
            table[3 * step + 2] =
                    Math.max(0, (second - 2 * x * first + x * x * chance) / (spread * spread) - mean * mean);
        }
    }

    /** Handling is the shorter part of a route, so its spread counts half. */
    static LatenessShape of(Spreads spreads) {
        long grade = Math.round(GRADES * Math.max(spreads.drive(), spreads.handling() / 2));
        return BY_GRADE.computeIfAbsent(
                (int) Math.max(2, Math.min(GRADES, grade)), key -> new LatenessShape((double) key / GRADES));
    }

    /** The chance that a number of this shape, with the mean 0 and this variance, is greater than a margin. */
    double exceeds(double margin, double variance) {
        if (isSurelyWithin(margin, variance)) {
            return 0;
        }
        double z = margin / Math.sqrt(variance);
        return z <= least ? 1 : chanceAbove(z);
    }

    boolean isSurelyWithin(double margin, double variance) {
        return margin >= 0 && margin * margin >= most * most * variance;
    }

    /** This and the next two are for a z from {@link #least} to {@link #most}. */
    double chanceAbove(double z) {
        return read(z, 0);
    }

    double meanExcess(double z) {
        return read(z, 1);
    }

    double varianceOfExcess(double z) {
        return read(z, 2);
    }

    private double read(double z, int column) {
        double position = (z - least) * stepsPerUnit;
        int step = (int) position;
        double low = table[3 * step + column];
        return low + (position - step) * (table[3 * step + 3 + column] - low);
    }

    /** By Marsaglia's (2004) series. */
    private static double normalBelow(double x) {
        double sum = 0;
        double term = x;
        for (int odd = 3; sum + term != sum; odd += 2) {
            sum += term;
            term *= x * x / odd;
        }
        return 0.5 + sum * StrictMath.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
    }
}
