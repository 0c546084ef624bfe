package rebus.core.binding;

import org.jspecify.annotations.Nullable;
import rebus.api.day.StopKind;

/**
 * One constraint's limit on a request, in milliseconds.
 *
 * @param stop whose start of service lies between least and most; null for a limit on the ride
 */
public record Limit(String rule, @Nullable StopKind stop, long least, long most) {}
