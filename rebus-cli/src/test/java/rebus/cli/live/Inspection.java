package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rebus.api.day.Break;
import rebus.api.day.ClockTime;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Follows;
import rebus.api.day.Load;
import rebus.api.day.Promise;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Vehicle;
import rebus.api.day.Window;
import rebus.api.plan.Reason;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.api.plan.Unserved;
import rebus.core.live.Alert;
import rebus.core.live.LiveDay;
import rebus.core.live.Trip;

/** Holds a live day to its word across one command. It reckons the rules itself, from the day and the plan alone. */
final class Inspection {
    /** The commands after which no rider may be worse off. */
    private static final Set<String> HARMLESS =
            Set.of("book", "ask", "replan", "adopt", "move", "confirm", "pin", "addVehicle", "configure");

    private final LiveDay before;
    private final LiveDay after;
    private final RandomDispatcher.Command command;
    private final RandomDispatcher dispatcher;
    private final Map<String, Trip> trips = new HashMap<>();

    Inspection(LiveDay before, LiveDay after, RandomDispatcher.Command command, RandomDispatcher dispatcher) {
        this.dispatcher = dispatcher;
        this.before = before;
        this.after = after;
        this.command = command;
        after.trips().forEach(trip -> trips.put(trip.request().id(), trip));
    }

    void run() {
        everyRequestIsAccountedForOnce();
        after.plan().routes().forEach(this::timesAreInOrder);
        after.plan().routes().forEach(this::openStopsCanBeReached);
        after.plan().routes().forEach(this::vehicleIsBackForIt);
        thePastIsUnchanged();
        after.routes().forEach(this::nobodyIsCarriedWhoCannotHaveBeen);
        alertsAreTheBrokenRules();
        trips.values().forEach(this::hasAnAlertForAMissingLeg);
        before.trips()
                .forEach(trip -> isKeptFaithWith(trip, trips.get(trip.request().id())));
        if (HARMLESS.contains(command.name())) {
            Map<String, Long> known = misses(before);
            idleBreaksOfLaterShifts().forEach(pause -> known.put("break " + pause, Long.MAX_VALUE));
            misses(after)
                    .forEach((rule, miss) ->
                            assertThat(miss).as(rule).isLessThanOrEqualTo(known.getOrDefault(rule, 0L)));
        }
    }

    /** A late end of the shift before has put these off already. That shows only when their shift gets a route. */
    private Stream<String> idleBreaksOfLaterShifts() {
        return before.day().vehicles().stream()
                .filter(vehicle -> vehicle.shifts().size() > 1
                        && before.routes().stream()
                                .filter(route -> route.vehicle().equals(vehicle.id()))
                                .map(Route::shift)
                                .toList()
                                .equals(List.of(0)))
                .flatMap(vehicle -> vehicle.breaksOf(1).stream().map(Break::id));
    }

    private void everyRequestIsAccountedForOnce() {
        List<String> accounted = new ArrayList<>(
                after.plan().unserved().stream().map(Unserved::job).toList());
        for (Route route : after.plan().routes()) {
            Set<String> aboard = new HashSet<>();
            for (Stop stop : route.stops()) {
                if (stop.kind() == StopKind.PICKUP) {
                    accounted.add(stop.job().orElseThrow());
                    aboard.add(stop.job().orElseThrow());
                }
                assertThat(stop.kind() != StopKind.DROPOFF
                                || aboard.remove(stop.job().orElseThrow()))
                        .isTrue();
            }
            assertThat(aboard).isEmpty();
            vehicleOf(after, route)
                    .ifPresent(vehicle -> assertThat(route.stops().stream()
                                    .filter(stop -> stop.kind() == StopKind.BREAK)
                                    .map(stop -> stop.job().orElseThrow()))
                            .doesNotHaveDuplicates()
                            .isSubsetOf(vehicle.breaksOf(route.shift()).stream()
                                    .map(Break::id)
                                    .toList()));
        }
        assertThat(accounted.stream().sorted().toList())
                .isEqualTo(trips.keySet().stream().sorted().toList());
        assertThat(after.statistics().trips().values().stream()
                        .mapToInt(count -> count)
                        .sum())
                .isEqualTo(trips.size());
        assertThat(after.trips().stream()
                        .filter(trip -> trip.status() == Trip.Status.CONTINUED)
                        .map(trip -> trip.request().id()))
                .allMatch(id -> trips.containsKey(id + "-rescue"));
    }

