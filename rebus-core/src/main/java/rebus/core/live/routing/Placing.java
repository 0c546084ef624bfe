package rebus.core.live.routing;

import com.google.common.base.Suppliers;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import rebus.api.day.Request;
import rebus.api.plan.Reason;
import rebus.core.insertion.Choices;
import rebus.core.insertion.Inserter;
import rebus.core.insertion.Insertion;
import rebus.core.insertion.Schedule;
import rebus.core.live.RefusedException;
import rebus.core.live.moment.Moment;
import rebus.core.live.moment.Refuse;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Ticket;
import rebus.core.outcome.NearMiss;
import rebus.core.outcome.Refusals;
import rebus.core.outcome.Resumption;
import rebus.core.problem.Carrier;
import rebus.core.problem.Shift;
import rebus.core.route.Audit;
import rebus.core.route.Tour;

/** Puts requests that are in no route where each costs least, and keeps their tickets true. For one thread. */
public final class Placing {
    private final Workbench bench;
    private final Schedule before;
    private final Schedule schedule;
    private final Inserter inserter;

    /** Asked only once all insertions have been made. */
    private final Supplier<Refusals> refusals;

    /** Anywhere in the day. */
    public Placing(Moment moment) {
        this(Workbench.ofDay(moment), Schedule::new);
    }

    /** With the schedule that a planner makes of the bench's, which it must leave as it is. */
    public Placing(Workbench bench, UnaryOperator<Schedule> planner) {
        this.bench = bench;
        before = bench.schedule();
        schedule = planner.apply(before);
        inserter = new Inserter(bench.router);
        refusals = Suppliers.memoize(() -> new Refusals(bench.router, schedule));
    }

    /** Those who are owed a vehicle come first, and then by priority. */
    public static Moment place(Moment moment, List<String> requests) {
        if (requests.isEmpty()) {
            return moment;
        }
        Placing placing = new Placing(moment);
        Set<String> refused = moment.standing(Ticket.Standing.REFUSED);
        requests.stream()
                .sorted(Comparator.<String, Boolean>comparing(refused::contains)
                        .thenComparing(id -> placing.request(id).priority(), Comparator.reverseOrder()))
                .forEachOrdered(placing::insert);
        return placing.settled(requests);
    }

    /** Tries all that still want a vehicle. */
    public static Moment retry(Moment moment) {
        return place(moment, moment.waiting());
    }

    /** With a request in a given vehicle, tariff or hire, if it fits there. */
    public static Optional<Moment> into(Moment moment, String request, String vehicle) {
        Placing placing = new Placing(moment);
        return placing.insert(request, placing.choicesOf(vehicle)).isPresent()
                ? Optional.of(placing.settled(List.of(request)))
                : Optional.empty();
    }

    /** The same, or else where it comes nearest to fitting. */
    public static Moment forcedInto(Moment moment, String request, String vehicle) {
        Placing placing = new Placing(moment);
        Choices choices = placing.choicesOf(vehicle);
        if (placing.insert(request, choices).isEmpty() && !placing.squeezesIn(request, choices)) {
            throw placing.cannotBeForced(request, vehicle);
        }
        return placing.settled(List.of(request));
    }

    /** Gives what the request adds to the cost; empty if it fits nowhere. */
    public OptionalDouble insert(String request) {
        Choices all = new Choices();
        schedule.listChoices(all);
        return insert(request, all);
    }

    private OptionalDouble insert(String request, Choices choices) {
        Insertion insertion = inserter.cheapest(bench.request(request), choices);
        if (insertion == null) {
            return OptionalDouble.empty();
        }
        schedule.apply(insertion);
        return OptionalDouble.of(insertion.cost());
    }

    /** Why each vehicle cannot take a request that fits nowhere. */
    public List<Reason> reasons(String request) {
        return refusals.get().of(bench.request(request));
    }

