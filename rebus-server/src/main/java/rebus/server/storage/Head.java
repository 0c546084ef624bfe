package rebus.server.storage;

import java.time.Instant;

/**
 * Where a stored day stands.
 *
 * @param revision that of its last entry
 * @param stamp that of its last entry
 */
public record Head(long key, String name, Instant created, long revision, long stamp) {
    /** Tells it from every other day that had its name. The key alone does not, as a standby may give it out again. */
    public boolean isSameDay(Head other) {
        return key == other.key && created.equals(other.created);
    }
}
