package rebus.core.live.views;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import rebus.api.day.StopKind;
import rebus.api.plan.Explanation;
import rebus.api.plan.Placement;
import rebus.api.plan.Plan;
import rebus.api.plan.Route;
import rebus.api.plan.Statistics;
import rebus.api.plan.Stop;
import rebus.api.plan.Unserved;
import rebus.core.insertion.Schedule;
import rebus.core.live.DayStatistics;
import rebus.core.live.Trip;
import rebus.core.live.moment.Moment;
import rebus.core.live.moment.Stops;
import rebus.core.live.routing.Workbench;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Ticket;
import rebus.core.outcome.Explainer;
import rebus.core.outcome.Publisher;

/** Prices, counts and explains a moment, at the times that its routes state. */
public final class Plans {
    private record Figures(
            Statistics planned, Statistics actual, Map<Trip.Status, Integer> trips, int byTaxi, int vehicleChanges)
            implements DayStatistics {}

    private Plans() {}

    /** The fleet's in the day's order, then the hires. */
    public static List<Route> routes(Moment moment) {
        Map<String, Integer> order = new HashMap<>();
        moment.day().vehicles().forEach(vehicle -> order.put(vehicle.id(), order.size()));
        return moment.state.itineraries().stream()
                .filter(moment::isDriven)
                .map(Itinerary::route)
                .sorted(Comparator.<Route>comparingInt(route -> order.getOrDefault(route.vehicle(), order.size()))
                        .thenComparingInt(Route::shift))
                .toList();
    }

    public static Plan of(Moment moment) {
        List<Unserved> unserved = new ArrayList<>();
        for (Ticket ticket : moment.state.tickets()) {
            if (ticket.isWaiting() || ticket.isClosed()) {
                Unserved.Status status = switch (ticket.standing()) {
                    case CANCELLED -> Unserved.Status.CANCELLED;
                    case NO_SHOW -> Unserved.Status.NO_SHOW;
                    default -> Unserved.Status.UNSERVED;
                };
                unserved.add(Unserved.builder(ticket.request())
                        .status(status)
                        .reasons(ticket.reasons())
                        .build());
            }
        }
        List<Itinerary> stated = moment.state.itineraries().stream()
                .map(itinerary -> itinerary.withWhereabouts(null))
                .toList();
        return priced(moment, stated).routes(routes(moment)).unserved(unserved).build();
    }

    private static Plan.Builder priced(Moment moment, List<Itinerary> itineraries) {
        List<Itinerary> carrying = itineraries.stream()
                .filter(itinerary -> itinerary.stops().stream().anyMatch(Stops::isRider))
                .toList();
        Workbench bench = Workbench.of(moment, carrying);
        Publisher publisher = new Publisher(bench.router);
        for (Itinerary itinerary : bench.known(carrying)) {
            bench.state(itinerary);
            publisher.addDraft(itinerary.route().vehicle());
        }
        return publisher.plan();
    }

    public static DayStatistics statistics(Moment moment, Plan plan) {
        List<Trip> trips = Trips.all(moment);
        Map<Trip.Status, Integer> counts = new EnumMap<>(Trip.Status.class);
        Stream.of(Trip.Status.values()).forEach(status -> counts.put(status, 0));
        trips.forEach(trip -> counts.merge(trip.status(), 1, Integer::sum));
        List<Itinerary> completed = moment.state.itineraries().stream()
                .filter(itinerary -> itinerary.route().taxi().isEmpty()
                        && itinerary.stops().get(0).done())
                .map(Plans::completed)
                .toList();
        return new Figures(
                plan.statistics(),
                priced(moment, completed).build().statistics(),
                Collections.unmodifiableMap(counts),
                (int) trips.stream().filter(trip -> trip.taxi().isPresent()).count(),
                trips.stream().mapToInt(Trip::vehicleChanges).sum());
    }

    /** The finished jobs of a route that has begun, ending where the last of them did. */
    private static Itinerary completed(Itinerary itinerary) {
        List<Stop> done = itinerary.stops().subList(0, Stops.doneCount(itinerary.stops()));
        List<Stop> stops = new ArrayList<>(done);
        stops.removeIf(stop -> stop.kind() == StopKind.PICKUP
                && Stops.find(done, StopKind.DROPOFF, Stops.job(stop)).isEmpty());
        Stop last = stops.get(stops.size() - 1);
        if (last.kind() != StopKind.END) {
            stops.add(Stops.of(StopKind.END, null, Stops.place(last), Stops.depart(last)));
        }
        return Itinerary.of(itinerary.route()).withStops(stops).withCommitted(stops.size());
    }

    /** A job that is under way has no alternatives. Its cost is what it adds to its route as a whole. */
    public static Explanation explain(Moment moment, String job) {
        if (moment.ticket(moment.job(job).id()).isClosed()) {
            return Explanation.builder(job).build();
        }
        Optional<Itinerary> settled = moment.itineraryWith(job)
                .filter(home -> Stops.isUnderWay(home, job)
                        || moment.isWithdrawn(home.route().vehicle()));
        Workbench bench = settled.isEmpty()
                ? Workbench.ofDay(moment)
                : Workbench.of(
                        moment.asOf(0), List.of(Itinerary.of(settled.get().route())));
        Schedule schedule = bench.schedule();
        Explanation explanation =
                new Explainer(bench.router, schedule, slot -> schedule.tour(slot).shift.name).explain(job);
        Explanation.Builder told = settled.isEmpty() ? explanation.toBuilder() : Explanation.builder(job);
        return told.current(explanation
                        .current()
                        .map(current -> Placement.builder(
                                        moment.itineraryWith(job).orElseThrow().route(), current.cost())
                                .build())
                        .orElse(null))
                .build();
    }
}
