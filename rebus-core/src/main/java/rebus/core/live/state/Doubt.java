package rebus.core.live.state;

/**
 * Something that makes a report unlikely.
 *
 * @param report the stop that was reported
 * @param stop the stop that is in doubt
 */
public record Doubt(Kind kind, StopId report, StopId stop) {
    public enum Kind {
        /** The report came long before the stop was due. It counts all the same. */
        TOO_EARLY,
        /** The latest report came sooner after the one before than the drive allows, as by a double tap. It counts all the same. */
        TOO_SOON,
        /** The report does not count, since it would have riders carried who cannot have been. */
        HELD,
        /** The report counts, but this earlier stop cannot have been made by then, and is still to be driven. */
        PASSED_OVER
    }
}
