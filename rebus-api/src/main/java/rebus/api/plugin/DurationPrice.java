package rebus.api.plugin;

import java.time.Duration;

/**
 * Takes a price on how long something lasts. Each call adds to it, so it is convex: a further minute never costs less than
 * the last. Rates are finite and not negative. The engine implements it; it is valid only during the call.
 */
public interface DurationPrice {
    /** Charges each minute. */
    default DurationPrice perMinute(double rate) {
        return beyond(Duration.ZERO, rate);
    }

    /** Charges each minute beyond a length, which is not negative. */
    DurationPrice beyond(Duration length, double perMinute);

    /** Charges the square of the minutes beyond a length, which is not negative. */
    DurationPrice squaredBeyond(Duration length, double rate);
}
