package rebus.core.oracle;

import java.time.Duration;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Vehicle;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.RuleContext;
import rebus.core.Plugins;
import rebus.core.Settings;
import rebus.core.settings.Timing;

/** A random choice of shapes with arbitrary values, both as plugins and as plain functions for the oracle. */
public final class RandomGoals {
    private enum Shape {
        LEG,
        TRAIT_LEG,
        ASSIGNMENT,
        USE,
        STOP,
        ROUTE,
        ADMISSION,
        WINDOWS,
        RIDE,
        LOAD,
        ROUTE_RULE,
        EXTRA_TIME
    }

    private final long seed;
    private final Set<Shape> shapes = new HashSet<>();
    private boolean chargesDriving;

    public RandomGoals(long seed) {
        this.seed = seed;
        SplittableRandom random = new SplittableRandom(~seed);
        for (Shape shape : Shape.values()) {
            boolean usual = shape == Shape.WINDOWS || shape == Shape.RIDE || shape == Shape.LOAD || shape == Shape.LEG;
            if (random.nextDouble() < (usual ? 0.85 : 0.35)) {
                shapes.add(shape);
            }
        }
    }

    /** Without the shapes that read times, and with a cost for using each vehicle or hiring each taxi. */
    public static RandomGoals untimed(long seed) {
        RandomGoals goals = new RandomGoals(seed);
        goals.shapes.retainAll(Set.of(
                Shape.LEG,
                Shape.TRAIT_LEG,
                Shape.ASSIGNMENT,
                Shape.ADMISSION,
                Shape.WINDOWS,
                Shape.RIDE,
                Shape.LOAD,
                Shape.EXTRA_TIME));
        goals.shapes.add(Shape.USE);
        return goals;
    }

    /** With a cost on the minutes that are really driven as well. */
    public static RandomGoals withDriving(long seed) {
        RandomGoals goals = new RandomGoals(seed);
        goals.chargesDriving = true;
        return goals;
    }

    /** In traffic a time may be a millisecond off the oracle's, so no step in a cost or rule lies on the days' grid. */
    private double offGrid() {
        return chargesDriving ? 0.123 : 0;
    }

    double drivingRate(Vehicle vehicle) {
        return chargesDriving ? trait(vehicle) : 0;
    }

    public Plugins plugins() {
        return Plugins.none().with(new Term(), new Rules(), new TaxisOfTheDay());
    }

    public static Settings timing(Timing timing) {
        return Settings.none().with("timing", timing.name().toLowerCase(Locale.ROOT));
    }

    double legCost(Vehicle vehicle, Place from, Place to, double minutes) {
        return sharedLegCost(from, to, minutes) + traitLegCost(trait(vehicle), minutes);
    }

    double assignmentCost(Vehicle vehicle, Request request) {
        return has(Shape.ASSIGNMENT) ? 20 * noise(vehicle.id() + request.id()) : 0;
    }

    double useCost(Vehicle vehicle) {
        return has(Shape.USE) ? 200 * noise(vehicle.id()) : 0;
    }

    double stopCost(long arrive, long begin, int aboard, Load load) {
        return has(Shape.STOP)
                ? Math.pow((begin - arrive) / 6e5, 2) * (1 + aboard)
                        + Math.abs(load.total() - 2)
                        + (begin + 60_000 * offGrid()) % 3_600_000 / 1e6
                : 0;
    }

    double routeCost(double minutes) {
        return has(Shape.ROUTE) ? Math.abs(minutes - 100) : 0;
    }

    boolean admits(Vehicle vehicle, Request request) {
        return !has(Shape.ADMISSION) || noise(request.id() + vehicle.id()) < 0.8;
    }

    boolean fits(Vehicle vehicle, Load load) {
        return !has(Shape.LOAD) || vehicle.fits(load);
    }

    /** It is not monotone, so a removal can break it. */
    boolean allows(long pickups, double minutes) {
        return !has(Shape.ROUTE_RULE) || pickups != 2 || minutes < 120 + offGrid();
    }

