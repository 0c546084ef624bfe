package rebus.core.outcome;

import java.time.Duration;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import rebus.api.day.ClockTime;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Window;
import rebus.api.plan.Statistic;
import rebus.core.problem.Legs;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.route.Draft;
import rebus.core.route.Router;
import rebus.core.route.Timetable;

/** Sums over routes, from which the statistics follow. A request counts as aboard from the start of boarding to the end of alighting. */
final class Tally {
    private static final double MINUTE = 60_000;
    private static final double HOUR = 3_600_000;

    private final Set<String> riders = new HashSet<>();
    private int routes;
    private long driving;
    private long drivingEmpty;
    private long waiting;
    private long waitingAboard;
    private long requestTime;
    private long occupiedTime;
    private long sharedTime;
    private double unitTime;
    private long deviation;
    private long excessRide;
    private long vehicleTime;
    private long revenueTime;
    private long deadheadTime;
    private double km;
    private double deadheadKm;
    private final Punctuality pickups = new Punctuality();
    private final Punctuality appointments = new Punctuality();
    private final Share rides = new Share();

    /** Adds the router's timed draft. */
    void add(Router router, Chances chances) {
        Draft draft = router.draft;
        Timetable times = router.times;
        int end = draft.size() - 1;
        int firstRider = end;
        int lastRider = 0;
        for (int k = 1; k < end; k++) {
            if (router.problem.nodes.job[draft.node[k]] instanceof Request request) {
                firstRider = Math.min(firstRider, k);
                lastRider = k;
                addRider(router, chances, k, request);
            }
        }
        for (int k = 1; k <= end; k++) {
            addLeg(router, k, k <= firstRider || k > lastRider);
            if (k > firstRider && k < lastRider && !router.problem.nodes.isRider(draft.node[k])) {
                revenueTime -= times.depart[k] - times.begin[k];
            }
        }
        routes++;
        vehicleTime += times.arrive[end] - times.depart[0];
        revenueTime += lastRider == 0 ? 0 : times.depart[lastRider] - times.begin[firstRider];
    }

    private void addLeg(Router router, int k, boolean deadhead) {
        Draft draft = router.draft;
        Timetable times = router.times;
        int drive = times.drive(k) == Legs.NO_WAY ? 0 : times.drive(k);
        int wait = times.begin[k] - times.arrive[k];
        double length = draft.shift().carrier.legs.km(draft.place[k - 1], draft.place[k]);
        driving += drive;
        waiting += wait;
        km += length;
        drivingEmpty += draft.aboard[k - 1] == 0 ? drive : 0;
        waitingAboard += draft.aboard[k - 1] > 0 ? wait : 0;
        deadheadTime += deadhead ? drive : 0;
        deadheadKm += deadhead ? length : 0;
        addOccupied(router, k - 1, times.begin[k] - times.depart[k - 1]);
        addOccupied(router, draft.aboard[k] > draft.aboard[k - 1] ? k : k - 1, times.depart[k] - times.begin[k]);
    }

    private void addOccupied(Router router, int loadAfter, long time) {
        int aboard = router.draft.aboard[loadAfter];
        requestTime += aboard * time;
        occupiedTime += aboard > 0 ? time : 0;
        sharedTime += aboard > 1 ? time : 0;
        unitTime += (double) time
                * router.problem.loads.load(router.draft.load[loadAfter]).total();
    }

    /** A rider who was set down on the way has one pickup, the first, and one drop-off, the last. */
    private void addRider(Router router, Chances chances, int k, Request request) {
        Problem problem = router.problem;
        int node = router.draft.node[k];
        Timetable times = router.times;
        StopKind kind = problem.nodes.kind[node];
        Request first = asFirstBooked(problem, request);
        boolean isChange = kind == StopKind.PICKUP
                ? !first.id().equals(request.id())
                : !problem.places
                        .place(router.draft.place[k])
                        .id()
                        .equals(request.to().id());
        riders.add(first.id());
        if (isChange) {
            return;
        }
        if (kind == first.targetStop()) {
            deviation += Math.abs(times.begin[k] - first.targetTime().millis());
        }
        if (kind == StopKind.PICKUP) {
            chances.window(k).ifPresent(window -> pickups.add(window, times.begin[k], chances.by(k, window)));
        } else {
            long ride = (long) times.begin[k] - times.depart[times.positionOf(node - 1)];
            excessRide += ride
                    - problem.places.directRide(request).map(Duration::toMillis).orElse(ride);
            first.dropoff().ifPresent(window -> appointments.add(window, times.begin[k], chances.by(k, window)));
            chances.ride(k).ifPresent(rides::add);
        }
    }

    /** A rescue comes later in its day than the request that it continues, so a file cannot make this go round. */
    private static Request asFirstBooked(Problem problem, Request request) {
        Request first = request;
        while (true) {
            int earlier = first.continues().map(problem::nodeOf).orElse(-1);
            if (earlier < 0 || earlier >= problem.nodeOf(first.id())) {
                return first;
            }
            first = problem.request(Nodes.request(earlier));
        }
    }

    Map<Statistic, Double> figures() {
        Map<Statistic, Double> figures = new EnumMap<>(Statistic.class);
        for (Statistic statistic : Statistic.values()) {
            figures.put(statistic, figure(statistic));
        }
        return figures;
    }

    private double figure(Statistic statistic) {
        return switch (statistic) {
            case SERVED -> riders.size();
            case DRIVING -> minutesEach(driving);
            case TOTAL -> minutesEach(requestTime);
            case WAITING -> minutesEach(waiting);
            case SHARED -> ratio(100.0 * sharedTime, occupiedTime);
            case EMPTY -> minutesEach(drivingEmpty);
            case DEVIATION -> minutesEach(deviation);
            case OCCUPANCY -> ratio(unitTime, occupiedTime);
            case WAITING_ABOARD -> minutesEach(waitingAboard);
            case EXCESS_RIDE -> minutesEach(excessRide);
            case ROUTES -> routes;
            case KM -> km;
            case VEHICLE_HOURS -> vehicleTime / HOUR;
            case REVENUE_HOURS -> revenueTime / HOUR;
            case DEADHEAD_HOURS -> deadheadTime / HOUR;
            case DEADHEAD_KM -> deadheadKm;
            case PRODUCTIVITY -> ratio(riders.size() * HOUR, revenueTime);
            case ON_TIME_PICKUPS -> pickups.planned.percentage();
            case ON_TIME_APPOINTMENTS -> appointments.planned.percentage();
            case EXPECTED_ON_TIME_PICKUPS -> pickups.expected.percentage();
            case EXPECTED_ON_TIME_APPOINTMENTS -> appointments.expected.percentage();
            case EXPECTED_RIDES_WITHIN_LIMIT -> rides.percentage();
        };
    }

    private double minutesEach(long millis) {
        return ratio(millis / MINUTE, riders.size());
    }

    private static double ratio(double amount, long base) {
        return base == 0 ? 0 : amount / base;
    }

    private static final class Punctuality {
        final Share planned = new Share();
        final Share expected = new Share();

        void add(Window window, int begin, double chance) {
            planned.add(window.contains(ClockTime.nearest(begin)) ? 1 : 0);
            expected.add(chance);
        }
    }

    private static final class Share {
        private int due;
        private double kept;

        void add(double chance) {
            due++;
            kept += chance;
        }

        double percentage() {
            return due == 0 ? 100 : 100.0 * kept / due;
        }
    }
}
