package rebus.core.settings;

/** Which of a route's feasible timings is published. */
public enum Timing {
    /** The least solution. */
    EARLIEST,
    /** The greatest solution. */
    LATEST,
    /** The least waiting with riders aboard, then nearness to the desired times, then earliness. */
    DESIRED,
    /** The one that costs least: exactly by the prices on time, and by a search for stop and route shapes. */
    CHEAPEST
}