    private void timesAreInOrder(Route route) {
        List<Long> times = route.stops().stream()
                .flatMap(stop -> Stream.of(stop.arrive(), stop.begin(), stop.depart()))
                .map(Inspection::millis)
                .toList();
        assertThat(times).as("%s", route).isSorted();
        assertThat(route.stops().stream().map(stop -> !stop.done()).toList()).isSorted();
    }

    private void openStopsCanBeReached(Route route) {
        if (isInDoubt(after, route)) {
            return;
        }
        double speed = vehicleOf(after, route).map(Vehicle::speedFactor).orElse(1.0);
        for (int index = 1; index < route.stops().size(); index++) {
            Stop from = route.stops().get(index - 1);
            Stop to = route.stops().get(index);
            if (from.job().map(trips::get).filter(trip -> !trip.underWay()).isPresent()) {
                long drive = after.travelTime(
                                from.place().orElseThrow(), to.place().orElseThrow())
                        .orElse(Duration.ZERO)
                        .toMillis();
                long reached = ClockTime.nearest(millis(from.depart()) + (long) (drive / speed) - 1)
                        .millis();
                assertThat(millis(to.arrive())).as("%s", route).isGreaterThanOrEqualTo(reached);
                assertThat(millis(from.begin()))
                        .as("%s", route)
                        .isGreaterThanOrEqualTo(after.now().millis());
            }
        }
    }

    /** Only what is known to have happened can put a vehicle in two shifts at once. */
    private void vehicleIsBackForIt(Route route) {
        boolean isFact = route.stops().stream()
                .anyMatch(stop -> stop.done()
                        || (stop.kind() == StopKind.BREAK
                                && vehicleOf(after, route).orElseThrow().breaks().stream()
                                        .anyMatch(
                                                pause -> stop.job().equals(Optional.of(pause.id())) && isForced(pause)))
                        || stop.job()
                                .map(trips::get)
                                .filter(trip -> trip.status() == Trip.Status.CONTINUED)
                                .isPresent());
        for (Route earlier : after.routes()) {
            if (!isFact && earlier.vehicle().equals(route.vehicle()) && earlier.shift() < route.shift()) {
                assertThat(millis(route.stops().get(0).depart()))
                        .as("%s after %s", route, earlier)
                        .isGreaterThanOrEqualTo(ClockTime.nearest(millis(earlier.stops()
                                                .get(earlier.stops().size() - 1)
                                                .arrive())
                                        + driveBetweenShifts(route))
                                .millis());
            }
        }
    }

    /** Rounded down, and without the traffic of the hour, which only adds to it. */
    private long driveBetweenShifts(Route route) {
        FleetVehicle vehicle = vehicleOf(after, route).orElseThrow();
        return vehicle.fixedEnd()
                .flatMap(end -> vehicle.fixedStart().flatMap(start -> after.travelTime(end.id(), start.id())))
                .map(drive -> (long) (drive.toMillis() / vehicle.speedFactor()) - 1)
                .orElse(0L);
    }

    /** A no-show takes a stop back. Reports, and the end of a break, may put estimates right. Nothing else touches what is done. */
    private void thePastIsUnchanged() {
        for (Route route : before.routes()) {
            List<Stop> now = after.routes().stream()
                    .filter(other -> other.vehicle().equals(route.vehicle()) && other.shift() == route.shift())
                    .flatMap(other -> other.stops().stream())
                    .filter(Stop::done)
                    .toList();
            List<Stop> past = route.stops().stream()
                    .filter(stop -> stop.done()
                            && stop.job()
                                    .map(trips::get)
                                    .filter(trip -> trip.status() == Trip.Status.NO_SHOW)
                                    .isEmpty())
                    .toList();
            if (Set.of("report", "correct", "acknowledge", "undo").contains(command.name())) {
                Function<Stop, List<?>> identity = stop -> List.of(stop.kind(), stop.job(), stop.place());
                Stream<Stop> reported = past.stream()
                        .filter(stop -> !stop.estimated()
                                && stop.kind() != StopKind.END
                                && command.name().equals("report"));
                assertThat(now.stream().map(identity).toList())
                        .containsAll(reported.map(identity).toList());
            } else if (isInDoubt(before, route)) {
                assertThat(now.stream().map(Stop::arrive))
                        .containsAll(past.stream()
                                .filter(stop -> !stop.estimated())
                                .map(Stop::arrive)
                                .toList());
            } else if (Set.of("changeBreak", "withdrawBreak").contains(command.name())) {
                Function<Stop, List<?>> identity = stop -> List.of(stop.kind(), stop.job(), stop.place());
                assertThat(now.stream().map(identity).toList())
                        .containsAll(past.stream().map(identity).toList());
            } else {
                assertThat(now).isEqualTo(past);
            }
        }
    }

