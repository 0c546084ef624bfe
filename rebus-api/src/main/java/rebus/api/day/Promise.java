package rebus.api.day;

import rebus.api.BadInputException;

/**
 * What a rider was told about the pickup. It holds besides the request's own windows.
 *
 * @param window when boarding will start
 * @param time the time named to the rider, from which deviation is measured
 */
public record Promise(Window window, ClockTime time) {
    /** Refuses a time outside the window as bad input. */
    public Promise {
        if (!window.contains(time)) {
            throw new BadInputException(
                    "", "the promised time " + time + " is outside the promised window " + window + "; move it inside");
        }
    }
}