    /** The milliseconds of a boarding or alighting. */
    public long service(Vehicle vehicle, Request request, StopKind stop) {
        return (stop == StopKind.PICKUP ? request.boarding() : request.alighting())
                .plus(extraTime(trait(vehicle), request.id() + stop))
                .toMillis();
    }

    /** The milliseconds of parking at the end of a drive. */
    public long setup(Place from, Place to) {
        return from.equals(to) ? 0 : to.setup().plus(extraTime(1, to.id())).toMillis();
    }

    public void addExtraTimes(RuleContext context) {
        if (has(Shape.EXTRA_TIME)) {
            context.extraBoarding(this::trait, (trait, request) -> extraTime(trait, request.id() + StopKind.PICKUP));
            context.extraAlighting(this::trait, (trait, request) -> extraTime(trait, request.id() + StopKind.DROPOFF));
            context.extraSetup(place -> extraTime(1, place.id()));
        }
    }

    private Duration extraTime(int trait, String subject) {
        return Duration.ofMinutes(has(Shape.EXTRA_TIME) && noise(subject + trait) < 0.3 ? 5L * trait : 0);
    }

    public boolean keepsWindows() {
        return has(Shape.WINDOWS);
    }

    public boolean limitsRides() {
        return has(Shape.RIDE);
    }

    private double sharedLegCost(Place from, Place to, double minutes) {
        return has(Shape.LEG) ? minutes + 10 * noise(from.id() + to.id()) : 0;
    }

    private double traitLegCost(int trait, double minutes) {
        return has(Shape.TRAIT_LEG) ? trait * minutes : 0;
    }

    private int trait(Vehicle vehicle) {
        return (int) (3 * noise("trait" + vehicle.id()));
    }

    private boolean has(Shape shape) {
        return shapes.contains(shape);
    }

    private double noise(String subject) {
        return new SplittableRandom(seed * 31 + subject.hashCode()).nextDouble();
    }

    private final class Term extends DeclaredPlugin implements CostTerm {
        Term() {
            super("random-term", "Arbitrary costs.");
        }

        @Override
        public void bind(CostContext context) {
            context.legCost(leg -> sharedLegCost(leg.from(), leg.to(), leg.minutes()));
            context.legCost(RandomGoals.this::trait, (trait, leg) -> traitLegCost(trait, leg.minutes()));
            if (chargesDriving) {
                context.drivingCost(RandomGoals.this::drivingRate);
            }
            context.assignmentCost(RandomGoals.this::assignmentCost);
            context.useCost(RandomGoals.this::useCost);
            if (has(Shape.STOP)) {
                context.stopCost(stop ->
                        stopCost(stop.arriveMillis(), stop.beginMillis(), stop.requestsOnArrival(), stop.load()));
            }
            if (has(Shape.ROUTE)) {
                context.routeCost(route -> routeCost(route.minutes()));
            }
        }
    }

    private final class Rules extends DeclaredPlugin implements Constraint {
        Rules() {
            super("random-rule", "Arbitrary rules.");
        }

        @Override
        public void bind(RuleContext context) {
            context.admission(RandomGoals.this::admits, (vehicle, request) -> "will not take " + request.id());
            context.loadRule(RandomGoals.this::fits, (vehicle, load) -> "has no room");
            context.timeLimits((request, limits) -> {
                request.pickup().filter(window -> keepsWindows()).ifPresent(limits::pickupWithin);
                request.dropoff().filter(window -> keepsWindows()).ifPresent(limits::dropoffWithin);
                request.maxRide().filter(longest -> limitsRides()).ifPresent(limits::rideAtMost);
            });
            addExtraTimes(context);
            if (has(Shape.ROUTE_RULE)) {
                context.routeRule(
                        route -> allows(route.requests().size(), route.minutes()), route -> "is out too long for two");
            }
        }
    }
}
