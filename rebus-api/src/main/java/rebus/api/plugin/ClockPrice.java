package rebus.api.plugin;

import rebus.api.day.ClockTime;
import rebus.api.day.Window;

/**
 * Takes a price on the time at which service starts. Each call adds to it, so it is convex: a further minute never costs
 * less than the last. Rates are finite and not negative. The engine implements it; it is valid only during the call.
 */
public interface ClockPrice {
    /** Charges each minute before a time. */
    ClockPrice before(ClockTime time, double perMinute);

    /** Charges each minute after a time. */
    ClockPrice after(ClockTime time, double perMinute);

    /** Charges the square of the minutes before a time. */
    ClockPrice squaredBefore(ClockTime time, double rate);

    /** Charges the square of the minutes after a time. */
    ClockPrice squaredAfter(ClockTime time, double rate);

    /** Charges each minute before a window opens or after it closes. */
    default ClockPrice outside(Window window, double perMinute) {
        return before(window.opens(), perMinute).after(window.closes(), perMinute);
    }
}
