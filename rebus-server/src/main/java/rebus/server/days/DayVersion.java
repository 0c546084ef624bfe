package rebus.server.days;

import rebus.core.live.LiveDay;

/**
 * A day after so many stored commands.
 *
 * @param stamp that of the revision's entry
 */
public record DayVersion(long revision, long stamp, LiveDay live, DayNotes notes) {
    /** Whether both stand on the same stored entry, whatever time has passed since. */
    boolean hasEntryOf(DayVersion other) {
        return revision == other.revision && stamp == other.stamp;
    }

    /** With another live day, which is not stored yet. */
    public DayVersion with(LiveDay other) {
        return new DayVersion(revision, stamp, other, notes);
    }

    /** With other notes, which are not stored yet. */
    public DayVersion with(DayNotes others) {
        return new DayVersion(revision, stamp, live, others);
    }
}
