package rebus.core.live.state;

import java.time.Duration;
import java.util.List;

/**
 * How travel differs from the day's own.
 *
 * @param factor multiplies every time but those of the drives
 * @param drives the times that have been set between given places
 */
public record Traffic(double factor, List<Drive> drives) {
    /** As the day has it. */
    public static final Traffic NORMAL = new Traffic(1, List.of());

    /**
     * The time from one place to another, at speed factor 1.
     *
     * @param from the id of a place
     * @param to the id of a place
     * @param time how long it takes
     */
    public record Drive(String from, String to, Duration time) {}
}
