package rebus.core.route;

import rebus.api.plugin.Spreads;

/**
 * How far behind its plan a vehicle will be, in milliseconds, as it is followed along its route. The mean and variance grow
 * with each drive and each boarding, and drain away in waits, where they become the moments of a maximum (Clark 1961).
 */
public final class Lateness {
    final LatenessShape shape;
    double mean;
    double variance;

    private final double driveSpread;
    private final double handlingSpread;

    /** Of a vehicle that is known to be on time. */
    public Lateness(Spreads spreads) {
        shape = LatenessShape.of(spreads);
        driveSpread = spreads.drive();
        handlingSpread = spreads.handling();
    }

    void reset() {
        mean = 0;
        variance = 0;
    }

    /** A drive for which the plan allows some time, up to the start of service. Arriving early is negative lateness. */
    public void drive(double planned, double allowed) {
        double deviation = driveSpread * planned;
        mean -= allowed - planned;
        variance += deviation * deviation;
    }

    /** A boarding or alighting. */
    public void handle(double planned) {
        double deviation = handlingSpread * planned;
        variance += deviation * deviation;
    }

    /** The driver waits if less late than this. Gives the chance of not waiting, which is the share of lateness passed on. */
    public double waitUntil(double least) {
        double wait = least - mean;
        if (shape.isSurelyWithin(wait, variance)) {
            mean = least;
            variance = 0;
            return 0;
        }
        if (wait <= 0 && wait * wait >= shape.least * shape.least * variance) {
            return 1;
        }
        double deviation = Math.sqrt(variance);
        double z = wait / deviation;
        mean = least + deviation * shape.meanExcess(z);
        variance *= shape.varianceOfExcess(z);
        return shape.chanceAbove(z);
    }

    /** The chance of being later than this. */
    public double chanceBeyond(double margin) {
        return shape.exceeds(margin - mean, variance);
    }
}
