package rebus.core.oracle;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import rebus.api.day.Day;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Vehicle;
import rebus.api.plan.Plan;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.api.plugin.Amounts;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.Links;
import rebus.api.plugin.RuleContext;
import rebus.api.plugin.TimedRoute;
import rebus.core.Plugins;

/** A random choice of links, totals and optional requests for one day, both as plugins and as plain functions for the oracle. */
public final class RandomSharing {
    private static final long MINUTE = 60_000;

    public enum Kind {
        SERVED_WITH,
        SAME_VEHICLE,
        SAME_ROUTE,
        AFTER
    }

    public record Link(Request from, Request to, Kind kind, Duration stay) {}

    private final long seed;
    private final List<Link> links = new ArrayList<>();
    private final boolean limitsVehicles;
    private final boolean limitsDay;
    private final boolean chargesVehicles;
    private final boolean declines;
    private final boolean limitsDoors;
    private final int requests;

    /** With a total that reads times, if asked. */
    public RandomSharing(long seed, Day day, boolean timed) {
        this.seed = seed;
        SplittableRandom random = new SplittableRandom(seed * 7 + 3);
        requests = day.requests().size();
        double linked = random.nextInt(4) == 0 ? 0 : 0.5;
        for (int index = 1; index < requests; index++) {
            if (random.nextDouble() < Math.min(linked, 0.15 + 2.0 / requests)) {
                Request one = day.requests().get(index);
                Request other = day.requests().get(random.nextInt(Math.max(0, index - 3), index));
                // Mostly the way round that the windows allow.
                boolean swap = one.targetTime().millis() < other.targetTime().millis() && random.nextInt(8) > 0;
                Kind kind = Kind.values()[Math.min(3, random.nextInt(6))];
                links.add(new Link(
                        swap ? other : one, swap ? one : other, kind, Duration.ofMinutes(5L * random.nextInt(20))));
            }
        }
        limitsVehicles = random.nextInt(4) == 0;
        limitsDay = random.nextInt(4) == 0;
        chargesVehicles = random.nextInt(3) == 0;
        declines = random.nextInt(3) == 0;
        limitsDoors = timed && random.nextBoolean();
    }

    public Plugins addedTo(Plugins plugins) {
        return plugins.with(new Term(), new Rules());
    }

    public List<Link> links() {
        return links;
    }

    /** The requests that are linked to one in any way, and itself. */
    public Set<Request> groupOf(Request request) {
        Set<Request> group = new HashSet<>(Set.of(request));
        for (int round = 0; round < links.size(); round++) {
            links.stream()
                    .filter(link -> group.contains(link.from) || group.contains(link.to))
                    .forEach(link -> Collections.addAll(group, link.from, link.to));
        }
        return group;
    }

    public boolean isOptional(Request request) {
        return groupOf(request).stream().allMatch(leg -> fare(leg).isPresent());
    }

    OptionalDouble fare(Request request) {
        return declines && noise("optional" + request.id()) < 0.7
                ? OptionalDouble.of(200 * noise("fare" + request.id()))
                : OptionalDouble.empty();
    }

    /** Whether the totals that read no times keep their limits, for the requests that each vehicle carries. */
    boolean allows(Map<Vehicle, List<Request>> carried) {
        return carried.entrySet().stream()
                        .allMatch(own -> effort(own.getKey(), own.getValue()) <= mostEffort(own.getKey()))
                && carried.entrySet().stream()
                                .mapToDouble(own -> effort(own.getKey(), own.getValue()))
                                .sum()
                        <= mostEffortOfTheDay();
    }

    double cost(Map<Vehicle, List<Request>> carried) {
        return carried.entrySet().stream()
                .mapToDouble(own -> charge(effort(own.getKey(), own.getValue())))
                .sum();
    }

    /** No two stops may begin in the same quarter of an hour at one place. */
    private static List<?> door(String place, long beginMillis) {
        return List.of(place, beginMillis / (15 * MINUTE));
    }

