package rebus.studies.calibration;

import rebus.api.day.Traffic;

/**
 * How long a leg should take: its handling times a factor, and then its drive through the hours as {@link Traffic} defines
 * it, each with independent noise. For one thread.
 */
final class LegModel {
    /** A service day goes on after midnight. The last hour has no end. */
    static final int HOURS = 30;

    /** Indexes of {@link #unknowns}. */
    static final int BOARDING = 0;

    static final int ALIGHTING = 1;

    private static final int FIRST_HOUR = 2;
    private static final double HOUR = 3600;

    /** The scale of the Cauchy distribution that stands for wrong reports and standing by. */
    private static final double WRONG_SECONDS = 1800;

    /** The logarithms of the two handling factors, and of each profile's factors by hour. */
    final double[] unknowns;

    double driveVariance;
    double handlingVariance;

    /** The rest is of the leg that was last {@linkplain #expect expected}. This is how its time changes with the unknowns. */
    final NormalEquations.Row gradient = new NormalEquations.Row(FIRST_HOUR + HOURS);

    double handling;
    double drive;
    double residual;

    /** The variance that is left without any delay: that of rounding, and a little so that it is never zero. */
    double leastVariance;

    double variance;

    LegModel(int profiles) {
        unknowns = new double[FIRST_HOUR + profiles * HOURS];
    }

    static int indexOf(int profile, int hour) {
        return FIRST_HOUR + profile * HOURS + hour;
    }

    static int hourOf(double seconds) {
        return (int) Math.min(HOURS - 1, seconds / HOUR);
    }

    double factor(int index) {
        return Math.exp(unknowns[index]);
    }

    void expect(Leg leg, int profile) {
        int handled = leg.boarding() > 0 ? BOARDING : ALIGHTING;
        handling = (leg.boarding() + leg.alighting()) * factor(handled);
        gradient.cleared().with(handled, handling);
        double now = leg.start() + handling;
        double factor = 1;
        double left = leg.usualDrive();
        for (int hour = hourOf(now); left > 0; hour++) {
            factor = factor(indexOf(profile, hour));
            double covered = hour == HOURS - 1 ? left : Math.min(left, ((hour + 1) * HOUR - now) / factor);
            gradient.with(indexOf(profile, hour), covered);
            now += covered * factor;
            left -= covered;
        }
        // What a slower hour leaves undone is made up at the pace of the last.
        for (int entry = 1; entry < gradient.size; entry++) {
            gradient.value[entry] *= factor;
        }
        drive = now - leg.start() - handling;
        residual = leg.took() - handling - drive;
        leastVariance = 4 + leg.resolution() * leg.resolution() / 6;
        variance = leastVariance + driveVariance * drive * drive + handlingVariance * handling * handling;
    }

    /** The chance that the leg's time is true, if this share of such legs have wrong ones. True times are log-normal. */
    double trust(Leg leg, double shareWrong) {
        // Rounding can make a short leg take no time at all.
        double shift = 2 * leg.resolution();
        double took = leg.took() + shift;
        if (took <= 0) {
            return 0;
        }
        double mean = handling + drive + shift;
        double logVariance = Math.log1p(variance / (mean * mean));
        double logResidual = Math.log(took / mean) + logVariance / 2;
        double ifTrue = (1 - shareWrong)
                * Math.exp(-logResidual * logResidual / (2 * logVariance))
                / (took * Math.sqrt(2 * Math.PI * logVariance));
        double ifWrong = shareWrong * WRONG_SECONDS / (Math.PI * (WRONG_SECONDS * WRONG_SECONDS + residual * residual));
        return ifTrue / (ifTrue + ifWrong);
    }
}
