package rebus.core.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import rebus.api.day.Break;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Taxi;
import rebus.api.day.TravelTimes;
import rebus.api.day.Vehicle;
import rebus.api.day.Window;
import rebus.core.oracle.PlainRoute.Visit;
import rebus.core.settings.Timing;

/**
 * The best plan of a tiny day, with none of the engine's code. It tries every stop order of every set of requests in every
 * shift, with the breaks in every place, and then every way to share the requests out. Sets of requests are bit masks.
 */
public final class ExhaustiveSearch {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final double ROUNDING = 1e-9;

    /** The priorities of the unserved requests, the highest first, and the cost. */
    public record Outcome(List<Integer> unserved, double cost) {
        public static final Comparator<Outcome> BY_SERVICE = (one, other) ->
                Arrays.compare(one.unserved.toArray(Integer[]::new), other.unserved.toArray(Integer[]::new));

        public static Outcome of(List<Request> unserved, double cost) {
            return new Outcome(
                    unserved.stream()
                            .map(Request::priority)
                            .sorted(Comparator.reverseOrder())
                            .toList(),
                    cost);
        }
    }

    private final Day day;
    private final RandomGoals goals;
    private final TravelTimes travel;
    private final Vehicle vehicle;
    private final int shift;
    private final List<Break> breaks;
    private final List<Visit> visits = new ArrayList<>(List.of(new Visit(StopKind.START, null)));
    private final Map<Place, Integer> indexes = new HashMap<>();
    private final boolean[] fits;
    private final double[] cheapest;

    /** Takes every valid route, if more than the cheapest are wanted; else null. */
    private final List<ExhaustivePlans.Candidate> all;

    private ExhaustiveSearch(
            Day day, RandomGoals goals, Vehicle vehicle, int shift, List<ExhaustivePlans.Candidate> all) {
        this.all = all;
        this.day = day;
        this.goals = goals;
        this.vehicle = vehicle;
        this.shift = shift;
        travel = day.travel().between(day.places());
        day.places().forEach(place -> indexes.put(place, indexes.size()));
        cheapest = nobodyServed(day);
        fits = new boolean[cheapest.length];
        for (int aboard = 0; aboard < fits.length; aboard++) {
            fits[aboard] = goals.fits(vehicle, loadOf(aboard));
        }
        if (vehicle instanceof FleetVehicle own) {
            breaks = own.breaksOf(shift);
            extend(
                    0,
                    0,
                    own.fixedStart().orElse(null),
                    own.shifts().get(shift).opens().millis());
        } else {
            breaks = List.of();
            extend(0, 0, null, 0);
        }
    }

    /** For goals whose costs do not depend on times. {@link ExhaustivePlans} is for routes that interact. */
    public static Outcome best(Day day, RandomGoals goals) {
        double[] costs = nobodyServed(day);
        for (FleetVehicle vehicle : day.vehicles()) {
            for (int shift = 0; shift < vehicle.shifts().size(); shift++) {
                costs = combined(costs, new ExhaustiveSearch(day, goals, vehicle, shift, null).cheapest);
            }
        }
        for (Taxi taxi : day.taxis()) {
            double[] hire = new ExhaustiveSearch(day, goals, taxi, 0, null).cheapest;
            for (int car = 0; car < taxi.count().orElse(day.requests().size()); car++) {
                costs = combined(costs, hire);
            }
        }
        double[] all = costs;
        return IntStream.range(0, all.length)
                .filter(served -> all[served] < NEVER)
                .mapToObj(served -> Outcome.of(
                        IntStream.range(0, day.requests().size())
                                .filter(request -> (served >> request & 1) == 0)
                                .mapToObj(day.requests()::get)
                                .toList(),
                        all[served]))
                .min(Outcome.BY_SERVICE.thenComparingDouble(Outcome::cost))
                .orElseThrow();
    }

    static List<ExhaustivePlans.Candidate> routes(Day day, RandomGoals goals, Vehicle vehicle, int shift) {
        return new ExhaustiveSearch(day, goals, vehicle, shift, new ArrayList<>()).all;
    }

    private static double[] nobodyServed(Day day) {
        double[] costs = new double[1 << day.requests().size()];
        Arrays.fill(costs, 1, costs.length, NEVER);
        return costs;
    }

    private static double[] combined(double[] one, double[] other) {
        double[] both = one.clone();
        for (int set = 1; set < both.length; set++) {
            for (int part = set; part > 0; part = (part - 1) & set) {
                both[set] = Math.min(both[set], one[set ^ part] + other[part]);
            }
        }
        return both;
    }