    /** The day with the routes as they now are, and the tickets as they were. */
    public Moment routed() {
        Moment next = bench.moment;
        for (Itinerary itinerary : bench.changed(before, schedule)) {
            next = next.with(itinerary);
        }
        return next;
    }

    /** The same, with tickets that say which of some requests are in a route, and why the others are not. */
    public Moment settled(List<String> requests) {
        Moment next = routed();
        for (String id : requests) {
            next = schedule.slotOf(bench.request(id)) == Schedule.UNSERVED ? turnedAway(next, id) : housed(next, id);
        }
        return next;
    }

    /** After a request has been put in a route. A booking that has no promise gets one. */
    public static Moment housed(Moment moment, String request) {
        Ticket ticket = moment.ticket(request);
        Moment next = moment;
        if (ticket.isWaiting()) {
            boolean wasRefused = ticket.standing() == Ticket.Standing.REFUSED;
            next = next.with(
                    ticket.with(wasRefused ? Ticket.Standing.FOUND_ROOM : Ticket.Standing.ACCEPTED, List.of()));
        }
        return ticket.requested() == null ? next : Promises.made(next, request);
    }

    /** One who had been accepted is now dropped. Once its time is past, a request keeps the reasons why it was not served then. */
    private Moment turnedAway(Moment moment, String id) {
        Ticket ticket = moment.ticket(id);
        if (!ticket.reasons().isEmpty() && bench.problem.nodes.lastChance[bench.problem.nodeOf(id)] < moment.now()) {
            return moment;
        }
        return moment.with(ticket.with(ticket.isWaiting() ? ticket.standing() : Ticket.Standing.DROPPED, reasons(id)))
                .with(moment.state.marks().withPinned(id, false));
    }

    private Request request(String id) {
        return bench.problem.request(bench.request(id));
    }

    private Choices choicesOf(String vehicle) {
        Choices all = new Choices();
        schedule.listChoices(all);
        Choices named = new Choices();
        for (int index = 0; index < all.size(); index++) {
            Shift shift = all.tour(index).shift;
            if (shift.name.equals(vehicle) || shift.carrier.vehicle.id().equals(vehicle)) {
                named.add(all.tour(index), all.slot(index));
            }
        }
        return named;
    }

    private boolean squeezesIn(String request, Choices choices) {
        int index = bench.request(request);
        NearMiss nearest = new NearMiss(bench.problem, index);
        Map<Tour, Integer> slots = new HashMap<>();
        for (int choice = 0; choice < choices.size(); choice++) {
            if (choices.tour(choice).shift.group == bench.problem.groupOf(index)) {
                nearest.consider(choices.tour(choice));
                slots.put(choices.tour(choice), choices.slot(choice));
            }
        }
        Tour tour = nearest.tour();
        if (tour == null) {
            return false;
        }
        nearest.draftInto(bench.router.draft);
        schedule.put(
                Objects.requireNonNull(slots.get(tour)),
                Resumption.tolerated(
                        bench.router, tour.shift, bench.router.buildAnyway().stops()));
        return true;
    }

    private RefusedException cannotBeForced(String request, String vehicle) {
        List<Shift> shifts = Stream.concat(bench.problem.shifts.stream(), bench.problem.hires.stream())
                .toList();
        Optional<Shift> named =
                shifts.stream().filter(shift -> shift.name.equals(vehicle)).findFirst();
        if (named.isEmpty()) {
            return Refuse.unknown(
                    "vehicle, tariff or hire", vehicle, shifts.stream().map(shift -> shift.name));
        }
        Carrier carrier = named.get().carrier;
        List<Reason> reasons = carrier.vehicle.id().equals(vehicle)
                ? refusals.get().of(bench.request(request), List.of(carrier))
                : List.of(Reason.builder(Audit.HIRE, vehicle + " is at its end, or of another group")
                        .vehicle(vehicle)
                        .job(request)
                        .build());
        return Refuse.breaksRule(request + " cannot go to " + vehicle + " even by force", reasons);
    }
}
