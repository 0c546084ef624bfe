package rebus.api.plugin;

/** Takes the prices on the times of one vehicle's routes. The engine implements it; it is valid only during the call. */
public interface RoutePrices {
    /** Each route, from its first stop to its last. */
    DurationPrice length();

    /** Each wait with nobody aboard, from arriving at a stop to the start of its service. */
    DurationPrice waitEmpty();

    /** Each wait with a rider aboard. */
    DurationPrice waitAboard();

    /** Each boarding and each alighting. */
    DurationPrice handling();

    /** Each break. */
    DurationPrice breaks();

    /** Charges each minute of a route that is not driving. With a leg cost for the rest, the search sees more than with a price on {@link #length()}. */
    default void standing(double perMinute) {
        waitEmpty().perMinute(perMinute);
        waitAboard().perMinute(perMinute);
        handling().perMinute(perMinute);
        breaks().perMinute(perMinute);
    }
}
