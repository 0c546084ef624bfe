package rebus.objectives;

import rebus.api.day.FleetVehicle;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;

/** Counts routes, so its weight is the price of sending a vehicle out. */
public final class Vehicles extends DeclaredPlugin implements CostTerm {

    /** For the service loader. */
    public Vehicles() {
        super("vehicles", "The number of routes that the own fleet drives.");
    }

    @Override
    public void bind(CostContext context) {
        context.useCost(vehicle -> vehicle instanceof FleetVehicle ? 1 : 0);
    }
}
