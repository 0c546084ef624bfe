package rebus.core.outcome;

import java.util.Optional;
import java.util.OptionalDouble;
import rebus.api.day.Break;
import rebus.api.day.Job;
import rebus.api.day.Promise;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Window;
import rebus.api.plan.Stop;
import rebus.core.problem.Nodes;
import rebus.core.route.Router;

/** The chances that the stops of a router's timed draft keep their limits. It is valid until the router times another. */
public final class Chances {
    /** Chances are published in thousandths: the forecast is no finer. */
    private static final double PARTS = 1000;

    private final Router router;
    private final Nodes nodes;
    private final int made;

    /** @param made how many of the stops that the route shows have been made */
    public Chances(Router router, int made) {
        this.router = router;
        nodes = router.problem.nodes;
        this.made = made + router.draft.shift().hiddenEnds();
        router.forecast.run(this.made);
    }

    /** The window that a stop is judged by: a pickup's promise, or else its own. */
    public Optional<Window> window(int position) {
        int node = router.draft.node[position];
        Job job = nodes.job[node];
        if (job instanceof Request request) {
            return nodes.kind[node] == StopKind.PICKUP
                    ? request.promise().map(Promise::window).or(request::pickup)
                    : request.dropoff();
        }
        return job instanceof Break pause ? Optional.of(pause.window()) : Optional.empty();
    }

    /** That service starts by the close of its {@link #window}. */
    public double onTime(int position) {
        return window(position).map(window -> by(position, window)).orElse(1.0);
    }

    double by(int position, Window window) {
        return 1 - router.forecast.chanceAfter(position, window.closes().millis());
    }

    /** That the ride which ends at a position keeps its limit; empty if there is none. */
    public OptionalDouble ride(int position) {
        int node = router.draft.node[position];
        return nodes.isRider(node) && nodes.stated.ride[node] != Nodes.NO_LIMIT
                ? OptionalDouble.of(1 - router.forecast.chanceOfLongRide(position))
                : OptionalDouble.empty();
    }

    /** Gives its chances to the stop of a job, unless it has been made. */
    public Stop.Builder addTo(Stop.Builder stop, int position) {
        if (position >= made && nodes.job[router.draft.node[position]] != null) {
            stop.onTimeChance(rounded(onTime(position)));
            ride(position).ifPresent(chance -> stop.rideChance(rounded(chance)));
        }
        return stop;
    }

    private static double rounded(double chance) {
        return Math.round(chance * PARTS) / PARTS;
    }
}
