package rebus.api.plugin;

import java.time.Duration;
import java.util.Optional;
import rebus.api.day.Request;

/** What a measure of difficulty can know. The engine implements it. */
public interface DifficultyContext extends DayContext {
    /** The tightest limit that the constraints in force put on a request's ride; empty if there is none. */
    Optional<Duration> longestRide(Request request);
}
