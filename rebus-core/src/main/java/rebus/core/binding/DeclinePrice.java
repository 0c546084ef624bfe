package rebus.core.binding;

import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import rebus.api.day.Request;

/** What one term charges for leaving a request out. */
public final class DeclinePrice {
    private static final double MUST_BE_SERVED = -1;
    private static final double LARGEST = 1e12;

    private final int term;
    private final double weight;
    private final Caller plugin;
    private final ToDoubleFunction<Request> function;

    DeclinePrice(int term, double weight, Caller plugin, Probe probe, Function<Request, OptionalDouble> cost) {
        this.term = term;
        this.weight = weight;
        this.plugin = plugin;
        function = probe.around(plugin, "decline cost", (Request request) -> checked(request, cost.apply(request)));
    }

    private double checked(Request request, OptionalDouble cost) {
        if (cost.isPresent() && !(cost.getAsDouble() >= 0 && cost.getAsDouble() <= LARGEST)) {
            throw plugin.breach("gave " + cost.getAsDouble() + " as its decline cost for " + request
                    + ", but it must be from 0 to 1e12");
        }
        return cost.orElse(MUST_BE_SERVED);
    }

    /** The index of its term. */
    public int term() {
        return term;
    }

    /** The name of its term. */
    public String name() {
        return plugin.name();
    }

    /** The weighted cost; empty if this term does not let the request be left out. */
    public OptionalDouble of(Request request) {
        double cost = plugin.get("decline cost", () -> function.applyAsDouble(request));
        return cost == MUST_BE_SERVED ? OptionalDouble.empty() : OptionalDouble.of(weight * cost);
    }
}
