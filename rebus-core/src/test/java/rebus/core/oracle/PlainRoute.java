package rebus.core.oracle;

import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import rebus.api.day.Break;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Job;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.TravelTimes;
import rebus.api.day.Vehicle;
import rebus.api.day.Window;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.settings.Timing;

/**
 * A route timed, checked and priced in the plainest way, with none of the engine's code. Times come from shortest paths
 * (Floyd and Warshall) in the graph of difference constraints, or in traffic from {@link CreepingTimes}.
 */
public final class PlainRoute {
    private static final long FAR = Long.MAX_VALUE / 4;

    /** A stop; the job is null at the start and the end. A break without a place may be at the stop after it. */
    public record Visit(StopKind kind, Job job, boolean atNextStop) {
        public Visit(StopKind kind, Job job) {
            this(kind, job, false);
        }
    }

    private final Day day;
    private final RandomGoals goals;
    private final Vehicle vehicle;
    private final int shift;
    private final List<Visit> visits;
    private final int size;
    private final Place[] place;
    private final long[] leg;
    private final long[] service;

    /** By how much the begin of the second can exceed that of the first. The last index is time zero. */
    private final long[][] most;

    private final CreepingTimes inTraffic;

    public PlainRoute(Day day, RandomGoals goals, Vehicle vehicle, int shift, List<Visit> visits) {
        this(day, goals, vehicle, shift, visits, 0, FAR);
    }

    private PlainRoute(
            Day day, RandomGoals goals, Vehicle vehicle, int shift, List<Visit> visits, long leavesFrom, long backBy) {
        this.day = day;
        this.goals = goals;
        this.vehicle = vehicle;
        this.shift = shift;
        this.visits = visits;
        size = visits.size();
        place = new Place[size];
        leg = new long[size];
        service = new long[size];
        most = new long[size + 1][size + 1];
        for (int from = 0; from <= size; from++) {
            Arrays.fill(most[from], FAR);
            most[from][from] = 0;
        }
        IntStream.range(0, size).forEach(this::constrain);
        atMost(0, size, -leavesFrom);
        atMost(size, size - 1, backBy);
        inTraffic = day.traffic().isEmpty() ? null : new CreepingTimes(most, this::arrivalAfter);
        for (int via = 0; inTraffic == null && via <= size && hasTiming(); via++) {
            for (long[] row : most) {
                for (int to = 0; to <= size; to++) {
                    if (row[via] < FAR && most[via][to] < FAR) {
                        row[to] = Math.min(row[to], row[via] + most[via][to]);
                    }
                }
            }
        }
    }

    /** The visits of one of the engine's stop orders. */
    public static List<Visit> visits(Problem problem, int[] nodes) {
        return IntStream.of(nodes)
                .mapToObj(node -> new Visit(
                        problem.nodes.kind[node], problem.nodes.job[node], problem.nodes.place[node] == Nodes.AHEAD))
                .toList();
    }

    private void constrain(int k) {
        Visit visit = visits.get(k);
        within(k, new Window(ClockTime.FIRST, ClockTime.LAST));
        if (visit.job() instanceof Request request) {
            constrainRider(k, request, visit.kind() == StopKind.PICKUP);
        } else if (visit.job() instanceof Break pause) {
            place[k] = pause.place().orElseGet(() -> followsNextStop(k) ? nextPlace(k) : place[k - 1]);
            service[k] = pause.duration().toMillis();
            within(k, pause.window());
        } else if (vehicle instanceof FleetVehicle own) {
            place[k] = (k == 0 ? own.fixedStart() : own.fixedEnd()).orElse(null);
            within(k, own.shifts().get(shift));
            own.maxDuration().ifPresent(longest -> atMost(0, k, longest.toMillis()));
        }
        if (k > 0) {
            leg[k] = drive(from(k), to(k));
            atMost(k, k - 1, day.traffic().isEmpty() ? -service[k - 1] - leg[k] : 0);
        }
    }

    /** Where the leg to a stop begins; null if there is no leg. One from an open start, or to an open end, stays where it is. */
    private Place from(int k) {
        return place[k - 1] == null && vehicle instanceof FleetVehicle ? place[k] : place[k - 1];
    }

    private Place to(int k) {
        return place[k] == null && vehicle instanceof FleetVehicle ? place[k - 1] : place[k];
    }