    /** A pickup that only follows from a later report was due, and booked, by the time of that report, unless a dispatcher vouched for it. */
    private void nobodyIsCarriedWhoCannotHaveBeen(Route route) {
        long by = dispatcher.latestReport(route.vehicle());
        for (int index = route.stops().size() - 1; index >= 0; index--) {
            Stop stop = route.stops().get(index);
            by = stop.done() && !stop.estimated() ? millis(stop.arrive()) : by;
            String id = stop.job().orElse("");
            if (stop.kind() == StopKind.PICKUP && stop.done() && !dispatcher.hasVouchedFor(id)) {
                long opens = trips.get(id)
                        .request()
                        .pickup()
                        .map(window -> window.opens().millis())
                        .orElse(0L);
                if (stop.estimated()) {
                    assertThat(Math.max(opens, dispatcher.bookedAt(id)))
                            .as("%s in %s", id, route)
                            .isLessThanOrEqualTo(by);
                } else if (after.now().millis() < opens - Town.minutes(30).toMillis()
                        && by < opens - Town.minutes(30).toMillis()
                        && !trips.get(id).dropoff().orElseThrow().done()) {
                    assertThat(after.alerts())
                            .as(id)
                            .anyMatch(alert -> alert.kind() == Alert.Kind.DOUBTFUL
                                    && alert.reason().job().equals(stop.job()));
                }
            }
        }
    }

    /** While its end is reported but riders are left, nothing of a route is presumed, and what the end implies may change. */
    private static boolean isInDoubt(LiveDay live, Route route) {
        return live.alerts().stream()
                .anyMatch(alert -> alert.reason().message().startsWith(route.vehicle() + " reported the end"));
    }

    private void alertsAreTheBrokenRules() {
        Set<String> alerted = new HashSet<>();
        Set<String> unserved = new HashSet<>();
        for (Alert alert : after.alerts()) {
            Reason reason = alert.reason();
            switch (alert.kind()) {
                case LATE, BROKEN_RULE ->
                    alerted.add(reason.rule() + " "
                            + reason.job().or(reason::vehicle).orElseThrow());
                case DROPPED, UNSERVED -> unserved.add(reason.job().orElseThrow());
                default -> {}
            }
        }
        alerted.removeIf(rule -> rule.startsWith("hire ") || rule.startsWith("no-way "));
        Map<String, Long> misses = misses(after);
        // A miss of a few seconds raises no alert. The misses that are not of time count as 1 ms.
        assertThat(alerted).isSubsetOf(misses.keySet());
        misses.entrySet()
                .removeIf(miss -> miss.getValue() < 10_000 && !miss.getKey().startsWith("capacity "));
        assertThat(alerted).containsAll(misses.keySet());
        assertThat(unserved)
                .isEqualTo(trips.keySet().stream()
                        .filter(id -> trips.get(id).status() == Trip.Status.UNSERVED)
                        .collect(Collectors.toSet()));
        assertThat(after.alerts()).extracting(Alert::id).doesNotHaveDuplicates();
    }

    private void hasAnAlertForAMissingLeg(Trip later) {
        for (Trip first : later.request().follows().map(Follows::request).map(trips::get).stream()
                .toList()) {
            for (List<Trip> legs : List.of(List.of(first, later), List.of(later, first))) {
                String id = legs.get(0).request().id();
                boolean isOpen = legs.get(0).status() == Trip.Status.PLANNED
                        || legs.get(0).status() == Trip.Status.ABOARD;
                if (isOpen
                        && legs.get(1).vehicle().isEmpty()
                        && !dispatcher.hasAcknowledgedALegOf(legs.get(1), after)) {
                    assertThat(after.alerts())
                            .as(id)
                            .anyMatch(alert -> alert.kind() == Alert.Kind.LINKED_LEG
                                    && alert.reason().job().equals(Optional.of(id)));
                }
            }
        }
    }

