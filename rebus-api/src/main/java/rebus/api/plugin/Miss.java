package rebus.api.plugin;

/** A way in which a delay can let a rider down. Since version 1.1 of the API. */
public enum Miss {
    /** Boarding starts after its window or promise has closed. */
    PICKUP,
    /** Alighting starts after its window has closed. */
    APPOINTMENT,
    /** The ride is longer than its limit. */
    RIDE
}
