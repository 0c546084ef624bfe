package rebus.core.live.dispatch;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import rebus.api.day.Break;
import rebus.api.day.ClockTime;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Window;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.core.live.moment.Moment;
import rebus.core.live.moment.Reckoning;
import rebus.core.live.moment.Stops;
import rebus.core.live.routing.Placing;
import rebus.core.live.routing.Refit;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Ticket;
import rebus.core.settings.LiveSettings;

/** Stops a vehicle for a break that it cannot reach in the ordinary way, and finds other vehicles for those aboard. */
final class Breakdown {
    /** A rescue is sought within an eighth of the longest wait, then a quarter, and so on. */
    private static final int[] SHARES_OF_LONGEST_WAIT = {8, 4, 2, 1};

    private Breakdown() {}

    /**
     * Delivers whom there is time for, and sets the others down where the break is taken. That is at its place even if the
     * plan could not have got there: the dispatcher knows better where the vehicle stands.
     */
    static Refit.Refitted halt(Moment moment, Itinerary rewound, Break pause) {
        long closes = pause.window().closes().millis();
        Itinerary started = rewound.committed() > 0 ? rewound : started(moment, rewound, pause);
        Route route = started.route();
        List<Stop> stops = new ArrayList<>(Stops.committed(started));
        Reckoning.Whereabouts ready = Reckoning.whereabouts(moment, started);
        String at = ready.place();
        long time = Math.max(ready.from(), Math.min(moment.now(), closes));
        List<Stop> stranded = new ArrayList<>();
        for (Stop dropoff : Stops.owedDropoffs(started)) {
            String to = Stops.place(dropoff);
            long arrive = time + moment.drive(route, at, to);
            Stop delivered = Stops.moved(
                    dropoff,
                    arrive,
                    Math.max(arrive, Reckoning.opens(moment.job(Stops.job(dropoff)), StopKind.DROPOFF)));
            if (Stops.depart(delivered) + moment.drive(route, to, placeOf(pause, to)) <= closes) {
                stops.add(delivered);
                at = to;
                time = Stops.depart(delivered);
            } else {
                stranded.add(dropoff);
            }
        }
        String place = placeOf(pause, at);
        long reached = Math.max(pause.window().opens().millis(), time + moment.drive(route, at, place));
        long begin = Math.max(Stops.depart(stops.get(stops.size() - 1)), Math.min(closes, reached));
        Moment next = begin > closes ? withWindowUpTo(moment, route.vehicle(), pause, begin) : moment;
        for (Stop dropoff : stranded) {
            stops.add(Stops.of(StopKind.DROPOFF, Stops.job(dropoff), place, begin));
            if (!Stops.place(dropoff).equals(place)) {
                next = next.with(next.ticket(Stops.job(dropoff)).with(Ticket.Standing.CUT_SHORT, List.of()));
            }
        }
        stops.add(Stops.timed(
                Stops.of(StopKind.BREAK, pause.id(), place, begin),
                begin,
                begin,
                begin + pause.duration().toMillis()));
        int committed = stops.size();
        Stops.open(started).stream()
                .filter(stop -> !Stops.owedDropoffs(started).contains(stop))
                .forEach(stops::add);
        return Refit.of(next, started.withStops(stops).withCommitted(committed));
    }

    private static String placeOf(Break pause, String otherwise) {
        return pause.place().map(Place::id).orElse(otherwise);
    }

    private static Itinerary started(Moment moment, Itinerary itinerary, Break pause) {
        Route route = itinerary.route();
        FleetVehicle vehicle = moment.vehicle(route.vehicle());
        String depot = vehicle.start().id();
        long leaves = Math.max(
                Reckoning.readyFor(moment, vehicle, route.shift()),
                pause.window().closes().millis() - moment.drive(route, depot, placeOf(pause, depot)));
        List<Stop> stops = new ArrayList<>(itinerary.stops());
        stops.set(0, Stops.of(StopKind.START, null, depot, leaves));
        return itinerary.withStops(stops).withCommitted(1);
    }

    /** The vehicle is at a stop until after the window, and that is a fact. */
    private static Moment withWindowUpTo(Moment moment, String vehicle, Break pause, long closes) {
        Window window = new Window(pause.window().opens(), ClockTime.nearest(closes));
        return moment.with(Fleet.withBreak(
                moment.vehicle(vehicle), pause.toBuilder().window(window).build()));
    }

    /** With a new request for each rider whom a route has set down, and who has none yet. */
    static Moment rescued(Moment moment, Itinerary itinerary) {
        Set<String> cutShort = new HashSet<>(moment.standing(Ticket.Standing.CUT_SHORT));
        moment.day().requests().forEach(request -> request.continues().ifPresent(cutShort::remove));
        Moment next = moment;
        for (Stop stop : itinerary.stops()) {
            if (stop.kind() == StopKind.DROPOFF && cutShort.contains(Stops.job(stop))) {
                next = rescued(next, moment.request(Stops.job(stop)), stop);
            }
        }
        return next;
    }

    /** As soon as can be, and in time for the rider's appointment if that can be. */
    private static Moment rescued(Moment moment, Request rider, Stop setDown) {
        ClockTime since = setDown.depart().orElseThrow();
        String id = moment.freeId(rider.id() + "-rescue");
        int highest = moment.day().requests().stream()
                .mapToInt(Request::priority)
                .max()
                .orElse(0);
        Request.Builder rescue = rider.toBuilder()
                .id(id)
                .continues(rider.id())
                .from(moment.network.places.find(Stops.place(setDown)).orElseThrow())
                .desired(since)
                .promise(null)
                .priority(highest == Integer.MAX_VALUE ? highest : highest + 1);
        Moment owed = moment.with(new Ticket(id, Ticket.Standing.DROPPED, List.of(), since, 0));
        Moment tried = owed;
        for (int share : SHARES_OF_LONGEST_WAIT) {
            long by = Math.max(moment.now(), since.millis()) + moment.millis(LiveSettings.RESCUE_WITHIN) / share;
            rescue.pickup(new Window(since, ClockTime.nearest(by)));
            for (Optional<Window> dropoff : Stream.of(rider.dropoff(), Optional.<Window>empty())
                    .distinct()
                    .toList()) {
                tried = Placing.place(
                        owed.with(rescue.dropoff(dropoff.orElse(null)).build()), List.of(id));
                if (!tried.ticket(id).isWaiting()) {
                    return tried;
                }
            }
        }
        return tried;
    }
}
