package rebus.core.live.routing;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rebus.api.plan.Reason;
import rebus.core.insertion.Choices;
import rebus.core.insertion.GroupInserter;
import rebus.core.insertion.Inserter;
import rebus.core.insertion.Insertion;
import rebus.core.insertion.LastResort;
import rebus.core.insertion.Schedule;
import rebus.core.live.RefusedException;
import rebus.core.live.snapshot.Refuse;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Booking;
import rebus.core.live.state.Booking.Status;
import rebus.core.outcome.NearMiss;
import rebus.core.outcome.Refusals;
import rebus.core.problem.Carrier;
import rebus.core.problem.Shift;
import rebus.core.route.Audit;
import rebus.core.route.Tour;

/** Puts requests that are in no route where each costs least, and keeps their bookings true. For one thread. */
public final class Placing {

    private final Subproblem part;
    private final Schedule before;
    private final Schedule schedule;
    private final Inserter inserter;

    /** Asked only once all insertions have been made. */
    private final Supplier<Refusals> refusals;

    /** Why the vehicles that the problem lacks could never take its request. */
    final List<Reason> leftOut = new ArrayList<>();

    /** What the last request added to the cost, and its tour; null if it found no room. */
    private @Nullable Insertion last;

    /** With the schedule that a planner makes of the problem's, which it must leave as it is. */
    public Placing(Subproblem part, UnaryOperator<Schedule> planner) {
        this(part, part.schedule(), planner);
    }

    Placing(Subproblem part, Schedule before, UnaryOperator<Schedule> planner) {
        this.part = part;
        this.before = before;
        schedule = planner.apply(before);
        inserter = new Inserter(part.router);
        refusals = Suppliers.memoize(() -> new Refusals(part.router, schedule));
    }

    Placing(RunningDay live, List<String> vehicles, List<String> requests) {
        this(Subproblem.of(live, vehicles, requests), Schedule::new);
    }

    /** Those who are owed a vehicle come first, and then by priority. */
    public static RunningDay place(RunningDay live, List<String> requests) {
        if (requests.size() <= 1) {
            return requests.isEmpty()
                    ? live
                    : BestPlace.of(live, requests.get(0)).settled(requests);
        }
        Placing placing = new Placing(live, live.vehiclesAndHires(), requests);
        requests.stream()
                .sorted(Comparator.<String, Boolean>comparing(
                                id -> live.booking(id).status() == Status.REFUSED)
                        .thenComparing(id -> live.request(id).priority(), Comparator.reverseOrder()))
                .forEachOrdered(placing::inserted);
        return placing.settled(requests);
    }

    /** Places some requests, and tries all that still want a vehicle. */
    public static RunningDay retry(RunningDay live, List<String> displaced) {
        return place(
                live,
                Stream.concat(displaced.stream(), live.requestsWhere(Booking::isWaiting).stream())
                        .distinct()
                        .toList());
    }

    /** With a request in a given vehicle, tariff or hire, if it fits there. */
    public static Optional<RunningDay> into(RunningDay live, String request, String vehicle) {
        Placing placing = forOnly(live, request, vehicle);
        return placing.insert(request, placing.choicesOf(vehicle))
                ? Optional.of(placing.settled(List.of(request)))
                : Optional.empty();
    }

    /** The same, or else where it comes nearest to fitting. No force crosses groups, or hires a car too many. */
    public static Optional<RunningDay> squeezedInto(RunningDay live, String request, String vehicle) {
        Placing placing = forOnly(live, request, vehicle);
        Choices choices = placing.choicesOf(vehicle);
        return placing.insert(request, choices) || placing.squeezesIn(request, choices)
                ? Optional.of(placing.settled(List.of(request)))
                : Optional.empty();
    }

    public static RunningDay forcedInto(RunningDay live, String request, String vehicle) {
        return squeezedInto(live, request, vehicle)
                .orElseThrow(() -> forOnly(live, request, vehicle).cannotBeForced(request, vehicle));
    }

    private static Placing forOnly(RunningDay live, String request, String vehicle) {
        List<String> named = live.vehiclesAndHires().stream()
                .filter(id -> id.equals(vehicle)
                        || live.routesOf(id).stream()
                                .anyMatch(route -> route.carrier().equals(vehicle)))
                .toList();
        return new Placing(live, named, List.of(request));
    }

    /** Wherever it costs least, with those that it is served with. Linked stops give way if they must, and it may be declined. */
    Placing inserted(String request) {
        int index = part.request(request);
        double cost = schedule.cost() - part.problem.declines.costOfGroup(index);
        boolean isServed =
                schedule.slotOf(index) != Schedule.UNSERVED || new GroupInserter(part.router, schedule).insert(index);
        last = isServed
                ? new Insertion(schedule.slotOf(index), schedule.tour(schedule.slotOf(index)), schedule.cost() - cost)
                : null;
        return this;
    }

    /** The same in one of some vehicles, hires or tariffs, with all else as it is. */
    Placing insertedInOneOf(List<String> names, String request) {
        insert(request, choicesOf(shift -> names.contains(shift.name)));
        return this;
    }

    /** Whether the last request, which this is, found room only in a taxi that is meant to be avoided. */
    boolean isLastResort(String request) {
        return last != null && LastResort.applies(part.problem, last.tour().shift, part.request(request));
    }

