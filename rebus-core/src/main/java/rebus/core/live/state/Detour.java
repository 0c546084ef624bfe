package rebus.core.live.state;

import rebus.api.day.ClockTime;

/**
 * A drive in vain, as to a no-show. It is no stop of its route.
 *
 * @param after how many of the route's stops came before it: at least one, and all committed
 * @param place the id of the place
 * @param left when the vehicle could drive on from there
 */
public record Detour(int after, String place, ClockTime left) {}
