package rebus.studies.calibration;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Place;
import rebus.api.day.Promise;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.TravelTimes;
import rebus.api.day.Window;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.core.AddedTimes;

/**
 * Collects the legs of driven days. It keeps nothing else of a day, so a year of them fits in memory.
 *
 * <p>A leg is timed by reported arrivals and the day's own windows alone. A stop's {@code begin} can only rule one out.
 */
public final class Evidence {
    /** A shorter leg tells more of the reporting than of the road. */
    private static final double SHORTEST_SECONDS = 30;

    private static final long MINUTE_MILLIS = 60_000;

    private final List<Leg> legs = new ArrayList<>();
    private final Map<Omission, Integer> omitted = new EnumMap<>(Omission.class);
    private int days;
    private int arrivals;

    /**
     * Takes a day, with its travel times, and its routes as driven. Taxis are left out, as their pace is not the fleet's.
     *
     * @param added what plugins add to its times, which is taken as given
     * @return the number of reported arrivals
     * @throws BadInputException if the routes are of another day; then nothing is taken
     */
    public int add(Day day, AddedTimes added, List<Route> routes) {
        DrivenDay driven = new DrivenDay(day, added);
        driven.requireOwn(routes);
        driven.noteDropoffs(routes);
        int reported = 0;
        for (Route route : routes) {
            if (route.taxi().isEmpty()) {
                driven.add(route);
                reported += (int)
                        route.stops().stream().filter(Evidence::isReported).count();
            }
        }
        days += reported > 0 ? 1 : 0;
        arrivals += reported;
        return reported;
    }

    /** The days that had a reported arrival. */
    public int days() {
        return days;
    }

    /** The reported arrivals of the fleet. */
    public int arrivals() {
        return arrivals;
    }

    List<Leg> legs() {
        return Collections.unmodifiableList(legs);
    }

    Map<Omission, Integer> omitted() {
        return Collections.unmodifiableMap(omitted);
    }

    private static boolean isReported(Stop stop) {
        return stop.done() && !stop.estimated() && stop.arrive().isPresent();
    }

    private static boolean isRider(Stop stop) {
        return stop.kind() == StopKind.PICKUP || stop.kind() == StopKind.DROPOFF;
    }

    private static long arrival(Stop stop) {
        return stop.arrive().orElseThrow().millis();
    }

    private final class DrivenDay {
        private final Day day;
        private final AddedTimes added;
        private final TravelTimes travel;
        private final Map<String, Stop> dropoffs = new HashMap<>();
        private final Map<String, Integer> places = new HashMap<>();
        private final Map<String, Request> requests = new HashMap<>();
        private final Map<String, FleetVehicle> vehicles = new HashMap<>();

        DrivenDay(Day day, AddedTimes added) {
            this.added = added;
            this.day = day;
            travel = day.travel().between(day.places());
            day.places().forEach(place -> places.put(place.id(), places.size()));
            day.requests().forEach(request -> requests.put(request.id(), request));
            day.vehicles().forEach(vehicle -> vehicles.put(vehicle.id(), vehicle));
        }

        /** A day file may lack what was booked or changed later, but not most of what was driven. */
        void requireOwn(List<Route> routes) {
            int stops = 0;
            List<Fault> strange = new ArrayList<>();
            for (int number = 0; number < routes.size(); number++) {
                Route route = routes.get(number);
                for (int index = 0; index < route.stops().size(); index++) {
                    if (route.taxi().isEmpty() && isRider(route.stops().get(index))) {
                        stops++;
                        String path = "routes[" + number + "].stops[" + index + "]";
                        mismatch(route, route.stops().get(index)).ifPresent(what -> strange.add(Fault.at(path, what)));
                    }
                }
            }
            if (3 * strange.size() > stops) {
                throw new BadInputException(
                        strange.get(0).place(),
                        strange.get(0).message() + ", and " + strange.size() + " of the " + stops
                                + " pickups and drop-offs do not fit the day; give each plan after its own day, as that day ended");
            }
        }

        private Optional<String> mismatch(Route route, Stop stop) {
            Request request = request(stop);
            if (!vehicles.containsKey(route.vehicle())) {
                return Optional.of("the day has no vehicle \"" + route.vehicle() + "\"");
            }
            if (!isRider(stop)) {
                return stop.place()
                        .filter(id -> !places.containsKey(id))
                        .map(id -> "the day has no place \"" + id + "\"");
            }
            if (request == null) {
                return Optional.of("the day has no request \"" + stop.job().orElse("") + "\"");
            }
            String own = (stop.kind() == StopKind.PICKUP ? request.from() : request.to()).id();
            return stop.place()
                    .filter(id -> !id.equals(own))
                    .map(id -> "this stop of \"" + request.id() + "\" is at \"" + id + "\", but the day has it at \""
                            + own + "\"");
        }

        void noteDropoffs(List<Route> routes) {
            routes.stream()
                    .flatMap(route -> route.stops().stream())
                    .filter(stop ->
                            stop.kind() == StopKind.DROPOFF && stop.arrive().isPresent())
                    .forEach(stop -> dropoffs.put(stop.job().orElse(""), stop));
        }

        void add(Route route) {
            List<Stop> stops = route.stops();
            int aboard = 0;
            for (int index = 1; index < stops.size() && stops.get(index - 1).done(); index++) {
                Stop from = stops.get(index - 1);
                Stop to = stops.get(index);
                aboard += from.kind() == StopKind.PICKUP ? 1 : from.kind() == StopKind.DROPOFF ? -1 : 0;
                if (to.done()) {
                    Optional<Omission> flaw = flaw(route, from, to);
                    if (flaw.isPresent()) {
                        omitted.merge(flaw.get(), 1, Integer::sum);
                    } else {
                        legs.add(leg(route, from, to, aboard > 0));
                    }
                }
            }
        }

