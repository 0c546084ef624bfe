package rebus.core.live.routing;

import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rebus.api.day.Break;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.plan.Route;
import rebus.core.binding.Binding;
import rebus.core.binding.PlaceIndex;
import rebus.core.insertion.Schedule;
import rebus.core.live.snapshot.LinkIndex;
import rebus.core.live.snapshot.Progress;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Booking;
import rebus.core.live.state.Booking.Status;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.StopId;
import rebus.core.live.state.Visit;
import rebus.core.live.state.Visits;
import rebus.core.outcome.Resumption;
import rebus.core.problem.Legs;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.problem.Shift;
import rebus.core.problem.Situation;
import rebus.core.route.OtherRoutes;
import rebus.core.route.Router;
import rebus.core.route.Timetable;
import rebus.core.route.Tour;
import rebus.core.settings.LiveSettings;

/** The engine, set up for some routes and requests of a live day, at a cost in proportion to those. For one thread. */
public final class Subproblem {
    /** More than moving a rider can save, so that a search which serves someone moves as few others as it can. */
    private static final double PUBLISHED_CHANGE_PENALTY = 1000;

    public final RunningDay live;
    public final Problem problem;
    public final Router router;

    private final Map<Shift, RouteDraft> byShift = new HashMap<>();

    /** What the problem is for. */
    enum Use {
        /** Routes as they are, with no regard to others. */
        ALONE,
        /** Changing some routes within what the others allow. */
        CHANGE,
        /** Checking what a search proposes. It charges for a change of vehicle. */
        ADOPTION,
        /** The same with tables. */
        SEARCH
    }

    /** With the shifts of these vehicles, the routes of these drafts, and their requests and some others. */
    Subproblem(
            RunningDay live,
            Binding binding,
            List<String> vehicles,
            List<RouteDraft> drafts,
            List<String> requests,
            Use use) {
        this(live, live.network.places, binding, vehicles, drafts, requests, List.of(), use);
    }

    private Subproblem(
            RunningDay live,
            PlaceIndex places,
            Binding binding,
            List<String> vehicles,
            List<RouteDraft> drafts,
            List<String> requests,
            List<Break> detours,
            Use use) {
        this.live = live;
        boolean isReplan = use == Use.ADOPTION || use == Use.SEARCH;
        Set<String> owed = new HashSet<>();
        drafts.forEach(draft -> owed.addAll(Visits.boarding(draft.visits())));
        // A search must not trade a rider who has a vehicle for one who has lost it.
        requests.stream()
                .filter(id -> !isReplan && live.booking(id).status() != Status.REFUSED)
                .forEach(owed::add);
        Situation situation = new Situation(
                places,
                vehicles.stream()
                        .flatMap(id -> live.findVehicle(id).stream())
                        .map(this::withForcedBreaksRequired)
                        .toList(),
                live.requestsAmong(Stream.concat(owed.stream(), requests.stream())),
                live.now(),
                drafts.stream().map(draft -> draft.toRunning(isReplan)).toList(),
                detours,
                Set.copyOf(live.marks().pinned()),
                owed,
                isReplan ? changePenalty(live) : 0);
        problem = new Problem(live.day(), live.goals.configuration(), situation, binding, use == Use.SEARCH);
        for (int index = 0; index < drafts.size(); index++) {
            // A hire whose tariff is no longer on offer has no slot, and stays in the plan as it is.
            int slot = problem.slotOf(situation.routes().get(index).route());
            if (slot >= 0) {
                byShift.put(problem.shifts.get(slot), drafts.get(index));
            }
        }
        problem.shifts.forEach(this::holdBack);
        router = new Router(problem);
        if (use != Use.ALONE) {
            Surroundings.imposeOn(this);
        }
    }

    private static double changePenalty(RunningDay live) {
        double leastGain = live.setting(LiveSettings.LEAST_GAIN);
        return live.marks().handout().isPublished() ? Math.max(leastGain, PUBLISHED_CHANGE_PENALTY) : leastGain;
    }

    /** For pricing the whole day, where detours are breaks and may lead to further places. */
    public static Subproblem forPricing(
            RunningDay live, PlaceIndex places, List<RouteDraft> drafts, List<Break> detours) {
        List<String> all = live.day().requests().stream().map(Request::id).toList();
        return new Subproblem(
                live, places, live.bind(places), live.vehiclesAndHires(), drafts, all, detours, Use.ALONE);
    }

