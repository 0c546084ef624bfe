package site;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import rebus.api.day.Taxi;
import rebus.api.day.Vehicle;
import rebus.api.plugin.*;

/** Uses each shape of a cost term, and each type of parameter. */
public final class SiteCost extends DeclaredPlugin implements CostTerm {
    static final Parameter<Double> ZONE_CHARGE = Parameter.number("zoneCharge", 0, "For a drive into the zone").required();
    static final Parameter<Integer> FREE_FLOORS = Parameter.integer("freeFloors", 1, "Floors at no charge").between(0, 9);
    static final Parameter<Boolean> TAXIS = Parameter.flag("taxis", true, "Whether each hire is charged");
    static final Parameter<String> ZONE = Parameter.text("zone", "zone", "The attribute that marks the zone");
    static final Parameter<String> BY = Parameter.choice("by", List.of("km", "minutes"), "What wears a vehicle");
    static final Parameter<Duration> LONG_RIDE = Parameter.duration("longRide", Duration.ofMinutes(10), "A long ride");
    static final Parameter<Map<String, Double>> PER_KIND = Parameter.numbersByName("perKind", "For each unit carried");

    public SiteCost() {
        super("site", "A site's own charges.", ZONE_CHARGE, FREE_FLOORS, TAXIS, ZONE, BY, LONG_RIDE, PER_KIND);
    }

    @Override
    public void bind(CostContext context) {
        double charge = context.get(ZONE_CHARGE);
        int freeFloors = context.get(FREE_FLOORS);
        boolean taxis = context.get(TAXIS);
        String zone = context.get(ZONE);
        boolean byKm = context.get(BY).equals("km");
        double longRide = context.get(LONG_RIDE).toMinutes();
        Map<String, Double> perKind = context.get(PER_KIND);

        context.legCost(leg -> !leg.from().attributes().flag(zone) && leg.to().attributes().flag(zone) ? charge : 0);
        context.legCost(Vehicle::speedFactor, (speed, leg) -> speed * (byKm ? leg.km() : leg.minutes()) / 10);
        context.assignmentCost((vehicle, request) -> request.needs().kinds().stream()
                .mapToDouble(kind -> perKind.getOrDefault(kind, 1.0) * request.needs().units(kind))
                .sum());
        context.useCost(vehicle -> taxis && vehicle instanceof Taxi ? 7 : 0);
        context.stopCost(stop -> Math.max(0, stop.place().attributes().number("floor").orElse(0) - freeFloors));
        context.routeCost(route -> route.requests().stream()
                .mapToDouble(request -> Math.max(0, route.rideMinutes(request) - longRide))
                .sum());
    }
}
