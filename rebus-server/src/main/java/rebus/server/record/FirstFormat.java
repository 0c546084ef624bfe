package rebus.server.record;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import rebus.api.day.ClockTime;
import rebus.api.day.StopKind;
import rebus.api.day.Vehicle;
import rebus.api.plan.Route;
import rebus.core.live.state.Booking;
import rebus.core.live.state.DayState;
import rebus.core.live.state.Estimate;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Marks;
import rebus.core.live.state.Network;
import rebus.core.live.state.Report;
import rebus.core.live.state.Visit;
import rebus.core.live.state.Visits;
import rebus.io.json.Field;
import rebus.io.json.PlanReader;

/**
 * The routes and bookings of a day as release 1.0.0 stored them, and their migration. It kept one list of stops for each
 * route, which becomes the plan; the stops that were done and not inferred become reports.
 *
 * @param hires every name that a hire has had in the outcomes read
 */
record FirstFormat(List<OldRoute> routes, List<Map.Entry<String, Booking>> tickets, List<String> hires) {
    static final FirstFormat EMPTY = new FirstFormat(List.of(), List.of(), List.of());

    /** @param inferred each as its kind in capitals, and its job */
    record OldRoute(Route route, int committed, List<String> inferred, List<OldDetour> detours) {}

    /** @param after how many stops came before it */
    record OldDetour(int after, String place, ClockTime left) {}

    FirstFormat after(Field outcome) {
        List<OldRoute> next = ListEdits.applied(
                routes,
                outcome.get("itineraries"),
                item -> new OldRoute(
                        PlanReader.route(item.need("route")),
                        item.need("committed").integer().orElse(0),
                        item.get("inferred").list(Replay::text),
                        item.get("detours")
                                .list(detour -> new OldDetour(
                                        detour.need("after").integer().orElse(0),
                                        Replay.text(detour.need("place")),
                                        detour.need("left").time().orElse(ClockTime.FIRST)))));
        Stream<String> hired = next.stream()
                .map(OldRoute::route)
                .filter(route -> route.taxi().isPresent())
                .map(Route::vehicle);
        return new FirstFormat(
                next,
                ListEdits.applied(
                        tickets,
                        outcome.get("tickets"),
                        item -> Map.entry(Replay.text(item.need("request")), BookingJson.read(item))),
                Stream.concat(hires.stream(), hired).distinct().toList());
    }

    /** A state with these in place of its own routes and bookings. */
    DayState migrated(DayState rest) {
        Marks marks = rest.marks().withVehicles(rest.marks().withdrawn(), hires, List.of());
        DayState state = DayState.of(rest.day(), rest.now(), rest.settings())
                .under(rest.settings(), rest.traffic())
                .withMarks(marks);
        for (Map.Entry<String, Booking> ticket : tickets) {
            state = state.withBooking(ticket.getKey(), ticket.getValue());
        }
        Network network = new Network(state.day(), state.traffic());
        for (OldRoute old : routes.stream()
                .sorted(Comparator.comparingInt(own -> own.route.shift()))
                .toList()) {
            Itinerary route = itinerary(old, state, network);
            // It also kept the breaks of vehicles without work, which now follow from the clock.
            if (route.isDriven(marks.forced())) {
                state = state.withRoutes(
                        route.vehicle(),
                        Stream.concat(state.routesOf(route.vehicle()).stream(), Stream.of(route))
                                .toList());
            }
        }
        return state;
    }

    private static Itinerary itinerary(OldRoute old, DayState state, Network network) {
        Route route = old.route;
        double speed = Stream.<Vehicle>concat(state.day().vehicles().stream(), state.day().taxis().stream())
                .filter(vehicle -> vehicle.id().equals(route.taxi().orElse(route.vehicle())))
                .mapToDouble(Vehicle::speedFactor)
                .findFirst()
                .orElse(1);
        List<Visit> stops = network.visitsOf(route, speed);
        Itinerary plain =
                Itinerary.of(route.vehicle(), route.shift(), route.taxi().orElse(null), stops);
        List<Visit> visits = new ArrayList<>();
        List<Report> reports = new ArrayList<>();
        int done = 0;
        for (int index = 0; index < stops.size(); index++) {
            Visit visit = stops.get(index);
            boolean isDone = route.stops().get(index).done();
            boolean isSetDown = visit.kind() == StopKind.DROPOFF
                    && state.booking(visit.job()).status() == Booking.Status.CUT_SHORT;
            // What the clock does not explain was committed by a breakdown.
            boolean isHalt = index < old.committed
                    && !isDone
                    && visit.kind() == StopKind.BREAK
                    && state.marks().forced().contains(visit.job())
                    && (plain.setsOut(index, 0) >= state.now()
                            || Visits.last(visits).role() == Visit.Role.FIXED);
            visits.add(isSetDown || isHalt ? visit.fixed() : visit.withSince(index < old.committed ? 0 : state.now()));
            done = isDone ? visits.size() : done;
            if (isDone && !old.inferred.contains(visit.id().toString())) {
                reports.add(
                        Report.of(visit.id(), visit.arrive(), visit.arrive()).confirmedFor(visit.id()));
            }
            for (OldDetour detour : old.detours) {
                if (detour.after == index + 1) {
                    long drive = network.millis(Visits.last(visits).place(), detour.place, speed)
                            .orElse(0);
                    long left =
                            Math.max(detour.left.millis(), Visits.last(visits).depart() + drive);
                    String name = "detour " + visits.size() + " of " + route.vehicle() + "/" + route.shift();
                    visits.add(Visit.of(
                                    visit.id(),
                                    detour.place,
                                    ClockTime.nearest(left).millis())
                            .withDrive(drive)
                            .asDetour(name, 1));
                }
            }
        }
        List<Visit> all = List.copyOf(visits);
        return plain.decided(all).with(List.copyOf(reports), null, new Estimate(all, done, List.of()));
    }
}