    private boolean followsNextStop(int k) {
        return visits.get(k).job() instanceof Break pause
                && pause.place().isEmpty()
                && (visits.get(k).atNextStop() || followsNextStop(k - 1));
    }

    private Place nextPlace(int k) {
        Visit next = visits.get(k + 1);
        if (next.job() instanceof Request request) {
            return next.kind() == StopKind.PICKUP ? request.from() : request.to();
        }
        return next.job() instanceof Break pause
                ? pause.place().orElseGet(() -> nextPlace(k + 1))
                : ((FleetVehicle) vehicle).fixedEnd().orElse(null);
    }

    private void constrainRider(int k, Request request, boolean pickup) {
        place[k] = pickup ? request.from() : request.to();
        service[k] = goals.service(vehicle, request, visits.get(k).kind());
        if (goals.keepsWindows()) {
            (pickup ? request.pickup() : request.dropoff()).ifPresent(window -> within(k, window));
        }
        int boarded = visits.indexOf(new Visit(StopKind.PICKUP, request));
        if (!pickup && goals.limitsRides()) {
            request.maxRide().ifPresent(longest -> atMost(boarded, k, service[boarded] + longest.toMillis()));
        }
    }

    long drive(Place from, Place to) {
        if (from == null || to == null) {
            return 0;
        }
        double seconds = day.travel()
                .between(day.places())
                .seconds(day.places().indexOf(from), day.places().indexOf(to));
        return Math.round(Math.min(1e10, seconds * (1000 / vehicle.speedFactor()))) + goals.setup(from, to);
    }

    private void within(int k, Window window) {
        atMost(size, k, window.closes().millis());
        atMost(k, size, -window.opens().millis());
    }

    private void atMost(int from, int to, long difference) {
        most[from][to] = Math.min(most[from][to], difference);
    }

    public boolean hasTiming() {
        return inTraffic != null
                ? inTraffic.least != null
                : IntStream.rangeClosed(0, size).allMatch(k -> most[k][k] >= 0);
    }

    int positionOf(StopKind kind, Job job) {
        return visits.indexOf(new Visit(kind, job));
    }

    /** The least solution as it is, in which the vehicle may leave long before it must. */
    long[] earliest() {
        return IntStream.range(0, size).mapToLong(k -> -most[k][size]).toArray();
    }

    /** Puts a stop of a solution off until a time, and others as they must. Tells whether it can begin that late. */
    boolean putOff(long[] begins, int position, long time) {
        Arrays.setAll(begins, k -> Math.max(begins[k], time - most[k][position]));
        return time <= most[size][position];
    }

    /** Whether these starts of service keep every constraint. */
    public boolean allows(long[] begins) {
        long[] withZero = Arrays.copyOf(begins, size + 1);
        return IntStream.rangeClosed(0, size)
                .allMatch(from ->
                        IntStream.rangeClosed(0, size).allMatch(to -> withZero[to] - withZero[from] <= most[from][to]));
    }

    /** The least or the greatest solution, with no waiting at either depot. */
    public long[] begins(Timing timing) {
        long[] begin = IntStream.range(0, size)
                .mapToLong(k -> timing == Timing.EARLIEST ? -most[k][size] : most[size][k])
                .toArray();
        if (inTraffic != null) {
            begin = Arrays.copyOf(timing == Timing.EARLIEST ? inTraffic.least : inTraffic.greatest(), size);
        }
        begin[0] = inTraffic == null ? begin[1] - leg[1] : inTraffic.lastStartBefore(1, begin[1]);
        begin[size - 1] = arrival(begin, size - 1);
        return begin;
    }

    public long arrival(long[] begin, int k) {
        return arrivalAfter(k, begin[k - 1]);
    }

    private long arrivalAfter(int k, long before) {
        long leave = before + service[k - 1];
        if (day.traffic().isEmpty() || from(k) == null || to(k) == null) {
            return leave + leg[k];
        }
        long setup = goals.setup(from(k), to(k));
        double seconds = day.traffic()
                .secondsLeaving(
                        new Always(leg[k] < 1e9 ? (leg[k] - setup) * vehicle.speedFactor() / 1000 : TravelTimes.NO_WAY),
                        day.places().indexOf(from(k)),
                        day.places().indexOf(to(k)),
                        vehicle.speedFactor(),
                        ClockTime.nearest(leave));
        return leave + Math.round(1000 * Math.min(1e7, seconds)) + setup;
    }

