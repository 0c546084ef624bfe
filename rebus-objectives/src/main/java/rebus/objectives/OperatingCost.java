package rebus.objectives;

import java.util.List;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Vehicle;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;

/** The costs that the day gives for its vehicles. Hours are split into driving and standing, since driving can be tabulated. */
public final class OperatingCost extends DeclaredPlugin implements CostTerm {

    /** For the service loader. */
    public OperatingCost() {
        super("operating-cost", "Each own vehicle's fixedCost, costPerHour and costPerKm.");
    }

    @Override
    public void bind(CostContext context) {
        List<FleetVehicle> fleet = context.day().vehicles();
        boolean paysForTime = fleet.stream().anyMatch(vehicle -> vehicle.costPerHour() > 0);
        if (fleet.stream().anyMatch(vehicle -> vehicle.fixedCost() > 0)) {
            context.useCost(vehicle -> vehicle instanceof FleetVehicle own ? own.fixedCost() : 0);
        }
        if (fleet.stream().anyMatch(vehicle -> vehicle.costPerKm() > 0)) {
            context.legCost(OperatingCost::perKm, (rate, leg) -> rate * leg.km());
        }
        if (paysForTime) {
            context.drivingCost(OperatingCost::perMinute);
            context.routePrices((vehicle, prices) -> prices.standing(perMinute(vehicle)));
        }
    }

    private static double perMinute(Vehicle vehicle) {
        return vehicle instanceof FleetVehicle own ? own.costPerHour() / 60 : 0;
    }

    private static double perKm(Vehicle vehicle) {
        return vehicle instanceof FleetVehicle own ? own.costPerKm() : 0;
    }
}
