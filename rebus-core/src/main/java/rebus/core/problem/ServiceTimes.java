package rebus.core.problem;

import java.util.List;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.core.binding.ExtraTimes;

/** {@link Nodes#service} and {@link Nodes#gap} in vehicles in which constraints make boarding and alighting take alike longer. */
final class ServiceTimes {
    final int[] service;
    final int[] gap;
    private final List<ExtraTimes.Handling> extras;

    ServiceTimes(int[] service, int[] gap, List<ExtraTimes.Handling> extras) {
        this.service = service;
        this.gap = gap;
        this.extras = extras;
    }

    /** Adds the extra times to a request's nodes. A limit on the ride counts from the end of boarding, so its gap grows too. */
    void addExtras(Request request, int pickup) {
        for (ExtraTimes.Handling extra : extras) {
            int node = extra.stop() == StopKind.PICKUP ? pickup : pickup + 1;
            setService(
                    node,
                    (int) Math.min(Nodes.HORIZON, service[node] + extra.millis().applyAsLong(request)),
                    node == pickup);
        }
    }

    void setService(int node, int millis, boolean isPickup) {
        if (isPickup && gap[node + 1] != Nodes.NO_LIMIT) {
            gap[node + 1] += millis - service[node];
        }
        service[node] = millis;
    }
}
