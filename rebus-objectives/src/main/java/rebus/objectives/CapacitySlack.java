package rebus.objectives;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import rebus.api.day.Load;
import rebus.api.day.StopKind;
import rebus.api.day.Vehicle;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.Parameter;

/** The paper's capacity utilisation. */
public final class CapacitySlack extends DeclaredPlugin implements CostTerm {
    private static final Parameter<Map<String, Double>> PER_KIND =
            Parameter.numbersByName("perKind", "For the square of the free units of a kind of space");

    /** For the service loader. */
    public CapacitySlack() {
        super("capacity-slack", "The square of the space left free after each pickup and drop-off.", PER_KIND);
    }

    @Override
    public void bind(CostContext context) {
        Map<String, Double> perKind = context.get(PER_KIND);
        if (perKind.values().stream().anyMatch(rate -> rate > 0)) {
            Slack slack = new Slack(perKind);
            context.stopCost(stop -> stop.kind() == StopKind.BREAK ? 0 : slack.of(stop.vehicle(), stop.load()));
        }
    }

    /** Remembers its answers: seating a load is dear, and a day has few different loads. */
    private static final class Slack {
        private final Map<String, Double> perKind;
        private final Map<Vehicle, Map<Load, Double>> known = new ConcurrentHashMap<>();

        Slack(Map<String, Double> perKind) {
            this.perKind = perKind;
        }

        double of(Vehicle vehicle, Load load) {
            Map<Load, Double> ofVehicle = known.get(vehicle);
            if (ofVehicle == null) {
                ofVehicle = known.computeIfAbsent(vehicle, unused -> new ConcurrentHashMap<>());
            }
            Double cost = ofVehicle.get(load);
            if (cost == null) {
                cost = vehicle.spaceLeft(load).stream()
                        .mapToDouble(this::priceOf)
                        .min()
                        .orElse(0);
                ofVehicle.put(load, cost);
            }
            return cost;
        }

        private double priceOf(Load free) {
            double cost = 0;
            for (String kind : free.kinds()) {
                cost += perKind.getOrDefault(kind, 0.0) * free.units(kind) * free.units(kind);
            }
            return cost;
        }
    }
}
