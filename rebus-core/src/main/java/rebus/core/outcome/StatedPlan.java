package rebus.core.outcome;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.day.Job;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Vehicle;
import rebus.api.plan.Plan;
import rebus.api.plan.Reason;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.api.text.Spelling;
import rebus.core.insertion.Schedule;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.problem.Shift;
import rebus.core.route.Audit;
import rebus.core.route.Router;

/** A plan as somebody wrote it, matched to a problem. Stops that make no sense are set aside, each with a fault or a reason. */
final class StatedPlan {
    /**
     * A route whose requests are paired and in order.
     *
     * @param slot its slot, or {@link Schedule#NEW_HIRE}
     * @param jobs the stops between start and end
     * @param intact whether no stop was set aside
     */
    record StatedRoute(Route route, Shift shift, int slot, List<Stop> jobs, boolean intact) {
        /** A break whose side an edit has left open is at the stop before it, unless only the other side is on time. */
        int[] nodes(Router router) {
            Problem problem = router.problem;
            int[] stops = problem.nodesOf(jobs, shift);
            for (int index = 0; index < stops.length; index++) {
                if (problem.nodes.hasTwoSides(stops[index]) && isOpenAndLate(router, stops, index)) {
                    int[] other = stops.clone();
                    other[index] = problem.nodes.otherSide(stops[index]);
                    router.draft.set(shift, other);
                    stops = router.solve() ? other : stops;
                }
            }
            return stops;
        }

        private boolean isOpenAndLate(Router router, int[] stops, int index) {
            router.draft.set(shift, stops);
            String place = router.draft.placeAt(index + 1).id();
            return !jobs.get(index).place().equals(Optional.of(place)) && !router.solve();
        }
    }

    final List<StatedRoute> routes = new ArrayList<>();

    /** Names that the day does not have. */
    final List<Fault> unknown = new ArrayList<>();

    final List<Reason> broken = new ArrayList<>();

    private final Problem problem;
    private final Set<String> routed = new HashSet<>();
    private final Set<String> mentioned = new HashSet<>();
    private final Set<List<?>> driven = new HashSet<>();

    StatedPlan(Problem problem, Plan plan) {
        this.problem = problem;
        for (int index = 0; index < plan.routes().size(); index++) {
            read(plan.routes().get(index), "routes[" + index + "]");
        }
        for (int index = 0; index < plan.unserved().size(); index++) {
            String job = plan.unserved().get(index).job();
            if (isKnown(job, StopKind.PICKUP, "unserved[" + index + "].job") && !mentioned.add(job)) {
                add(null, Audit.PAIRING, job, job + " is listed as unserved, but is in the plan already");
            }
        }
        for (Request request : problem.day.requests()) {
            if (!mentioned.contains(request.id())) {
                add(null, Audit.PAIRING, request.id(), request.id() + " is in no route, and is not listed as unserved");
            }
        }
    }

    /** The same, refusing a plan that is not of this day. */
    static StatedPlan ofThisDay(Problem problem, Plan plan) {
        StatedPlan stated = new StatedPlan(problem, plan);
        if (!stated.unknown.isEmpty()) {
            throw new BadInputException(stated.unknown);
        }
        return stated;
    }

    private void read(Route route, String path) {
        List<Stop> known = knownJobs(route, path);
        Optional<Shift> found = shiftOf(route, known, path);
        if (found.isEmpty()) {
            return;
        }
        Shift shift = found.get();
        if (!driven.add(List.of(route.vehicle(), route.shift()))) {
            add(route, Audit.SHIFT, null, route.vehicle() + " drives shift " + route.shift() + " twice");
            return;
        }
        int faultsBefore = broken.size();
        checkEnds(route, shift);
        List<Stop> jobs = sound(route, shift, known);
        int slot = shift.carrier.isTaxi ? Schedule.NEW_HIRE : problem.slotOf(route);
        routes.add(new StatedRoute(route, shift, slot, jobs, broken.size() == faultsBefore));
    }

    private List<Stop> knownJobs(Route route, String path) {
        List<Stop> known = new ArrayList<>();
        for (int index = 0; index < route.stops().size(); index++) {
            Stop stop = route.stops().get(index);
            if (stop.kind() != StopKind.START
                    && stop.kind() != StopKind.END
                    && isKnown(stop.job().orElse(""), stop.kind(), path + ".stops[" + index + "].job")) {
                known.add(stop);
                mentioned.add(stop.job().orElseThrow());
            }
        }
        return known;
    }

    private boolean isKnown(String job, StopKind kind, String path) {
        int node = problem.nodeOf(job);
        boolean isBreak = kind == StopKind.BREAK;
        if (node >= 0 && problem.nodes.isRider(node) != isBreak) {
            return true;
        }
        Stream<? extends Job> alike = isBreak
                ? problem.day.vehicles().stream().flatMap(vehicle -> vehicle.breaks().stream())
                : problem.day.requests().stream();
        addUnknown(path, isBreak ? "break" : "request", job, alike.map(Job::id));
        return false;
    }

