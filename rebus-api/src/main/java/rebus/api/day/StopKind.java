package rebus.api.day;

/** What happens at a stop. */
public enum StopKind {
    /** The vehicle leaves its depot. */
    START,
    /** A party boards. */
    PICKUP,
    /** A party alights. */
    DROPOFF,
    /** The vehicle stands empty for a break. */
    BREAK,
    /** The vehicle is back. */
    END
}
