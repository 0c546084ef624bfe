package rebus.io.schedule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rebus.api.BadInputException;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Window;
import rebus.api.plan.Plan;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;

/** A timed plan with the ids in it looked up in its day. A live plan may name a vehicle that has since been withdrawn. */
public final class Schedule {
    private final Day day;
    private final Plan plan;
    private final DayClock wall;
    private final Map<String, Place> places = new HashMap<>();
    private final Map<String, Request> requests = new HashMap<>();
    private final List<Duty> duties = new ArrayList<>();

    /** Refuses a plan with a stop that lacks its place or a time as bad input. */
    public Schedule(Day day, Plan plan) {
        this.day = day;
        this.plan = plan;
        this.wall = DayClock.of(day);
        day.places().forEach(place -> places.put(place.id(), place));
        day.requests().forEach(request -> requests.put(request.id(), request));
        Map<String, List<Window>> shifts = new HashMap<>();
        day.vehicles().forEach(vehicle -> shifts.put(vehicle.id(), vehicle.shifts()));
        Map<String, List<Route>> byVehicle = new LinkedHashMap<>();
        for (Route route : plan.routes()) {
            if (!route.stops().isEmpty()) {
                byVehicle
                        .computeIfAbsent(route.vehicle(), id -> new ArrayList<>())
                        .add(route);
            }
        }
        byVehicle.forEach((vehicle, routes) -> duties.add(new Duty(
                vehicle,
                routes.get(0).taxi().isPresent(),
                shifts.getOrDefault(vehicle, List.of()),
                routes.stream().map(this::visits).toList())));
    }

    private List<Visit> visits(Route route) {
        List<Visit> visits = new ArrayList<>();
        Load aboard = Load.EMPTY;
        int parties = 0;
        for (Stop stop : route.stops()) {
            Optional<Request> request = stop.job().map(requests::get);
            Load needs = request.map(Request::needs).orElse(Load.EMPTY);
            if (stop.kind() == StopKind.PICKUP) {
                aboard = aboard.plus(needs);
                parties++;
            } else if (stop.kind() == StopKind.DROPOFF) {
                aboard = aboard.minus(needs);
                parties = Math.max(0, parties - 1);
            }
            String place = stated(stop.place(), route);
            ClockTime begin = stated(stop.begin(), route);
            visits.add(new Visit(
                    stop.kind(),
                    stop.job().orElse(""),
                    request,
                    places.computeIfAbsent(place, id -> Place.builder(id).build()),
                    stated(stop.arrive(), route),
                    begin,
                    stated(stop.depart(), route),
                    Certainty.of(stop),
                    stop,
                    aboard,
                    parties));
        }
        return List.copyOf(visits);
    }

    private static <T> T stated(Optional<T> value, Route route) {
        return value.orElseThrow(() -> new BadInputException(
                "route of " + route.vehicle(),
                "a stop lacks its place or a time; check the plan, which fills them in"));
    }

    /** The day. */
    public Day day() {
        return day;
    }

    /** The clock by which people read its times. */
    public DayClock wall() {
        return wall;
    }

    /** The plan. */
    public Plan plan() {
        return plan;
    }

    /** The vehicles that drive, then the hires, in the order of the plan. */
    public List<Duty> duties() {
        return List.copyOf(duties);
    }

    /** Whether any stop is done. Only then do its lists say what each time rests on. */
    public boolean hasBegun() {
        return duties.stream().flatMap(duty -> duty.visits().stream()).anyMatch(Visit::isDone);
    }

    /** The request with an id. */
    public Optional<Request> request(String id) {
        return Optional.ofNullable(requests.get(id));
    }
}
