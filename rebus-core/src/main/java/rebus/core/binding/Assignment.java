package rebus.core.binding;

import rebus.api.day.Request;
import rebus.api.day.Vehicle;

/** What assignment costs and admissions are asked about. */
public record Assignment(Vehicle vehicle, Request request) {
    @Override
    public String toString() {
        return request.id() + " in " + vehicle.id();
    }
}
