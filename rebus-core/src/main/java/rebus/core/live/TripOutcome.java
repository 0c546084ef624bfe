package rebus.core.live;

/** How a trip has ended. */
public enum TripOutcome {
    /** The rider was carried. */
    COMPLETED,
    /** It was withdrawn. */
    CANCELLED,
    /** The rider was not there. */
    NO_SHOW,
    /** It was accepted, but no vehicle came. */
    MISSED,
    /** It never found room. */
    DENIED
}
