package rebus.core.live.dispatch;

import com.google.common.base.Suppliers;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import rebus.core.insertion.Inserter;
import rebus.core.insertion.Insertion;
import rebus.core.insertion.Schedule;
import rebus.core.live.state.Ticket;
import rebus.core.outcome.Refusals;

/** Puts requests that are in no route where each costs least, and keeps their tickets true. */
final class Placing {
    /**
     * The outcome.
     *
     * @param cost what the requests that were placed have added
     */
    record Placed(Moment moment, double cost) {}

    private Placing() {}

    /** Those that find no room get their reasons. If they had been accepted, they are now dropped. */
    static Placed place(Moment moment, List<String> requests) {
        return place(moment, requests, true);
    }

    /** Tries requests that are waiting again. Those that still find no room stay as they are. */
    static Moment retry(Moment moment, List<String> waiting) {
        return place(moment, waiting, false).moment();
    }

    private static Placed place(Moment moment, List<String> requests, boolean withReasons) {
        if (requests.isEmpty()) {
            return new Placed(moment, 0);
        }
        Workbench bench = Workbench.ofDay(moment);
        Schedule before = bench.schedule();
        Schedule schedule = new Schedule(before);
        Inserter inserter = new Inserter(bench.router);
        double cost = 0;
        for (String id : mostDeservingFirst(bench, requests)) {
            Insertion insertion = inserter.cheapest(bench.request(id), schedule);
            if (insertion != null) {
                schedule.apply(insertion);
                cost += insertion.cost();
            }
        }
        return new Placed(settled(bench, before, schedule, requests, withReasons), cost);
    }

    /** The moment with a schedule's routes, and with tickets that say which of some requests are in them. */
    static Moment settled(
            Workbench bench, Schedule before, Schedule after, List<String> requests, boolean withReasons) {
        Moment next = bench.stored(before, after);
        Supplier<Refusals> refusals = Suppliers.memoize(() -> new Refusals(bench.router, after));
        for (String id : requests) {
            if (after.slotOf(bench.request(id)) != Schedule.UNSERVED) {
                next = housed(next, id);
            } else if (withReasons) {
                Ticket ticket = next.ticket(id);
                Ticket.Standing standing = ticket.isWaiting() ? ticket.standing() : Ticket.Standing.DROPPED;
                next = next.with(ticket.with(standing, refusals.get().of(bench.request(id))))
                        .with(next.state.marks().withPinned(id, false));
            }
        }
        return next;
    }

    /** After a request has been put in a route. A booking that has no promise gets one. */
    static Moment housed(Moment moment, String request) {
        Ticket ticket = moment.ticket(request);
        Moment next = moment;
        if (ticket.isWaiting()) {
            boolean wasRefused = ticket.standing() == Ticket.Standing.REFUSED;
            next = next.with(
                    ticket.with(wasRefused ? Ticket.Standing.FOUND_ROOM : Ticket.Standing.ACCEPTED, List.of()));
        }
        return ticket.requested() == null ? next : Promises.made(next, Set.of(request));
    }

    /** Those who are owed a vehicle, then by priority. */
    private static List<String> mostDeservingFirst(Workbench bench, List<String> requests) {
        Set<String> refused = requests.size() == 1 ? Set.of() : bench.moment.standing(Ticket.Standing.REFUSED);
        return requests.stream()
                .sorted(Comparator.<String, Boolean>comparing(refused::contains).thenComparingLong(id ->
                        -(long) bench.problem.request(bench.request(id)).priority()))
                .toList();
    }
}
