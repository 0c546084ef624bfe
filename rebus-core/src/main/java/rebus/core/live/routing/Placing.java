package rebus.core.live.routing;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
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
import rebus.core.insertion.Inserter;
import rebus.core.insertion.Insertion;
import rebus.core.insertion.LastResort;
import rebus.core.insertion.Schedule;
import rebus.core.live.RefusedException;
import rebus.core.live.routing.Candidates.Candidate;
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

    /** So few are all asked. */
    private static final int SMALL_FLEET = 8;

    private final Subproblem part;
    private final Schedule before;
    private final Schedule schedule;
    private final Inserter inserter;

    /** Asked only once all insertions have been made. */
    private final Supplier<Refusals> refusals;

    /** Why the vehicles that the problem lacks could never take its request. */
    private final List<Reason> leftOut = new ArrayList<>();

    private @Nullable Insertion last;

    /** With the schedule that a planner makes of the problem's, which it must leave as it is. */
    public Placing(Subproblem part, UnaryOperator<Schedule> planner) {
        this(part, part.schedule(), planner);
    }

    private Placing(Subproblem part, Schedule before, UnaryOperator<Schedule> planner) {
        this.part = part;
        this.before = before;
        schedule = planner.apply(before);
        inserter = new Inserter(part.router);
        refusals = Suppliers.memoize(() -> new Refusals(part.router, schedule));
    }

    private Placing(RunningDay live, List<String> vehicles, List<String> requests) {
        this(Subproblem.of(live, vehicles, requests), Schedule::new);
    }

    /** With one request in its place, if it has one. Else every vehicle has been asked, and has its {@linkplain #reasons reason}. */
    public static Placing of(RunningDay live, String request) {
        return live.vehiclesAndHires().size() <= SMALL_FLEET
                ? amongAll(live, request)
                : ifItFits(live, request).orElseGet(() -> likelyRefused(live, request));
    }

    /** Only the routes of vehicles that could carry the rider are set up, and they are priced only if one has room after all. */
    private static Placing likelyRefused(RunningDay live, String request) {
        Subproblem fleet = new Subproblem(
                live, live.vehiclesAndHires(), List.of(), List.of(request), Subproblem.Extras.none(live));
        Audit audit = new Audit(fleet.router);
        Map<String, Reason> unfit = new LinkedHashMap<>();
        for (Shift shift : fleet.problem.shifts) {
            audit.neverCarries(shift, 0).ifPresent(reason -> unfit.put(shift.name, reason));
        }
        List<String> fit = live.vehiclesAndHires().stream()
                .filter(name -> !unfit.containsKey(name))
                .toList();
        Subproblem part = Subproblem.of(live, fleet.problem.binding, fit, List.of(request));
        Placing unpriced = new Placing(part, part.unpricedSchedule(), Schedule::new).inserted(request);
        unpriced.leftOut.addAll(unfit.values());
        return unpriced.last == null ? unpriced : new Placing(live, fit, List.of(request)).inserted(request);
    }

    /** The same without the work of finding reasons. */
    public static Optional<Placing> ifItFits(RunningDay live, String request) {
        List<String> vehicles = live.vehiclesAndHires();
        return vehicles.size() <= SMALL_FLEET
                ? Optional.of(amongAll(live, request)).filter(placing -> placing.last != null)
                : amongCandidates(live, vehicles, request);
    }

    private static Placing amongAll(RunningDay live, String request) {
        return new Placing(live, live.vehiclesAndHires(), List.of(request)).inserted(request);
    }

    /** Asks the vehicles in order of their bounds, a few more each time, until none is left that could do better. */
    private static Optional<Placing> amongCandidates(RunningDay live, List<String> vehicles, String id) {
        Subproblem caller = Subproblem.of(live, List.of(), List.of(id));
        List<Candidate> ranked = Candidates.ranked(caller, vehicles);
        Placing best = null;
        Candidate toBeat = new Candidate("", true, Double.POSITIVE_INFINITY);
        for (int next = 0, round = 1;
                next < ranked.size() && Candidates.ORDER.compare(ranked.get(next), toBeat) < 0;
                round++) {
            List<String> asked = new ArrayList<>();
            while (asked.size() < round
                    && next < ranked.size()
                    && Candidates.ORDER.compare(ranked.get(next), toBeat) < 0) {
                asked.add(ranked.get(next++).name());
            }

            Placing tried = new Placing(Subproblem.of(live, caller.problem.binding, asked, List.of(id)), Schedule::new);
            if (tried.insert(id, tried.choicesOf(shift -> asked.contains(shift.name)))) {
                Insertion found = Objects.requireNonNull(tried.last);
                Candidate priced = new Candidate(
                        "",
                        LastResort.applies(tried.part.problem, found.tour().shift, tried.part.request(id)),
                        found.cost());
                if (Candidates.ORDER.compare(priced, toBeat) < 0) {
                    toBeat = priced;
                    best = tried;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Those who are owed a vehicle come first, and then by priority. */
    public static RunningDay place(RunningDay live, List<String> requests) {
        if (requests.size() <= 1) {
            return requests.isEmpty() ? live : of(live, requests.get(0)).settled(requests);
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

    private Placing inserted(String request) {
        Choices all = new Choices();
        schedule.listChoices(all);
        insert(request, all);
        return this;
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

    /** The day with the routes as they now are, and the bookings as they were. */
    public RunningDay routed() {
        return part.applied(part.live, before, schedule);
    }

    /** The same, with bookings that say which of some requests are in a route, and why the others are not. */
    public RunningDay settled(List<String> requests) {
        RunningDay next = routed();
        for (String id : requests) {
            next = schedule.slotOf(part.request(id)) == Schedule.UNSERVED ? turnedAway(next, id) : housed(next, id);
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
