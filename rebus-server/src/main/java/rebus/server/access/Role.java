package rebus.server.access;

/** What the holder of a token is. */
public enum Role {
    /** Reads and changes everything. */
    DISPATCHER,
    /** Reads every day, and changes nothing. */
    VIEWER,
    /** Reads the route of one vehicle on one day, and reports on it. */
    DRIVER
}
