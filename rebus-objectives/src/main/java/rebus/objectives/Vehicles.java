package rebus.objectives;

import rebus.api.day.FleetVehicle;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;

/** Counts routes, so its weight is the price of sending a vehicle out. */
public final class Vehicles implements CostTerm {

    @Override
    public String name() {
        return "vehicles";
    }

    @Override
    public String description() {
        return "The number of routes that the own fleet drives.";
    }

    @Override
    public void bind(CostContext context) {
        context.useCost(vehicle -> vehicle instanceof FleetVehicle ? 1 : 0);
    }
}
