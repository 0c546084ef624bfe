package rebus.objectives;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Request;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.LaterAddition;

/** A sum of squares is least when the numbers are equal. Each group of vehicles has its own share. */
public final class Balance extends DeclaredPlugin implements CostTerm, LaterAddition {
    /** Not all requests go by the own fleet, so the term must bite somewhat below an even share. */
    private static final double FREE_PART = 0.75;

    /** For the service loader. */
    public Balance() {
        super(
                "balance",
                "For each vehicle, the square of the requests that it carries beyond three quarters of an even share.");
    }

    @Override
    public void bind(CostContext context) {
        Map<Optional<String>, Long> requests =
                context.day().requests().stream().collect(Collectors.groupingBy(Request::group, Collectors.counting()));
        Map<Optional<String>, Long> vehicles = context.day().vehicles().stream()
                .collect(Collectors.groupingBy(FleetVehicle::group, Collectors.counting()));
        Map<Optional<String>, Double> free = new HashMap<>();
        vehicles.forEach(
                (group, count) -> free.put(group, Math.floor(FREE_PART * requests.getOrDefault(group, 0L) / count)));
        context.<FleetVehicle>totalCost(
                (route, amounts) -> {
                    if (route.vehicle() instanceof FleetVehicle own) {
                        amounts.add(own, route.requests().size());
                    }
                },
                (vehicle, carried) -> {
                    double beyond = Math.max(0, carried - free.getOrDefault(vehicle.group(), 0.0));
                    return beyond * beyond;
                });
    }
}