    /** For checking routes, which then have no detours. */
    static Subproblem asStated(RunningDay live, Binding binding, List<Itinerary> routes) {
        List<RouteDraft> drafts = new ArrayList<>();
        for (Itinerary route : routes) {
            List<Visit> stops =
                    route.visits().stream().filter(visit -> !visit.isDetour()).toList();
            long fixed = route.visits().stream()
                    .limit(Progress.committed(live, route))
                    .filter(visit -> !visit.isDetour())
                    .count();
            drafts.add(new RouteDraft(route, stops, (int) fixed, 0));
        }
        return new Subproblem(
                live,
                binding,
                routes.stream().map(Itinerary::vehicle).distinct().toList(),
                drafts,
                List.of(),
                Use.ALONE);
    }

    /** For timing one route. */
    public static Subproblem of(RunningDay live, RouteDraft draft) {
        return new Subproblem(
                live,
                live.bind(live.network.places),
                List.of(draft.route().vehicle()),
                List.of(draft),
                List.of(),
                Use.CHANGE);
    }

    /** For placing requests with some vehicles or hires, or in a new hire. What they are linked to comes with them. */
    public static Subproblem of(RunningDay live, List<String> vehicles, List<String> requests) {
        return of(live, live.bind(live.network.places), vehicles, requests);
    }

    static Subproblem of(RunningDay live, Binding binding, List<String> vehicles, List<String> requests) {
        LinkIndex links = live.links(() -> binding);
        Set<String> involved = new LinkedHashSet<>(vehicles);
        List<String> together = new ArrayList<>(requests);
        for (String id : links.isEmpty() ? List.<String>of() : requests) {
            links.of(id)
                    .forEach(tie -> live.routeWith(tie.other(id)).ifPresent(route -> involved.add(route.vehicle())));
            together.addAll(links.refusedWith(id, live));
        }
        List<String> named = List.copyOf(involved);
        return new Subproblem(live, binding, named, drafts(live, named), together, Use.CHANGE);
    }

    /**
     * For replanning the whole day. A route that breaks a rule other than of time is closed, as it is somebody's decision
     * and the engine could not tell better from worse.
     */
    public static Subproblem forReplanning(RunningDay live, boolean tabulate) {
        List<String> vehicles = live.vehiclesAndHires();
        Subproblem plain = of(live, vehicles, List.of());
        List<RouteDraft> drafts = plain.drafts().stream()
                .map(draft -> plain.isSound(draft)
                        ? draft
                        : draft.with(draft.visits(), draft.visits().size()))
                .toList();
        return new Subproblem(
                live,
                plain.problem.binding,
                vehicles,
                drafts,
                live.requestsWhere(Booking::isWaiting),
                tabulate ? Use.SEARCH : Use.ADOPTION);
    }

    /** A withdrawn vehicle takes no work, nor does one whose driver says that it is back. */
    static List<RouteDraft> drafts(RunningDay live, List<String> vehicles) {
        List<RouteDraft> drafts = new ArrayList<>();
        for (String id : vehicles) {
            Optional<FleetVehicle> own = live.findVehicle(id);
            boolean isWithdrawn = own.isPresent() && live.isWithdrawn(id);
            for (int shift = 0;
                    shift < own.map(vehicle -> vehicle.shifts().size()).orElse(1);
                    shift++) {
                Itinerary route = live.route(id, shift).orElse(null);
                if (route == null && own.isPresent() && isWithdrawn) {
                    route = Standby.route(live, own.get(), shift);
                }
                if (route != null) {
                    drafts.add(
                            isWithdrawn || route.isHeld(StopId.END)
                                    ? RouteDraft.of(live, route, route.visits().size())
                                    : RouteDraft.of(live, route));
                } else if (own.isPresent()) {
                    Standby.draft(live, own.get(), shift).ifPresent(drafts::add);
                }
            }
        }
        return drafts;
    }

    private FleetVehicle withForcedBreaksRequired(FleetVehicle vehicle) {
        Predicate<Break> isForced = pause -> live.marks().forced().contains(pause.id());
        return vehicle.breaks().stream().noneMatch(isForced)
                ? vehicle
                : vehicle.toBuilder()
                        .breaks(vehicle.breaks().stream()
                                .map(pause -> isForced.test(pause)
                                        ? pause.toBuilder().required(true).build()
                                        : pause)
                                .toList())
                        .build();
    }

    /** A shift does not begin before its vehicle is ready, and back from the one before. */
    private void holdBack(Shift shift) {
        RouteDraft draft = draft(shift);
        long back = Progress.backFor(live, draft.route());
        if (back > Progress.shiftOpens(live, draft.route())) {
            shift.setFreeTime((int) back, shift.freeUntil());
        }
        if (draft.fixed() == 0) {
            problem.nodes.notBefore(shift.start, (int)
                    Math.min(Nodes.HORIZON, Math.max(Progress.readyFor(live, draft.route()), draft.readyAt())));
        }
    }