    /** Tries every way to go on from the visits so far, which the vehicle cannot leave before this time. */
    private void extend(int boarded, int aboard, Place at, long ready) {
        if (aboard == 0
                && boarded != 0
                && breaks.stream().noneMatch(pause -> pause.required() && isStillToTake(pause))) {
            price(boarded);
        }
        // A hire ends when the taxi is empty.
        boolean over = vehicle instanceof Taxi && aboard == 0 && boarded != 0;
        for (int index = 0; index < day.requests().size() && !over; index++) {
            int bit = 1 << index;
            Request request = day.requests().get(index);
            if ((aboard & bit) != 0) {
                long begin = begin(at, ready, request.to(), request.dropoff().filter(window -> goals.keepsWindows()));
                visit(
                        new Visit(StopKind.DROPOFF, request),
                        begin,
                        () -> extend(
                                boarded,
                                aboard ^ bit,
                                request.to(),
                                begin + goals.service(vehicle, request, StopKind.DROPOFF)));
            } else if ((boarded & bit) == 0 && fits[aboard | bit] && mayCarry(request)) {
                long begin = begin(at, ready, request.from(), request.pickup().filter(window -> goals.keepsWindows()));
                visit(
                        new Visit(StopKind.PICKUP, request),
                        begin,
                        () -> extend(
                                boarded | bit,
                                aboard | bit,
                                request.from(),
                                begin + goals.service(vehicle, request, StopKind.PICKUP)));
            }
        }
        for (Break pause : aboard == 0 ? breaks : List.<Break>of()) {
            if (isStillToTake(pause)) {
                extendByBreak(pause, boarded, at, ready);
            }
        }
    }

    /** A break at the next stop may begin later than is reckoned here, and the drive there may come before it. */
    private void extendByBreak(Break pause, int boarded, Place at, long ready) {
        long begin = begin(
                pause.place().isPresent() ? at : null, ready, pause.place().orElse(at), Optional.of(pause.window()));
        Place next = pause.place().orElse(at);
        if (pause.place().isPresent() || !visits.get(visits.size() - 1).atNextStop()) {
            visit(
                    new Visit(StopKind.BREAK, pause),
                    begin,
                    () -> extend(boarded, 0, next, begin + pause.duration().toMillis()));
        }
        if (pause.place().isEmpty()) {
            visit(
                    new Visit(StopKind.BREAK, pause, true),
                    begin,
                    () -> extend(boarded, 0, null, begin + pause.duration().toMillis()));
        }
    }

    /** Timing a route is slow, so it is spared one whose legs between places, riders and vehicle cost too much already. */
    private void price(int boarded) {
        FleetVehicle own = vehicle instanceof FleetVehicle fleet ? fleet : null;
        double least = goals.useCost(vehicle);
        Place at = own == null ? null : own.fixedStart().orElse(null);
        for (Visit visit : visits) {
            Place next = visit.job() instanceof Break pause ? pause.place().orElse(null) : null;
            if (visit.job() instanceof Request request) {
                next = visit.kind() == StopKind.PICKUP ? request.from() : request.to();
                least += visit.kind() == StopKind.PICKUP ? goals.assignmentCost(vehicle, request) : 0;
            }
            least += legCost(at, next);
            at = next == null ? at : next;
        }
        if (all != null
                || least + legCost(at, own == null ? null : own.fixedEnd().orElse(null))
                        < cheapest[boarded] - ROUNDING) {
            List<Visit> route = new ArrayList<>(visits);
            route.add(new Visit(StopKind.END, null));
            PlainRoute plain = new PlainRoute(day, goals, vehicle, shift, route);
            double cost = plain.cost(Timing.EARLIEST);
            if (all != null && cost < NEVER) {
                all.add(new ExhaustivePlans.Candidate(vehicle, shift, boarded, plain, cost));
            }
            cheapest[boarded] = Math.min(cheapest[boarded], cost);
        }
    }

    private double legCost(Place from, Place to) {
        return from == null || to == null ? 0 : goals.legCost(vehicle, from, to, millis(from, to) / 60_000.0);
    }

    private long millis(Place from, Place to) {
        double seconds = travel.seconds(indexes.get(from), indexes.get(to));
        return Math.round(Math.min(1e10, seconds * (1000 / vehicle.speedFactor()))) + goals.setup(from, to);
    }

    private Load loadOf(int aboard) {
        Load load = Load.EMPTY;
        for (int index = 0; index < day.requests().size(); index++) {
            load = (aboard >> index & 1) == 0
                    ? load
                    : load.plus(day.requests().get(index).needs());
        }
        return load;
    }

    private boolean isStillToTake(Break pause) {
        return visits.stream().noneMatch(visit -> pause.equals(visit.job()));
    }

    private boolean mayCarry(Request request) {
        return goals.admits(vehicle, request)
                && !(vehicle instanceof FleetVehicle own && !own.group().equals(request.group()));
    }

    private void visit(Visit visit, long begin, Runnable onward) {
        if (begin >= 0) {
            visits.add(visit);
            onward.run();
            visits.remove(visits.size() - 1);
        }
    }

    /** No later than service can first begin, from a place if it is known; negative if that is too late for the window or the shift. */
    private long begin(Place from, long ready, Place to, Optional<Window> window) {
        long begin = Math.max(
                ready + (from == null ? 0 : millis(from, to)),
                window.map(open -> open.opens().millis()).orElse(0L));
        long closes = vehicle instanceof FleetVehicle own
                ? own.shifts().get(shift).closes().millis()
                : Integer.MAX_VALUE;
        return begin
                        > Math.min(
                                closes,
                                window.map(open -> open.closes().millis()).orElse(closes))
                ? -1
                : begin;
    }
}
