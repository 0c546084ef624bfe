package rebus.server.access;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a token allows.
 *
 * @param id names the token without giving it away
 * @param day a driver's day
 * @param vehicle a driver's vehicle
 */
public record Grant(
        String id,
        Role role,
        String label,
        @Nullable String day,
        @Nullable String vehicle,
        Instant created) {}