    private Optional<Shift> shiftOf(Route route, List<Stop> jobs, String path) {
        if (route.taxi().isPresent()) {
            String tariff = route.taxi().get();
            int group = jobs.stream()
                    .filter(stop -> stop.kind() != StopKind.BREAK)
                    .findFirst()
                    .map(stop -> problem.groupOf(
                            Nodes.request(problem.nodeOf(stop.job().orElseThrow()))))
                    .orElse(0);
            Optional<Shift> hire = problem.hireOf(tariff, group);
            if (hire.isEmpty()) {
                addUnknown(
                        path + ".taxi",
                        "taxi on offer called",
                        tariff,
                        problem.hires.stream().map(pattern -> pattern.name));
            }
            return hire;
        }
        int slot = problem.slotOf(route);
        if (slot < 0 && problem.slotOf(route.toBuilder().shift(0).build()) >= 0) {
            unknown.add(Fault.at(
                    path + ".shift", route.vehicle() + " has no shift " + route.shift() + "; shifts count from 0"));
        } else if (slot < 0) {
            addUnknown(
                    path + ".vehicle",
                    "vehicle",
                    route.vehicle(),
                    problem.day.vehicles().stream().map(Vehicle::id));
        }
        return slot < 0 ? Optional.empty() : Optional.of(problem.shifts.get(slot));
    }

    private void addUnknown(String path, String kind, String name, Stream<String> known) {
        // A plan of another day has thousands of such names, and looking for each one's nearest is slow.
        String hint = unknown.size() < 20 ? Spelling.suggestion(name, known.toList()) : "";
        unknown.add(Fault.at(path, "the day has no " + kind + " \"" + name + "\"" + hint));
    }

    private void checkEnds(Route route, Shift shift) {
        List<Stop> stops = route.stops();
        for (int index = 0; index < stops.size(); index++) {
            StopKind kind = stops.get(index).kind();
            boolean misplaced = kind == StopKind.START ? index > 0 : index < stops.size() - 1;
            if ((kind == StopKind.START || kind == StopKind.END) && (misplaced || shift.carrier.isTaxi)) {
                add(
                        route,
                        Audit.ORDER,
                        null,
                        route.vehicle() + (kind == StopKind.START ? " has a start" : " has an end")
                                + " where none can be, as stop " + (index + 1));
            }
        }
    }

    private List<Stop> sound(Route route, Shift shift, List<Stop> stops) {
        Map<String, List<StopKind>> kindsByJob = new LinkedHashMap<>();
        stops.forEach(stop -> kindsByJob
                .computeIfAbsent(stop.job().orElseThrow(), job -> new ArrayList<>())
                .add(stop.kind()));
        Set<String> kept = new HashSet<>();
        kindsByJob.forEach((job, kinds) -> {
            if (isSound(route, shift, job, kinds)) {
                kept.add(job);
            }
        });
        return stops.stream()
                .filter(stop -> kept.contains(stop.job().orElseThrow()))
                .toList();
    }

    private boolean isSound(Route route, Shift shift, String job, List<StopKind> kinds) {
        String vehicle = route.vehicle();
        if (kinds.get(0) == StopKind.BREAK) {
            boolean own = Arrays.stream(shift.breaks).anyMatch(node -> node == problem.nodeOf(job));
            if (own && kinds.size() == 1) {
                return true;
            }
            add(
                    route,
                    Audit.BREAK,
                    job,
                    vehicle + " takes the break " + job + (own ? " more than once" : ", which is not of this shift"));
        } else if (kinds.equals(List.of(StopKind.PICKUP, StopKind.DROPOFF))) {
            if (routed.add(job)) {
                return true;
            }
            add(route, Audit.PAIRING, job, vehicle + " carries " + job + ", who is in another route too");
        } else if (kinds.equals(List.of(StopKind.DROPOFF, StopKind.PICKUP))) {
            add(route, Audit.ORDER, job, vehicle + " drops off " + job + " before the pickup");
        } else if (kinds.size() > 1) {
            add(route, Audit.PAIRING, job, vehicle + " has the same stop of " + job + " more than once");
        } else {
            add(
                    route,
                    Audit.PAIRING,
                    job,
                    vehicle
                            + (kinds.get(0) == StopKind.PICKUP
                                    ? " never drops off " + job
                                    : " drops off " + job + ", who is not aboard"));
        }
        return false;
    }

    void add(@Nullable Route route, String rule, @Nullable String job, String message) {
        broken.add(Reason.builder(rule, message)
                .vehicle(route == null ? null : route.vehicle())
                .job(job)
                .build());
    }
}
