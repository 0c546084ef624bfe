package rebus.core.live.routing;

import rebus.core.live.snapshot.RunningDay;

/** A day with a request in a route, and what that adds to the cost. The request's booking is as it was.
 *
 * @param displaces whether another rider was placed anew for it
 */
public record Placed(RunningDay live, double cost, boolean displaces) {
    Placed then(Placed later) {
        return new Placed(later.live, cost + later.cost, true);
    }
}
