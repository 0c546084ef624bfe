package rebus.core.binding;

import rebus.api.plugin.Leg;

/** A leg as the engine shows it. Of a driving cost, its least time is tabulated, and the rest is charged when the route is timed. */
public interface DrivenLeg extends Leg {
    /** No more than it takes at any hour. */
    double leastMinutes();
}
