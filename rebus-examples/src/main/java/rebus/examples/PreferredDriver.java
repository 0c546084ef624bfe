package rebus.examples;

import java.util.Optional;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.Parameter;

/** An assignment cost. Requests may name a {@code preferredDriver}, and vehicles their {@code driver}. */
public final class PreferredDriver extends DeclaredPlugin implements CostTerm {
    static final Parameter<Double> PENALTY = Parameter.number("penalty", 20, "For a ride with another driver");

    public PreferredDriver() {
        super("preferred-driver", "Riders keep the driver they know.", PENALTY);
    }

    @Override
    public void bind(CostContext context) {
        double penalty = context.get(PENALTY);
        context.assignmentCost((vehicle, request) -> {
            Optional<String> preferred = request.attributes().text("preferredDriver");
            return preferred.isEmpty() || preferred.equals(vehicle.attributes().text("driver")) ? 0 : penalty;
        });
    }
}
