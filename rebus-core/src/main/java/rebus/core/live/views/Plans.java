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
import rebus.api.plan.Explanation;
import rebus.api.plan.Placement;
import rebus.api.plan.Plan;
import rebus.api.plan.Route;
import rebus.api.plan.Statistics;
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

/** The plan of a moment, with its figures and explanations. */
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
        return Pricing.whole(moment).routes(routes(moment)).unserved(unserved).build();
    }

    public static DayStatistics statistics(Moment moment, Plan plan) {
        List<Trip> trips = Trips.all(moment);
        Map<Trip.Status, Integer> counts = new EnumMap<>(Trip.Status.class);
        Stream.of(Trip.Status.values()).forEach(status -> counts.put(status, 0));
        trips.forEach(trip -> counts.merge(trip.status(), 1, Integer::sum));
        return new Figures(
                plan.statistics(),
                Pricing.finished(moment),
                Collections.unmodifiableMap(counts),
                (int) trips.stream().filter(trip -> trip.taxi().isPresent()).count(),
                trips.stream().mapToInt(Trip::vehicleChanges).sum());
    }

    /** A job that is under way has no alternatives. Its cost is what it adds to its route as a whole. */
    public static Explanation explain(Moment moment, String job) {
        if (moment.ticket(moment.job(job).id()).isClosed()) {
            return Explanation.builder(job).build();
        }
        Optional<Itinerary> settled = moment.itineraryWith(job)
                .filter(home -> Stops.isUnderWay(home, job) || moment.isWithdrawn(home.route()));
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
