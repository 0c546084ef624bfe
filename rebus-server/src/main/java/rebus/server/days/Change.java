package rebus.server.days;

import rebus.core.live.LiveDay;

/** A command that is durable: the day just before it and after it. They are the same if it had nothing to do. */
public record Change(long revision, LiveDay before, LiveDay after) {
    /** Whether the command did anything. */
    public boolean isNew() {
        return !after.equals(before);
    }
}
