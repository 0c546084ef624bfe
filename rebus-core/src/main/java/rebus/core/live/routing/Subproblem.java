package rebus.core.live.routing;

import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rebus.api.day.Break;
import rebus.api.day.FleetVehicle;
import rebus.api.day.StopKind;
import rebus.api.plan.Route;
import rebus.core.binding.Binding;
import rebus.core.binding.PlaceIndex;
import rebus.core.insertion.Schedule;
import rebus.core.live.snapshot.Progress;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Booking;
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

    /** What only replanning and pricing ask for. */
    public record Extras(
            PlaceIndex places,
            Binding binding,
            List<Break> detours,
            Set<String> owed,
            double changePenalty,
            boolean tabulate) {
        static Extras none(RunningDay live) {
            return none(live, live.bind(live.network.places));
        }

        static Extras none(RunningDay live, Binding binding) {
            return new Extras(live.network.places, binding, List.of(), Set.of(), 0, false);
        }
    }

    /** With the shifts of these vehicles, the routes of these drafts, and their requests and some others. */
    public Subproblem(
            RunningDay live, List<String> vehicles, List<RouteDraft> drafts, List<String> requests, Extras extras) {
        this.live = live;
        Stream<String> routed = drafts.stream().flatMap(draft -> Visits.boarding(draft.visits()).stream());
        Situation situation = new Situation(
                extras.places,
                vehicles.stream()
                        .flatMap(id -> live.findVehicle(id).stream())
                        .map(this::withForcedBreaksRequired)
                        .toList(),
                live.requestsAmong(Stream.concat(routed, requests.stream())),
                live.now(),
                drafts.stream()
                        .map(draft -> draft.toRunning(extras.changePenalty != 0))
                        .toList(),
                extras.detours,
                Set.copyOf(live.marks().pinned()),
                extras.owed,
                extras.changePenalty);
        problem = new Problem(live.day(), live.goals.configuration(), situation, extras.binding, extras.tabulate);
        for (int index = 0; index < drafts.size(); index++) {
            // A hire whose tariff is no longer on offer has no slot, and stays in the plan as it is.
            int slot = problem.slotOf(situation.routes().get(index).route());
            if (slot >= 0) {
                byShift.put(problem.shifts.get(slot), drafts.get(index));
            }
        }
        problem.shifts.forEach(this::holdBack);
        router = new Router(problem);
    }

    /** For timing one route. */
    public static Subproblem of(RunningDay live, RouteDraft draft) {
        return new Subproblem(live, List.of(draft.route().vehicle()), List.of(draft), List.of(), Extras.none(live));
    }

    /** For placing requests with some vehicles or hires, or in a new hire. */
    public static Subproblem of(RunningDay live, List<String> vehicles, List<String> requests) {
        return of(live, live.bind(live.network.places), vehicles, requests);
    }

    static Subproblem of(RunningDay live, Binding binding, List<String> vehicles, List<String> requests) {
        return new Subproblem(live, vehicles, drafts(live, vehicles), requests, Extras.none(live, binding));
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
        Set<String> routed = drafts.stream()
                .flatMap(draft -> Visits.boarding(draft.visits()).stream())
                .collect(Collectors.toSet());
        double leastGain = live.setting(LiveSettings.LEAST_GAIN);
        double penalty =
                live.marks().handout().isPublished() ? Math.max(leastGain, PUBLISHED_CHANGE_PENALTY) : leastGain;
        Extras extras = new Extras(live.network.places, plain.problem.binding, List.of(), routed, penalty, tabulate);
        return new Subproblem(live, vehicles, drafts, live.requestsWhere(Booking::isWaiting), extras);
    }

    /** A withdrawn vehicle takes no work, nor does one whose driver says that it is back. */
    private static List<RouteDraft> drafts(RunningDay live, List<String> vehicles) {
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
        long ready = Progress.readyFor(live, draft.route());
        if (ready > Progress.shiftOpens(live, draft.route())) {
            shift.setFreeTime((int) ready, shift.freeUntil());
        }
        if (draft.fixed() == 0) {
            problem.nodes.notBefore(shift.start, (int) Math.min(Nodes.HORIZON, Math.max(ready, draft.readyAt())));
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
        return new Schedule(router, shift -> {
            RouteDraft draft = byShift.get(shift);
            return draft == null ? router.idle(shift) : tour(draft, build);
        });
    }

    /** Makes a route the router's timed draft, with the times that it states. */
    public void state(RouteDraft draft) {
        router.draft.set(shift(draft), nodes(draft.visits(), shift(draft)));
        router.solveAnyway();
        router.times.state(draft.toRunning(true).route().stops());
    }

    /** The fixed visits of a draft, and then the open stops of its tour with their times. */
    public List<Visit> timed(RouteDraft draft, Tour tour) {
        router.draft.set(tour);
        router.timeAnyway();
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
            visits.add(Visit.of(id, router.draft.placeAt(position).id(), 0)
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
    public RunningDay applied(RunningDay target, Schedule before, Schedule after) {
        RunningDay next = target;
        for (int slot = 0; slot < after.slots(); slot++) {
            Tour tour = after.tour(slot);
            boolean isNewHire = slot >= problem.shifts.size();
            if (isNewHire ? !tour.isIdle() : !Arrays.equals(tour.node, before.tour(slot).node)) {
                RouteDraft draft =
                        isNewHire ? newDraft(unusedName(next, tour.shift.name), tour.shift) : draft(tour.shift);
                next = next.with(draft.decided(timed(draft, tour), target.now()));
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