    RouteDraft draft(Shift shift) {
        return Objects.requireNonNullElseGet(byShift.get(shift), () -> newDraft(shift.name, shift));
    }

    private RouteDraft newDraft(String name, Shift shift) {
        return RouteDraft.of(
                live, live.blankRoute(name, shift.number, shift.carrier.isTaxi ? shift.carrier.vehicle.id() : null), 0);
    }

    /** Those that the engine knows, in its order. */
    public List<RouteDraft> drafts() {
        return problem.shifts.stream()
                .map(byShift::get)
                .filter(Objects::nonNull)
                .toList();
    }

    private boolean isSound(RouteDraft draft) {
        router.draft.set(tour(draft, Router::buildUnpriced));
        return router.buildChecked() != null;
    }

    public Shift shift(RouteDraft draft) {
        Itinerary route = draft.route();
        return problem.shifts.get(problem.slotOf(Route.builder(route.vehicle())
                .shift(route.shift())
                .taxi(route.tariff())
                .build()));
    }

    public int request(String id) {
        return Nodes.request(problem.nodeOf(id));
    }

    public int node(Visit visit, Shift shift) {
        return switch (visit.kind()) {
            case START -> shift.start;
            case END -> shift.end();
            case PICKUP, BREAK -> problem.nodeOf(visit.job());
            case DROPOFF -> problem.nodeOf(visit.job()) + 1;
        };
    }

    /** The nodes of the jobs among these visits. */
    public int[] nodes(List<Visit> visits, Shift shift) {
        int[] found = new int[visits.size()];
        int count = 0;
        boolean hasSides = false;
        for (Visit visit : visits) {
            if (!visit.isDetour() && !visit.job().isEmpty()) {
                found[count] = node(visit, shift);
                hasSides |= problem.nodes.hasTwoSides(found[count++]);
            }
        }
        if (!hasSides) {
            return Arrays.copyOf(found, count);
        }
        return problem.nodesOf(
                visits.stream()
                        .filter(visit -> !visit.isDetour())
                        .map(visit -> visit.toStop().build())
                        .toList(),
                shift);
    }

    /** The tour of a route that has not changed. If it is late, the limits of this problem become what it needs, so that nothing makes it later still. */
    private Tour tour(RouteDraft draft, Function<Router, Tour> build) {
        Shift shift = shift(draft);
        router.draft.set(shift, nodes(draft.visits(), shift));
        Tour tour = build.apply(router);
        if (tour.isOnTime()) {
            return tour;
        }
        tolerateTimesOf(draft);
        // A late break stays a stop, as off the road it would count as missed.
        IntStream.of(shift.breaks)
                .filter(pause -> tour.positionOfBreak(pause, problem.nodes) >= 0)
                .forEach(pause -> problem.nodes.mayBeOffRoad[pause] = false);
        return Resumption.tolerated(router);
    }

    /** Widens the limits of a draft's riders to the times that they have. */
    void tolerateTimesOf(RouteDraft draft) {
        for (Visit visit : draft.open()) {
            if (visit.id().isRider()) {
                Visit pickup = draft.visits().get(Visits.indexOf(draft.visits(), StopId.pickup(visit.job())));
                problem.nodes.tolerate(
                        node(visit, shift(draft)), (int) visit.begin(), (int) (visit.begin() - pickup.begin()));
            }
        }
    }

    /** The tour of some stops, with its open breaks wherever they are now best taken; or only if it is late as it is. */
    Tour rearranged(Shift shift, int[] stops, boolean evenIfOnTime) {
        router.draft.set(shift, stops);
        boolean stays = shift.breaks.length == 0 || (!evenIfOnTime && router.solve());
        router.draft.set(shift, stays ? stops : router.breaks.placedAnew(shift, stops));
        return Resumption.tolerated(router);
    }

    /** The visits of a draft, timed with its breaks {@linkplain #rearranged rearranged}. A pinned break moves only if it must. */
    List<Visit> timed(RouteDraft draft, boolean seeksGain) {
        boolean isPinned = draft.open().stream()
                .anyMatch(visit ->
                        visit.kind() == StopKind.BREAK && live.marks().pinned().contains(visit.job()));
        return timed(draft, rearranged(shift(draft), nodes(draft.visits(), shift(draft)), seeksGain && !isPinned));
    }

    public Schedule schedule() {
        return schedule(Router::buildAnyway);
    }

    /** Enough to tell what fits, but not where it is cheapest. */
    Schedule unpricedSchedule() {
        return schedule(Router::buildUnpriced);
    }

