package rebus.core.live.routing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import rebus.api.day.ClockTime;
import rebus.api.day.StopKind;
import rebus.api.plan.Stop;
import rebus.core.live.moment.Moment;
import rebus.core.live.moment.Refuse;
import rebus.core.live.moment.Stops;
import rebus.core.live.state.Detour;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Ticket;

/** Takes requests out of their routes. What is left stays, even if it is late without them. */
public final class Removal {
    private Removal() {}

    /** Takes a request out so that it can be placed anew; one that is in no route stays so. Its ticket is left to the caller. */
    public static Moment lifted(Moment moment, String request) {
        requireOpen(moment.ticket(moment.request(request).id()));
        Optional<Itinerary> home = moment.itineraryWith(request);
        if (home.isPresent() && Stops.isUnderWay(home.get(), request)) {
            throw Refuse.notNow(
                    request + " is under way with " + home.get().route().vehicle());
        }
        return home.map(itinerary -> removed(moment, itinerary, request)).orElse(moment);
    }

    public static void requireOpen(Ticket ticket) {
        String fate = switch (ticket.standing()) {
            case CANCELLED -> " has been cancelled";
            case NO_SHOW -> " was a no-show";
            case CUT_SHORT -> " was set down for a break, and goes on as another request";
            default -> "";
        };
        if (!fate.isEmpty()) {
            throw Refuse.notNow(ticket.request() + fate);
        }
    }

    public static Moment removed(Moment moment, Itinerary itinerary, String request) {
        Itinerary rest = without(moment, itinerary, List.of(request));
        Moment next = Workbench.retimed(moment, List.of(rest));
        return rest.route().taxi().isPresent() ? withHireWhole(next, rest) : next;
    }

    /** The itinerary without some jobs, and not yet timed. A vehicle that has set out for one of them gets there in vain. */
    public static Itinerary without(Moment moment, Itinerary itinerary, Collection<String> jobs) {
        Predicate<Stop> gone = stop -> stop.job().filter(jobs::contains).isPresent();
        int stillCommitted =
                (int) Stops.committed(itinerary).stream().filter(gone.negate()).count();
        List<Stop> stops = itinerary.stops().stream().filter(gone.negate()).toList();
        List<String> goneKeys =
                itinerary.stops().stream().filter(gone).map(Stops::key).toList();
        return new Itinerary(
                itinerary.route().toBuilder().stops(stops).build(),
                stillCommitted,
                itinerary.inferred().stream()
                        .filter(key -> !goneKeys.contains(key))
                        .toList(),
                detours(moment, itinerary, gone, stillCommitted));
    }

    /** The old ones, and one for each committed stop that is gone. Nobody drives to the drop-off of a rider who has not boarded. */
    private static List<Detour> detours(Moment moment, Itinerary itinerary, Predicate<Stop> gone, int stillCommitted) {
        List<Detour> detours = new ArrayList<>();
        int kept = 0;
        for (int index = 0; index < itinerary.committed(); index++) {
            Stop stop = itinerary.stops().get(index);
            if (!gone.test(stop)) {
                kept++;
            } else if (stop.kind() != StopKind.DROPOFF) {
                long there = stop.done() ? Stops.arrive(stop) : Stops.begin(stop);
                long left = kept == stillCommitted ? Math.max(moment.now(), there) : there;
                detours.add(new Detour(kept, Stops.place(stop), ClockTime.nearest(left)));
            }
            for (Detour old : itinerary.detours()) {
                if (old.after() == index + 1) {
                    detours.add(new Detour(kept, old.place(), old.left()));
                }
            }
        }
        // A hire begins at its first pickup.
        return detours.stream().filter(detour -> detour.after() > 0).toList();
    }

    /** A hire ends when the taxi is empty. Riders after that point go to other hires of its tariff, if all of them can. */
    private static Moment withHireWhole(Moment moment, Itinerary hire) {
        List<Stop> stops = hire.stops();
        int end = Math.max(1, hire.committed());
        while (end < stops.size() && !Stops.isEmptyAfter(stops, end)) {
            end++;
        }
        if (end >= stops.size()) {
            return moment;
        }
        List<String> later = Stops.boarding(stops.subList(end, stops.size()));
        Optional<Moment> next = Optional.of(Workbench.retimed(moment, List.of(without(moment, hire, later))));
        for (String id : later) {
            next = next.flatMap(sofar -> Placing.into(sofar, id, Stops.carrier(hire.route())));
        }
        return next.orElse(moment);
    }
}