    /** A usual time, which is in whole milliseconds before traffic applies. */
    private record Always(double time) implements TravelTimes {
        @Override
        public double seconds(int from, int to) {
            return time;
        }

        @Override
        public double metres(int from, int to) {
            return 0;
        }
    }

    /** The least that the vehicle can wait between two stops. */
    public long leastWait(int from, int to) {
        return -most[to][from]
                - IntStream.range(from, to)
                        .mapToLong(k -> service[k] + leg[k + 1])
                        .sum();
    }

    /** The cost, with each break that the route lacks taken before or after it; infinite if any rule is broken. */
    public double cost(Timing timing) {
        if (!(vehicle instanceof FleetVehicle own)
                || visits.stream().noneMatch(visit -> visit.kind() == StopKind.PICKUP)) {
            return costAsTimed(timing);
        }
        List<Break> absent = own.breaksOf(shift).stream()
                .filter(pause -> visits.stream().noneMatch(visit -> pause.equals(visit.job())))
                .toList();
        if (absent.isEmpty() || !hasTiming()) {
            return costAsTimed(timing);
        }
        long nextShift = shift + 1 < own.shifts().size()
                ? own.shifts().get(shift + 1).opens().millis()
                : FAR;
        double cheapest = Double.POSITIVE_INFINITY;
        if (absent.stream()
                .allMatch(pause -> !pause.required()
                        && pause.place().map(own.depots()::contains).orElse(true))) {
            for (long leavesFrom : LongStream.concat(
                            LongStream.of(0), absent.stream().mapToLong(PlainRoute::overAt))
                    .toArray()) {
                long backBy = absent.stream()
                        .filter(pause -> leavesFrom == 0 || overAt(pause) > leavesFrom)
                        .mapToLong(pause -> overAt(pause) > nextShift
                                ? -1
                                : Math.min(
                                        pause.window().closes().millis(),
                                        nextShift - pause.duration().toMillis()))
                        .min()
                        .orElse(FAR);
                cheapest = Math.min(
                        cheapest,
                        new PlainRoute(day, goals, vehicle, shift, visits, leavesFrom, backBy).costAsTimed(timing));
            }
        }
        return cheapest;
    }

    private static long overAt(Break pause) {
        return pause.window().opens().millis() + pause.duration().toMillis();
    }

    private double costAsTimed(Timing timing) {
        long pickups =
                visits.stream().filter(visit -> visit.kind() == StopKind.PICKUP).count();
        if (pickups == 0) {
            return 0;
        }
        if (!hasTiming()) {
            return Double.POSITIVE_INFINITY;
        }
        long[] begin = begins(timing);
        double minutes = (begin[size - 1] - begin[0]) / 60_000.0;
        double cost = goals.useCost(vehicle) + goals.routeCost(minutes);
        boolean allowed = goals.allows(pickups, minutes);
        List<Request> aboard = new ArrayList<>();
        for (int k = 1; k < size; k++) {
            int before = aboard.size();
            if (visits.get(k).job() instanceof Request request && !aboard.remove(request)) {
                aboard.add(request);
                cost += goals.assignmentCost(vehicle, request);
                allowed &= goals.admits(vehicle, request) && request.group().equals(group());
            }
            Load load = aboard.stream().map(Request::needs).reduce(Load.EMPTY, Load::plus);
            allowed &= goals.fits(vehicle, load) && (visits.get(k).kind() != StopKind.BREAK || before == 0);
            allowed &= vehicle instanceof FleetVehicle || k == 1 || k == size - 1 || before > 0;
            cost += from(k) == null || to(k) == null ? 0 : goals.legCost(vehicle, from(k), to(k), leg[k] / 60_000.0);
            cost += goals.drivingRate(vehicle) * (arrival(begin, k) - begin[k - 1] - service[k - 1]) / 60_000;
            cost += k == size - 1 ? 0 : goals.stopCost(arrival(begin, k), begin[k], before, load);
        }
        return allowed ? cost : Double.POSITIVE_INFINITY;
    }

    private Optional<String> group() {
        return vehicle instanceof FleetVehicle own
                ? own.group()
                : ((Request) visits.get(1).job()).group();
    }
}
