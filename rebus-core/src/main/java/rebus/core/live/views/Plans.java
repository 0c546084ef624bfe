package rebus.core.live.views;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import rebus.api.plan.Explanation;
import rebus.api.plan.Placement;
import rebus.api.plan.Plan;
import rebus.api.plan.Route;
import rebus.api.plan.Statistics;
import rebus.api.plan.Stop;
import rebus.core.insertion.Schedule;
import rebus.core.live.DayStatistics;
import rebus.core.live.Trip;
import rebus.core.live.routing.RouteDraft;
import rebus.core.live.routing.Subproblem;
import rebus.core.live.snapshot.Progress;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.StopId;
import rebus.core.outcome.Explainer;

/** The plan of a live day, with its figures and explanations. */
public final class Plans {
    /** A route that no command has touched stays the same object, so that a host can tell cheaply. */
    private static final LoadingCache<Itinerary, Route> ROUTES =
            CacheBuilder.newBuilder().weakKeys().build(CacheLoader.from(Itinerary::toRoute));

    private record Figures(
            Statistics planned, Statistics actual, Map<Trip.Status, Integer> trips, int byTaxi, int vehicleChanges)
            implements DayStatistics {}

    private Plans() {}

    /** The fleet's in the day's order, then the hires. */
    public static List<Route> routes(RunningDay live) {
        return live.routes().stream().map(Plans::route).toList();
    }

    static Route route(Itinerary route) {
        return ROUTES.getUnchecked(route);
    }

    public static Plan of(RunningDay live) {
        Plan priced = Pricing.whole(live).build();
        Map<StopId, Stop> forecast = new HashMap<>();
        priced.routes().forEach(route -> route.stops().forEach(stop -> forecast.put(idOf(stop), stop)));
        return priced.toBuilder()
                .routes(routes(live).stream()
                        .map(route -> withChances(route, forecast))
                        .toList())
                .build();
    }

    private static Route withChances(Route route, Map<StopId, Stop> forecast) {
        List<Stop> stops = new ArrayList<>(route.stops().size());
        for (Stop stop : route.stops()) {
            Stop priced = stop.done() ? stop : forecast.getOrDefault(idOf(stop), stop);
            Stop.Builder copy = stop.toBuilder();
            priced.onTimeChance().ifPresent(copy::onTimeChance);
            priced.rideChance().ifPresent(copy::rideChance);
            stops.add(copy.build());
        }
        return route.toBuilder().stops(stops).build();
    }

    private static StopId idOf(Stop stop) {
        return new StopId(stop.kind(), stop.job().orElse(""));
    }

    public static DayStatistics statistics(RunningDay live, Plan plan) {
        List<Trip> trips = Trips.all(live);
        Map<Trip.Status, Integer> counts = new EnumMap<>(Trip.Status.class);
        Stream.of(Trip.Status.values()).forEach(status -> counts.put(status, 0));
        trips.forEach(trip -> counts.merge(trip.status(), 1, Integer::sum));
        return new Figures(
                plan.statistics(),
                Pricing.finished(live),
                Collections.unmodifiableMap(counts),
                (int) trips.stream().filter(trip -> trip.taxi().isPresent()).count(),
                trips.stream().mapToInt(Trip::vehicleChanges).sum());
    }

    /** A job that is under way has no alternatives. Its cost is what it adds to its route as a whole. */
    public static Explanation explain(RunningDay live, String job) {
        if (live.booking(live.job(job).id()).isCalledOff()) {
            return Explanation.builder(job).build();
        }
        Optional<Itinerary> home = live.routeWith(job);
        Optional<Itinerary> settled =
                home.filter(route -> Progress.isUnderWay(live, route, job) || live.isWithdrawn(route.vehicle()));
        Subproblem part = settled.map(route -> Subproblem.of(live.at(0), new RouteDraft(route, route.visits(), 0, 0)))
                .orElseGet(() -> Subproblem.of(live, live.vehiclesAndHires(), List.of(job)));
        Schedule schedule = part.schedule();
        Explanation explanation =
                new Explainer(part.router, schedule, slot -> schedule.tour(slot).shift.name).explain(job);
        Explanation.Builder told = settled.isEmpty() ? explanation.toBuilder() : Explanation.builder(job);
        return told.current(explanation
                        .current()
                        .flatMap(current -> home.map(route ->
                                Placement.builder(route(route), current.cost()).build()))
                        .orElse(null))
                .build();
    }
}