        private Optional<Omission> flaw(Route route, Stop from, Stop to) {
            if (!isReported(from) || !isReported(to)) {
                return Optional.of(Omission.NOT_REPORTED);
            }
            if (from.kind() == StopKind.BREAK || to.kind() == StopKind.BREAK) {
                return Optional.of(Omission.BREAK);
            }
            if (isOpenEnd(route, from) || isOpenEnd(route, to)) {
                return Optional.of(Omission.TOO_SHORT);
            }
            if (mismatch(route, from).isPresent()
                    || mismatch(route, to).isPresent()
                    || usualDrive(route, from, to) == TravelTimes.NO_WAY) {
                return Optional.of(Omission.NOT_IN_DAY);
            }
            if (from.begin().map(ClockTime::millis).orElse(0L) > start(from) + 1000
                    || readyAfterStay(from) > start(from)) {
                return Optional.of(Omission.WAITED);
            }
            return handling(from) + usualDrive(route, from, to) < SHORTEST_SECONDS
                    ? Optional.of(Omission.TOO_SHORT)
                    : Optional.empty();
        }

        private Leg leg(Route route, Stop from, Stop to, boolean hasRiders) {
            long start = start(from);
            double drive = usualDrive(route, from, to);
            long extra = extraAt(route, from);
            long setup = setup(route, from, to);
            Leg.Kind kind;
            if (hasRiders) {
                kind = start > arrival(from) ? Leg.Kind.AFTER_OPENING : Leg.Kind.DIRECT;
            } else if (!isRider(from) || !isRider(to)) {
                kind = Leg.Kind.DEPOT;
            } else {
                boolean isDue = opens(to) > 0 && start + extra + setup + 1000 * (handling(from) + drive) >= opens(to);
                kind = isDue ? Leg.Kind.EMPTY_AND_DUE : Leg.Kind.EMPTY;
            }
            return new Leg(
                    kind,
                    day.date().orElse(null),
                    (start + extra) / 1000.0,
                    (arrival(to) - start - extra - setup) / 1000.0,
                    from.kind() == StopKind.PICKUP ? handling(from) : 0,
                    from.kind() == StopKind.DROPOFF ? handling(from) : 0,
                    drive,
                    arrival(from) % MINUTE_MILLIS == 0 && arrival(to) % MINUTE_MILLIS == 0 ? 60 : 1);
        }

        private @Nullable Request request(Stop stop) {
            return isRider(stop) ? requests.get(stop.job().orElse("")) : null;
        }

        private long start(Stop stop) {
            return Math.max(arrival(stop), opens(stop));
        }

        private long opens(Stop stop) {
            Request request = request(stop);
            if (request == null) {
                return 0;
            }
            Stream<Window> windows = stop.kind() == StopKind.PICKUP
                    ? Stream.concat(request.pickup().stream(), request.promise().map(Promise::window).stream())
                    : request.dropoff().stream();
            return windows.mapToLong(window -> window.opens().millis()).max().orElse(0);
        }

        /** When the rider of a later leg has had her stay. The driver may have waited for that. */
        private long readyAfterStay(Stop pickup) {
            return Optional.ofNullable(pickup.kind() == StopKind.PICKUP ? request(pickup) : null)
                    .flatMap(Request::follows)
                    .flatMap(link -> Optional.ofNullable(dropoffs.get(link.request()))
                            .map(before -> start(before)
                                    + (long) (1000 * handling(before))
                                    + link.stay().toMillis()))
                    .orElse(0L);
        }

        private boolean isOpenEnd(Route route, Stop stop) {
            FleetVehicle vehicle = vehicles.get(route.vehicle());
            return vehicle != null
                    && ((stop.kind() == StopKind.START && vehicle.fixedStart().isEmpty())
                            || (stop.kind() == StopKind.END
                                    && vehicle.fixedEnd().isEmpty()));
        }

        private long extraAt(Route route, Stop stop) {
            Request request = request(stop);
            return request == null
                    ? 0
                    : added.atStop(vehicleOf(route), request, stop.kind()).toMillis();
        }

        /** It is the end of the drive, but traffic does not stretch it. */
        private long setup(Route route, Stop from, Stop to) {
            int index = placeOf(to, vehicleOf(route));
            Place place = day.places().get(index);
            return index == placeOf(from, vehicleOf(route))
                    ? 0
                    : place.setup().plus(added.atPlace(place)).toMillis();
        }

        private FleetVehicle vehicleOf(Route route) {
            return Objects.requireNonNull(vehicles.get(route.vehicle()));
        }

        private double handling(Stop stop) {
            Request request = request(stop);
            Duration stated = request == null
                    ? Duration.ZERO
                    : stop.kind() == StopKind.PICKUP ? request.boarding() : request.alighting();
            return stated.toMillis() / 1000.0;
        }

        private double usualDrive(Route route, Stop from, Stop to) {
            FleetVehicle vehicle = vehicleOf(route);
            return travel.seconds(placeOf(from, vehicle), placeOf(to, vehicle)) / vehicle.speedFactor();
        }

        private int placeOf(Stop stop, FleetVehicle vehicle) {
            Request request = request(stop);
            String id = request != null
                    ? (stop.kind() == StopKind.PICKUP ? request.from() : request.to()).id()
                    : stop.place()
                            .orElseGet(() -> (stop.kind() == StopKind.START ? vehicle.start() : vehicle.end()).id());
            return Objects.requireNonNull(places.get(id));
        }
    }
}