    private boolean insert(String request, Choices choices) {
        last = inserter.cheapest(part.request(request), choices);
        if (last != null) {
            schedule.apply(last);
        }
        return last != null;
    }

    /** What the last request adds to the cost; empty if it fits nowhere. */
    public OptionalDouble cost() {
        return last == null ? OptionalDouble.empty() : OptionalDouble.of(last.cost());
    }

    /** The vehicle, hire or tariff that took the last request, which has found room. */
    public String vehicle() {
        return Objects.requireNonNull(last).tour().shift.name;
    }

    /** Why each vehicle cannot take a request that fits nowhere. */
    public List<Reason> reasons(String request) {
        return Stream.concat(refusals.get().of(part.request(request)).stream(), leftOut.stream())
                .toList();
    }

    boolean isByTaxi() {
        return last != null && last.tour().shift.carrier.isTaxi;
    }

    /** With the last request, which this is, in its route. Any that came with it have found room. */
    Placed placed(String request) {
        return new Placed(
                housedAll(part.applied(part.live, before, schedule), id -> !id.equals(request)),
                cost().orElseThrow(),
                false);
    }

    private RunningDay housedAll(RunningDay routed, Predicate<String> among) {
        RunningDay next = routed;
        for (int index : before.unserved()) {
            String id = part.problem.request(index).id();
            next = schedule.slotOf(index) != Schedule.UNSERVED && among.test(id) ? housed(next, id) : next;
        }
        return next;
    }

    /** The same, with bookings that say which of some requests are in a route, and why the others are not. */
    public RunningDay settled(List<String> requests) {
        RunningDay next = housedAll(part.applied(part.live, before, schedule), id -> true);
        for (String id : requests) {
            next = schedule.slotOf(part.request(id)) == Schedule.UNSERVED ? turnedAway(next, id) : next;
        }
        return next;
    }

    /** After a request has been put in a route. A booking that has no promise gets one. */
    public static RunningDay housed(RunningDay live, String request) {
        Booking booking = live.booking(request);
        RunningDay next = booking.isWaiting()
                ? live.with(
                        request, booking.with(booking.status() == Status.REFUSED ? Status.FOUND_ROOM : Status.ACCEPTED))
                : live;
        return booking.requested() == null ? next : Promises.made(next, request);
    }

    /** One who had been accepted is now dropped. Once its time is past, a request keeps the reasons why it was not served then. */
    private RunningDay turnedAway(RunningDay live, String id) {
        Booking booking = live.booking(id);
        if (!booking.reasons().isEmpty() && part.problem.nodes.lastChance[part.problem.nodeOf(id)] < live.now()) {
            return live;
        }
        return live.with(id, booking.with(booking.isWaiting() ? booking.status() : Status.DROPPED, reasons(id)))
                .with(live.marks().withPinned(id, false));
    }

    private Choices choicesOf(String vehicle) {
        return choicesOf(shift ->
                shift.name.equals(vehicle) || shift.carrier.vehicle.id().equals(vehicle));
    }

    private Choices choicesOf(Predicate<Shift> isAsked) {
        Choices all = new Choices();
        schedule.listChoices(all);
        Choices named = new Choices();
        for (int index = 0; index < all.size(); index++) {
            if (isAsked.test(all.tour(index).shift)) {
                named.add(all.tour(index), all.slot(index));
            }
        }
        return named;
    }

    private boolean squeezesIn(String request, Choices choices) {
        int index = part.request(request);
        NearMiss nearest = new NearMiss(part.problem, index);
        Map<Tour, Integer> slots = new HashMap<>();
        for (int choice = 0; choice < choices.size(); choice++) {
            if (choices.tour(choice).shift.group == part.problem.groupOf(index)) {
                nearest.consider(choices.tour(choice));
                slots.put(choices.tour(choice), choices.slot(choice));
            }
        }
        Tour tour = nearest.tour();
        if (tour == null) {
            return false;
        }
        nearest.draftInto(part.router.draft);
        int[] stops = part.router.buildAnyway().stops();
        schedule.put(Objects.requireNonNull(slots.get(tour)), part.rearranged(tour.shift, stops, false));
        return true;
    }

    private RefusedException cannotBeForced(String request, String vehicle) {
        Optional<Carrier> named = Stream.concat(part.problem.shifts.stream(), part.problem.hires.stream())
                .filter(shift -> shift.name.equals(vehicle))
                .map(shift -> shift.carrier)
                .findFirst();
        if (named.isEmpty()) {
            Stream<String> known = Stream.concat(
                    part.live.vehiclesAndHires().stream(),
                    part.live.cache.carriers().keySet().stream().sorted());
            return Refuse.unknown("vehicle, tariff or hire", vehicle, known);
        }
        List<Reason> reasons = named.get().vehicle.id().equals(vehicle)
                ? refusals.get().of(part.request(request), List.of(named.get()))
                : List.of(Reason.builder(Audit.HIRE, vehicle + " is at its end, or of another group")
                        .vehicle(vehicle)
                        .job(request)
                        .build());
        return Refuse.breaksRule(request + " cannot go to " + vehicle + " even by force", reasons);
    }
}
