package site;

import java.time.Duration;
import java.util.List;
import java.util.function.ToDoubleFunction;
import rebus.api.day.Load;
import rebus.api.day.Request;
import rebus.api.day.Taxi;
import rebus.api.day.Window;
import rebus.api.plugin.*;

/** Uses each shape of a constraint. Its nested classes are a measure of difficulty and a supply. */
public final class SiteRules implements Constraint {
    @Override
    public String name() {
        return "site-rules";
    }

    @Override
    public String description() {
        return "A site's own rules.";
    }

    @Override
    public void bind(RuleContext context) {
        context.admission(
                (vehicle, request) -> vehicle.attributes().texts("skills").containsAll(request.attributes().texts("skills")),
                (vehicle, request) -> "lacks a skill for " + request.id());
        context.timeLimits((request, limits) -> {
            limits.pickupWithin(Window.of("04:00", "26:00"));
            limits.dropoffWithin(Window.of("04:00", "27:00"));
            limits.rideAtMost(Duration.ofHours(2));
        });
        context.loadRule((vehicle, load) -> load.total() <= 5, (vehicle, load) -> "may not carry " + load);
        context.routeRule(route -> route.km() <= 200, route -> "would run flat");
    }

    public static final class LongFirst extends DeclaredPlugin implements DifficultyMeasure {
        public LongFirst() {
            super("long-first", "Long trips are hard to place.");
        }

        @Override
        public ToDoubleFunction<Request> bind(DifficultyContext context) {
            return request -> context.directRide(request).orElse(Duration.ZERO).toMinutes();
        }
    }

    public static final class Ambulances extends DeclaredPlugin implements VehicleSupply {
        public Ambulances() {
            super("ambulances", "One ambulance for hire.");
        }

        @Override
        public List<Taxi> offer(DayContext context) {
            return List.of(Taxi.builder("ambulance").layouts(List.of(Load.of("bed", 1))).count(1).flagFall(300).build());
        }
    }
}
