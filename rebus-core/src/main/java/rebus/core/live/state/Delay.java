package rebus.core.live.state;

/**
 * The fact that a vehicle is running late.
 *
 * @param from it has not reached the stops that were to begin from this time on
 * @param until it sets out for the first of those no earlier than this
 */
public record Delay(long millis, long from, long until) {}
