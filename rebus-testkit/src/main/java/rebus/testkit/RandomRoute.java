package rebus.testkit;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import rebus.api.day.Break;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.TravelTimes;
import rebus.api.day.Vehicle;
import rebus.api.day.Window;
import rebus.api.plugin.Leg;
import rebus.api.plugin.TimedRoute;
import rebus.api.plugin.TimedStop;

/** Drives some requests of a day in a random order. It may break any rule, as a plan edited by hand may. */
final class RandomRoute {
    /** A leg as plain values. */
    record Drive(Place from, Place to, double minutes, double km) implements Leg {
        @Override
        public String toString() {
            return "the leg from " + from + " to " + to;
        }
    }

    /** A stop as plain values. */
    record Call(
            Vehicle vehicle,
            StopKind kind,
            Optional<Request> request,
            Place place,
            long arriveMillis,
            long beginMillis,
            long departMillis,
            int requestsOnArrival,
            int requestsOnDeparture,
            Load load)
            implements TimedStop {
        @Override
        public String toString() {
            return kind.name().toLowerCase(Locale.ROOT)
                    + request.map(of -> " of " + of).orElse("") + " by " + vehicle.id() + " at "
                    + new ClockTime(beginMillis);
        }
    }

    /** A route as plain values. */
    record Driven(Vehicle vehicle, List<TimedStop> stops, List<Leg> legs) implements TimedRoute {
        @Override
        public double minutes() {
            return (stops.get(stops.size() - 1).departMillis() - stops.get(0).beginMillis()) / 60_000.0;
        }

        @Override
        public double km() {
            return legs.stream().mapToDouble(Leg::km).sum();
        }

        @Override
        public double rideMinutes(Request request) {
            List<TimedStop> own = stops.stream()
                    .filter(stop -> stop.request().equals(Optional.of(request)))
                    .toList();
            return (own.get(1).beginMillis() - own.get(0).departMillis()) / 60_000.0;
        }

        @Override
        public String toString() {
            return "the route " + stops;
        }
    }

    private final List<Place> places;
    private final TravelTimes times;
    private final Vehicle vehicle;
    private final List<TimedStop> stops = new ArrayList<>();
    private final List<Leg> legs = new ArrayList<>();
    private final List<Request> aboard = new ArrayList<>();

    private RandomRoute(Day day, Vehicle vehicle) {
        this.places = day.places();
        this.times = day.travel().between(places);
        this.vehicle = vehicle;
    }

    static Driven of(Random random, Day day, Vehicle vehicle) {
        List<Request> requests = new ArrayList<>(day.requests());
        Collections.shuffle(requests, random);
        RandomRoute route = new RandomRoute(day, vehicle);
        if (vehicle instanceof FleetVehicle own) {
            route.call(
                    StopKind.START,
                    null,
                    own.fixedStart().orElse(requests.get(0).from()),
                    own.shifts().get(0).opens(),
                    Duration.ZERO);
        }
        route.carry(random, new ArrayDeque<>(requests.subList(0, random.nextInt(1, 6))));
        if (vehicle instanceof FleetVehicle own) {
            for (Break pause : own.breaks()) {
                route.call(
                        StopKind.BREAK,
                        null,
                        route.last().place(),
                        pause.window().opens(),
                        pause.duration());
            }
            route.call(StopKind.END, null, own.fixedEnd().orElse(route.last().place()), ClockTime.FIRST, Duration.ZERO);
        }
        return new Driven(vehicle, List.copyOf(route.stops), List.copyOf(route.legs));
    }

    private void carry(Random random, Deque<Request> waiting) {
        do {
            if (aboard.isEmpty() || (!waiting.isEmpty() && random.nextBoolean())) {
                Request next = waiting.remove();
                call(StopKind.PICKUP, next, next.from(), opening(next.pickup()), next.boarding());
            } else {
                Request next = RandomDay.oneOf(random, aboard);
                call(StopKind.DROPOFF, next, next.to(), opening(next.dropoff()), next.alighting());
            }
        } while (!aboard.isEmpty() || (!waiting.isEmpty() && vehicle instanceof FleetVehicle));
    }

    private void call(StopKind kind, @Nullable Request request, Place place, ClockTime opens, Duration service) {
        long arrive = stops.isEmpty() ? opens.millis() : last().departMillis() + driveTo(place);
        long begin = Math.max(arrive, opens.millis());
        int onArrival = aboard.size();
        if (request != null && !aboard.remove(request)) {
            aboard.add(request);
        }
        Load load = aboard.stream().map(Request::needs).reduce(Load.EMPTY, Load::plus);
        stops.add(new Call(
                vehicle,
                kind,
                Optional.ofNullable(request),
                place,
                arrive,
                begin,
                begin + service.toMillis(),
                onArrival,
                aboard.size(),
                load));
    }

    private long driveTo(Place place) {
        int from = places.indexOf(last().place());
        int to = places.indexOf(place);
        long millis = Math.round(times.seconds(from, to) * 1000 / vehicle.speedFactor())
                + (from == to ? 0 : place.setup().toMillis());
        legs.add(new Drive(last().place(), place, millis / 60_000.0, times.metres(from, to) / 1000));
        return millis;
    }

    private TimedStop last() {
        return stops.get(stops.size() - 1);
    }

    private static ClockTime opening(Optional<Window> window) {
        return window.map(Window::opens).orElse(ClockTime.FIRST);
    }
}
