package rebus.api.day;

import java.time.Duration;
import rebus.api.BadInputException;

/**
 * A stretch of the day, both ends included.
 *
 * @param opens its first moment
 * @param closes its last moment
 */
public record Window(ClockTime opens, ClockTime closes) {
    /** Refuses a window that closes before it opens as bad input. */
    public Window {
        if (closes.millis() < opens.millis()) {
            throw new BadInputException(
                    "",
                    "the window closes at " + closes + ", before it opens at " + opens
                            + "; swap the two, or count on past midnight, as in 24:30");
        }
    }

    /** From two times as {@link ClockTime#parse} reads them. */
    public static Window of(String opens, String closes) {
        return new Window(ClockTime.parse(opens), ClockTime.parse(closes));
    }

    /** Whether the time lies within it. */
    public boolean contains(ClockTime time) {
        return opens.millis() <= time.millis() && time.millis() <= closes.millis();
    }

    /** The time from opening to closing. */
    public Duration width() {
        return Duration.ofMillis(closes.millis() - opens.millis());
    }

    @Override
    public String toString() {
        return opens + "-" + closes;
    }
}