    private Schedule schedule(Function<Router, Tour> build) {
        OtherRoutes none = new OtherRoutes(problem);
        Schedule schedule = new Schedule(router, shift -> {
            router.lookAt(none);
            RouteDraft draft = byShift.get(shift);
            Tour tour = draft == null ? router.idle(shift) : tour(draft, build);
            if (draft == null || !tour.contribution.fixesTimes) {
                return tour;
            }
            // Other routes go by the times that this one really has.
            state(draft);
            return tour.isOnTime() ? router.keepWithTimes() : router.keepBrokenWithTimes();
        });
        router.lookAt(schedule.others());
        return schedule;
    }

    /** Makes a route the router's timed draft, with the times that it states. */
    public void state(RouteDraft draft) {
        router.draft.set(shift(draft), nodes(draft.visits(), shift(draft)));
        router.solveAnyway();
        router.times.state(draft.toRunning(true).route().stops());
    }

    /** The fixed visits of a draft, and then the open stops of its tour with their times. */
    List<Visit> timed(RouteDraft draft, Tour tour) {
        return visits(draft, withinOthers(tour));
    }

    /** With the times to publish, if other routes rely on them. They keep the links and totals where that can be. */
    private Tour withinOthers(Tour tour) {
        router.draft.set(tour);
        Tour valid = tour.contribution.fixesTimes ? router.build() : null;
        return valid == null ? tour : router.finelyTimed(valid);
    }

    private List<Visit> visits(RouteDraft draft, Tour tour) {
        router.draft.set(tour);
        if (tour.contribution.fixesTimes) {
            router.time(tour);
        } else {
            router.timeAnyway();
        }
        List<Visit> visits = new ArrayList<>(draft.past());
        int hidden = tour.shift.hiddenEnds();
        Timetable times = router.times;
        for (int position = hidden
                        + (int) visits.stream()
                                .filter(visit -> !visit.isDetour())
                                .count();
                position < tour.size - hidden;
                position++) {
            int node = tour.node[position];
            int begin = times.begin[position];
            // An empty vehicle leaves just in time, and so in the traffic of then.
            int leg = position > 0 && router.draft.aboard[position - 1] == 0 && begin > times.arrive[position]
                    ? router.draft.arriving(position, begin)
                    : times.drive(position);
            StopId id = new StopId(
                    problem.nodes.kind[node], problem.nodes.job[node] == null ? "" : problem.nodes.jobId(node));
            // A vehicle with no depot and no rider is nowhere in particular.
            Place place = problem.places
                    .find(router.draft.placeAt(position).id())
                    .orElseGet(() -> live.vehicle(tour.shift.name).start());
            visits.add(Visit.of(id, place.id(), 0)
                    .timed(times.arrive[position], begin, times.depart[position])
                    .withDrive(leg == Legs.NO_WAY ? 0 : leg));
        }
        return visits;
    }

    /** Times the open visits of a draft, in the order that its riders have, and makes that its route's plan. */
    public static RunningDay decided(RunningDay live, RouteDraft draft) {
        Subproblem part = draft.open().isEmpty() ? null : of(live, draft);
        return live.with(draft.decided(
                part == null || part.byShift.isEmpty() ? draft.visits() : part.timed(draft, true), live.now()));
    }

    /** A day with the routes of a schedule that differ from those of an earlier one. */
    public RunningDay applied(RunningDay target, Schedule before, Schedule found) {
        RunningDay next = target;
        Schedule after = new Schedule(found);
        router.lookAt(after.others());
        for (int slot = 0; slot < after.slots(); slot++) {
            Tour tour = after.tour(slot);
            boolean isNewHire = slot >= problem.shifts.size();
            // One may have the same stops, but have given way to a linked stop.
            if (isNewHire
                    ? !tour.isIdle()
                    : !Arrays.equals(tour.node, before.tour(slot).node)
                            || (tour.contribution.fixesTimes && !tour.equals(before.tour(slot)))) {
                after.swap(slot, tour.contribution.fixesTimes ? router.finelyTimed(tour) : tour);
                RouteDraft draft =
                        isNewHire ? newDraft(unusedName(next, tour.shift.name), tour.shift) : draft(tour.shift);
                next = next.with(draft.decided(visits(draft, after.tour(slot)), target.now()));
            }
        }
        return next;
    }

    private static String unusedName(RunningDay live, String tariff) {
        long count = 0;
        for (String old : live.marks().hires()) {
            Long number = old.startsWith(tariff + "-") ? Longs.tryParse(old.substring(tariff.length() + 1)) : null;
            count = number == null ? count : Math.max(count, number);
        }
        String name;
        do {
            name = tariff + "-" + ++count;
        } while (live.isWithdrawn(name) || live.cache.carriers().containsKey(name));
        return name;
    }
}
