package rebus.core.live.routing;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import rebus.api.day.ClockTime;
import rebus.api.plan.Stop;
import rebus.core.live.moment.Moment;
import rebus.core.live.moment.Refuse;
import rebus.core.live.moment.Stops;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Ticket;
import rebus.core.live.state.Whereabouts;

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
        List<Stop> committed = Stops.committed(itinerary);
        int firstInVain = committed.size();
        while (firstInVain > 0 && gone.test(committed.get(firstInVain - 1))) {
            firstInVain--;
        }
        Whereabouts whereabouts = itinerary.whereabouts();
        if (firstInVain < committed.size()) {
            Stop goal = committed.get(firstInVain);
            long there = Math.max(moment.now(), goal.done() ? Stops.arrive(goal) : Stops.begin(goal));
            whereabouts = new Whereabouts(Stops.place(goal), ClockTime.nearest(there));
        }
        int stillCommitted = (int) committed.stream().filter(gone.negate()).count();
        List<Stop> stops = itinerary.stops().stream().filter(gone.negate()).toList();
        List<String> goneKeys =
                itinerary.stops().stream().filter(gone).map(Stops::key).toList();
        return new Itinerary(
                itinerary.route().toBuilder().stops(stops).build(),
                stillCommitted,
                itinerary.inferred().stream()
                        .filter(key -> !goneKeys.contains(key))
                        .toList(),
                stillCommitted == 0 ? null : whereabouts);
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
