package rebus.examples;

import java.util.List;
import rebus.api.day.Load;
import rebus.api.day.Taxi;
import rebus.api.plugin.DayContext;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.VehicleSupply;

/** A supply of vehicles. Like taxis, they come after the own fleet. */
public final class Volunteers extends DeclaredPlugin implements VehicleSupply {
    static final Parameter<Integer> TRIPS = Parameter.integer("trips", 0, "How many they offer in a day");

    public Volunteers() {
        super("volunteers", "Volunteers drive some trips in their own cars.", TRIPS);
    }

    @Override
    public List<Taxi> offer(DayContext context) {
        Taxi.Builder cars = Taxi.builder("volunteer").layouts(List.of(Load.of("seat", 3)));
        return context.get(TRIPS) == 0
                ? List.of()
                : List.of(cars.count(context.get(TRIPS)).build());
    }
}