    private void isKeptFaithWith(Trip was, Trip is) {
        String id = was.request().id();
        if (is == null) {
            assertThat(command.name()).isEqualTo("undo");
            return;
        }
        if (was.request().promise().isPresent()
                && !command.subject().equals(id)
                && !command.name().equals("undo")) {
            assertThat(is.request().promise()).as(id).isEqualTo(was.request().promise());
        }
        if (was.vehicle().isPresent() && HARMLESS.contains(command.name())) {
            assertThat(is.vehicle()).as(id).isPresent();
        }
        if (was.vehicle().isEmpty()
                && is.vehicle().isPresent()
                && !command.name().equals("undo")) {
            assertThat(is.pickup().orElseThrow().begin().orElseThrow()).as(id).isGreaterThanOrEqualTo(after.now());
        }
        boolean isNear = was.pickup()
                .filter(stop -> millis(stop.begin())
                        < before.now().plus(Town.minutes(30)).millis())
                .isPresent();
        if (Set.of("replan", "adopt", "book", "ask").contains(command.name())
                && (was.pinned()
                        || was.underWay()
                        || (isNear
                                && before.alerts().stream()
                                        .noneMatch(alert -> alert.kind() == Alert.Kind.DOUBTFUL
                                                && alert.reason().job().equals(Optional.of(id)))))) {
            assertThat(is.vehicle()).as(id).isEqualTo(was.vehicle());
        }
    }

    /** For each rule that an unfinished job or route breaks, by how much. */
    private Map<String, Long> misses(LiveDay live) {
        Map<String, Long> misses = new HashMap<>();
        Map<String, Trip> trips = live.trips().stream()
                .collect(Collectors.toMap(trip -> trip.request().id(), trip -> trip));
        for (Route route : live.routes()) {
            Optional<FleetVehicle> own = vehicleOf(live, route);
            Vehicle vehicle = own.map(Vehicle.class::cast)
                    .orElseGet(() -> live.day().taxis().get(0));
            Load load = Load.EMPTY;
            for (Stop stop : route.stops()) {
                Trip trip = trips.get(stop.job().orElse(""));
                if (trip != null) {
                    load = stop.kind() == StopKind.PICKUP
                            ? load.plus(trip.request().needs())
                            : load.minus(trip.request().needs());
                    if (trip.status() == Trip.Status.PLANNED || trip.status() == Trip.Status.ABOARD) {
                        addRider(misses, trip, stop, vehicle.fits(load));
                    }
                } else if (!stop.done()) {
                    addOwn(misses, own.orElseThrow(), route, stop, load);
                }
            }
            own.ifPresent(fleet -> addAbsentBreaks(misses, live, fleet, route));
        }
        trips.values().forEach(trip -> addStay(misses, trip, trips));
        if (dispatcher.hasDuty) {
            live.day().vehicles().forEach(vehicle -> addDuty(misses, live, vehicle.id()));
        }
        misses.values().removeIf(miss -> miss <= 0);
        return misses;
    }

    private static void addStay(Map<String, Long> misses, Trip later, Map<String, Trip> trips) {
        Follows follows = later.request().follows().orElse(null);
        if (follows == null || later.status() != Trip.Status.PLANNED) {
            return;
        }
        Trip first = trips.get(follows.request());
        while (first.status() == Trip.Status.CONTINUED) {
            first = trips.get(first.request().id() + "-rescue");
        }
        first.dropoff()
                .ifPresent(stop -> misses.put(
                        "round-trips " + later.request().id(),
                        millis(stop.depart())
                                + follows.stay().toMillis()
                                - millis(later.pickup().orElseThrow().begin())));
    }

