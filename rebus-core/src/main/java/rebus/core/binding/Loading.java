package rebus.core.binding;

import rebus.api.day.Load;
import rebus.api.day.Vehicle;

/** What load rules are asked about. */
public record Loading(Vehicle vehicle, Load load) {
    @Override
    public String toString() {
        return load + " in " + vehicle.id();
    }
}