    /** The links and limits that a plan breaks. */
    public List<String> faults(Day day, Plan plan) {
        List<String> faults = new ArrayList<>();
        Map<List<?>, Stop> stops = new HashMap<>();
        Map<String, Route> routes = new HashMap<>();
        Map<Vehicle, List<Request>> carried = new HashMap<>();
        Set<List<?>> doors = new HashSet<>();
        for (Route route : plan.routes()) {
            for (Stop stop : route.stops()) {
                if (stop.kind() != StopKind.PICKUP && stop.kind() != StopKind.DROPOFF) {
                    continue;
                }
                String job = stop.job().orElseThrow();
                stops.put(List.of(stop.kind(), job), stop);
                if (routes.put(job, route) == null) {
                    carried.computeIfAbsent(vehicle(day, route), first -> new ArrayList<>())
                            .add(request(day, job));
                }
                if (!doors.add(door(
                                stop.place().orElseThrow(),
                                stop.begin().orElseThrow().millis()))
                        && limitsDoors) {
                    faults.add("a full door for " + job);
                }
            }
        }
        for (Link link : links()) {
            Route one = routes.get(link.from().id());
            Route other = routes.get(link.to().id());
            boolean holds = (one == null || other == null)
                    ? (one == null && other == null)
                    : switch (link.kind()) {
                        case SERVED_WITH -> true;
                        case SAME_ROUTE -> one.equals(other);
                        case SAME_VEHICLE -> vehicle(day, one).equals(vehicle(day, other));
                        case AFTER ->
                            stops.get(List.of(StopKind.PICKUP, link.from().id()))
                                            .begin()
                                            .orElseThrow()
                                            .millis()
                                    >= stops.get(List.of(
                                                    StopKind.DROPOFF, link.to().id()))
                                            .depart()
                                            .orElseThrow()
                                            .plus(link.stay())
                                            .millis();
                    };
            if (!holds) {
                faults.add(link.toString());
            }
        }
        if (!allows(carried)) {
            faults.add("a total");
        }
        return faults;
    }

    private static Vehicle vehicle(Day day, Route route) {
        return route.taxi().isPresent()
                ? day.taxis().get(0)
                : day.vehicles().stream()
                        .filter(own -> own.id().equals(route.vehicle()))
                        .findFirst()
                        .orElseThrow();
    }

    public static Request request(Day day, String id) {
        return day.requests().stream()
                .filter(request -> request.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private double effort(Vehicle vehicle, List<Request> carried) {
        return carried.stream()
                .mapToInt(request -> (int) (4 * noise(vehicle.id() + "effort" + request.id())))
                .sum();
    }

    private double mostEffort(Vehicle vehicle) {
        return limitsVehicles
                ? (int) ((3 + requests / 2.0) * noise("most" + vehicle.id())) + 1
                : Double.POSITIVE_INFINITY;
    }

    private double mostEffortOfTheDay() {
        return limitsDay ? requests : Double.POSITIVE_INFINITY;
    }

    private double charge(double effort) {
        return chargesVehicles ? 8 * effort * effort : 0;
    }

    private double noise(String subject) {
        return new SplittableRandom(seed * 37 + subject.hashCode()).nextDouble();
    }

    private void addEffort(TimedRoute route, Amounts<Vehicle> amounts) {
        amounts.add(route.vehicle(), effort(route.vehicle(), route.requests()));
    }

    private final class Term extends DeclaredPlugin implements CostTerm {
        Term() {
            super("shared-term", "Arbitrary costs across routes.");
        }

        @Override
        public void bind(CostContext context) {
            if (chargesVehicles) {
                context.totalCost(RandomSharing.this::addEffort, (vehicle, effort) -> charge(effort));
            }
            context.declineCost(RandomSharing.this::fare);
        }
    }

    private final class Rules extends DeclaredPlugin implements Constraint {
        Rules() {
            super("shared-rule", "Arbitrary rules across routes.");
        }

        @Override
        public void bind(RuleContext context) {
            context.links((request, taker) -> links.stream()
                    .filter(link -> link.from.id().equals(request.id()))
                    .forEach(link -> state(link, taker)));
            if (limitsVehicles) {
                context.totalLimit(RandomSharing.this::addEffort, RandomSharing.this::mostEffort, Vehicle::id);
            }
            if (limitsDay) {
                context.<String>totalLimit(
                        (route, amounts) -> amounts.add("the day", effort(route.vehicle(), route.requests())),
                        key -> mostEffortOfTheDay(),
                        key -> key);
            }
            if (limitsDoors) {
                context.totalLimit(
                        (route, amounts) -> route.stops().stream()
                                .filter(stop -> stop.request().isPresent())
                                .forEach(stop -> amounts.add(door(stop.place().id(), stop.beginMillis()), 1)),
                        key -> 1,
                        String::valueOf);
            }
        }

        private void state(Link link, Links taker) {
            switch (link.kind) {
                case SERVED_WITH -> taker.servedWith(link.to.id());
                case SAME_VEHICLE -> taker.sameVehicleAs(link.to.id());
                case SAME_ROUTE -> taker.sameRouteAs(link.to.id());
                case AFTER -> taker.after(link.to.id(), link.stay);
            }
        }
    }
}
