package rebus.api.day;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;

/** What a rider was told about the pickup. It holds besides the request's own windows. */
public final class Promise {
    private final Window window;
    private final ClockTime time;

    private Promise(Window window, ClockTime time) {
        this.window = window;
        this.time = time;
    }

    /** Refuses a time outside the window as bad input. */
    public static Promise of(Window window, ClockTime time) {
        if (!window.contains(time)) {
            throw new BadInputException(
                    "", "the promised time " + time + " is outside the promised window " + window + "; move it inside");
        }
        return new Promise(window, time);
    }

    /** When boarding will start: {@code promised} in a day file. */
    public Window window() {
        return window;
    }

    /** The time named to the rider, from which deviation is measured: {@code promisedTime} in a day file. */
    public ClockTime time() {
        return time;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Promise that && window.equals(that.window) && time.equals(that.time);
    }

    @Override
    public int hashCode() {
        return Objects.hash(window, time);
    }

    @Override
    public String toString() {
        return time + " in " + window;
    }
}
