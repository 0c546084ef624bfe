package rebus.core.live.state;

import rebus.api.day.ClockTime;

/**
 * Where a vehicle has driven in vain, as for a no-show.
 *
 * @param place the id of the place
 * @param from when it can drive on
 */
public record Whereabouts(String place, ClockTime from) {}