    private static void addDuty(Map<String, Long> misses, LiveDay live, String vehicle) {
        List<List<Stop>> routes = live.routes().stream()
                .filter(route -> route.vehicle().equals(vehicle))
                .map(Route::stops)
                .filter(stops -> stops.stream().anyMatch(stop -> stop.kind() == StopKind.PICKUP))
                .toList();
        if (routes.stream().anyMatch(stops -> !stops.get(stops.size() - 1).done())) {
            long out = routes.stream()
                    .mapToLong(stops -> millis(stops.get(stops.size() - 1).arrive())
                            - millis(stops.get(0).depart()))
                    .sum();
            misses.put(
                    "duty " + vehicle, out - Town.minutes(RandomDispatcher.DUTY).toMillis());
        }
    }

    private static void addRider(Map<String, Long> misses, Trip trip, Stop stop, boolean fits) {
        Request request = trip.request();
        Stream<Window> windows = request.dropoff().stream();
        if (stop.kind() == StopKind.PICKUP) {
            windows = Stream.concat(request.pickup().stream(), request.promise().map(Promise::window).stream());
            long ride = millis(trip.dropoff().orElseThrow().begin()) - millis(stop.depart());
            request.maxRide().ifPresent(most -> misses.put("max-ride-time " + request.id(), ride - most.toMillis()));
            misses.put("capacity " + request.id(), fits ? 0L : 1L);
        }
        windows.forEach(window -> misses.merge("windows " + request.id(), outside(window, stop), Math::max));
    }

    private static void addOwn(Map<String, Long> misses, FleetVehicle vehicle, Route route, Stop stop, Load load) {
        Window hours = vehicle.shifts().get(route.shift());
        long time = millis(stop.begin());
        long out = time - millis(route.stops().get(0).depart());
        switch (stop.kind()) {
            case START -> misses.merge("shift " + vehicle.id(), hours.opens().millis() - time, Math::max);
            case END ->
                misses.merge(
                        "shift " + vehicle.id(),
                        Math.max(
                                time - hours.closes().millis(),
                                vehicle.maxDuration()
                                        .map(most -> out - most.toMillis())
                                        .orElse(0L)),
                        Math::max);
            default ->
                vehicle.breaks().stream()
                        .filter(pause -> stop.job().equals(Optional.of(pause.id())))
                        .forEach(pause -> misses.put(
                                "break " + pause.id(), Math.max(load.total(), outside(pause.window(), stop))));
        }
    }

    /** A break that is no stop must fit whole before or after the route, unless that is over. */
    private static void addAbsentBreaks(Map<String, Long> misses, LiveDay live, FleetVehicle vehicle, Route route) {
        Stop end = route.stops().get(route.stops().size() - 1);
        long free = live.routes().stream()
                .filter(other -> other.vehicle().equals(route.vehicle()) && other.shift() < route.shift())
                .mapToLong(other ->
                        millis(other.stops().get(other.stops().size() - 1).arrive()))
                .max()
                .orElse(0);
        for (Break pause : vehicle.breaksOf(route.shift())) {
            long begins = Math.max(free, pause.window().opens().millis());
            long closes = pause.window().closes().millis();
            boolean atDepot = pause.place().stream().allMatch(vehicle.depots()::contains);
            boolean fits = (begins <= closes
                            && begins + pause.duration().toMillis()
                                    <= millis(route.stops().get(0).depart()))
                    || millis(end.arrive()) <= closes;
            if (!end.done()
                    && !(atDepot && fits && !isForced(pause))
                    && route.stops().stream().noneMatch(stop -> stop.job().equals(Optional.of(pause.id())))) {
                misses.put("break " + pause.id(), atDepot && !isForced(pause) ? millis(end.arrive()) - closes : 1);
            }
        }
    }

    /** Any other than the lunch that a vehicle comes with. */
    private static boolean isForced(Break pause) {
        return !pause.window().equals(Window.of("11:00", "12:30"));
    }

    private static long outside(Window window, Stop stop) {
        return Math.max(
                window.opens().millis() - millis(stop.begin()),
                millis(stop.begin()) - window.closes().millis());
    }

    private static Optional<FleetVehicle> vehicleOf(LiveDay live, Route route) {
        return live.day().vehicles().stream()
                .filter(vehicle -> vehicle.id().equals(route.vehicle()))
                .findFirst();
    }

    private static long millis(Optional<ClockTime> time) {
        return time.orElseThrow().millis();
    }
}
