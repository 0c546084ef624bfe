package rebus.core.oracle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Taxi;
import rebus.api.day.Vehicle;
import rebus.core.oracle.ExhaustiveSearch.Outcome;

/** The best plan of a tiny day without breaks whose routes interact, with none of the engine's code. It tries all routes in all combinations. */
public final class ExhaustivePlans {
    /** A valid route, whose requests are a bit mask. */
    record Candidate(Vehicle vehicle, int shift, int requests, PlainRoute route, double cost) {}

    /** One stop of a chosen route begins at least this long after another does. */
    private record Lag(int fromRoute, int from, int toRoute, int to, long millis) {}

    private final Day day;
    private final RandomGoals goals;
    private final RandomSharing sharing;
    private final List<Candidate> all = new ArrayList<>();
    private final List<Candidate> chosen = new ArrayList<>();
    private final int[] groups;
    private Outcome best;

    private ExhaustivePlans(Day day, RandomGoals goals, RandomSharing sharing) {
        this.day = day;
        this.goals = goals;
        this.sharing = sharing;
        groups = day.requests().stream()
                .mapToInt(request ->
                        sharing.groupOf(request).stream().mapToInt(this::bit).sum())
                .toArray();
        for (FleetVehicle vehicle : day.vehicles()) {
            IntStream.range(0, vehicle.shifts().size())
                    .forEach(shift -> all.addAll(ExhaustiveSearch.routes(day, goals, vehicle, shift)));
        }
        day.taxis().forEach(taxi -> all.addAll(ExhaustiveSearch.routes(day, goals, taxi, 0)));
    }

    /** For goals whose costs do not depend on times. */
    public static Outcome best(Day day, RandomGoals goals, RandomSharing sharing) {
        ExhaustivePlans search = new ExhaustivePlans(day, goals, sharing);
        search.extend(0, 0);
        return search.best;
    }

    /** The unserved requests that are not optional, each at the highest priority of its group. */
    public static Outcome outcome(RandomSharing sharing, List<Request> leftOut, double cost) {
        return Outcome.of(
                leftOut.stream()
                        .filter(request -> !sharing.isOptional(request))
                        .map(request ->
                                Collections.max(sharing.groupOf(request), Comparator.comparingInt(Request::priority)))
                        .toList(),
                cost);
    }

    private int bit(Request request) {
        return 1 << day.requests().indexOf(request);
    }

    private List<Request> requestsOf(int mask) {
        return day.requests().stream()
                .filter(request -> (mask & bit(request)) != 0)
                .toList();
    }

    private void extend(int served, int leftOut) {
        int next = Integer.numberOfTrailingZeros(~(served | leftOut));
        if (next == groups.length) {
            consider(leftOut);
            return;
        }
        if ((groups[next] & served) == 0) {
            extend(served, leftOut | groups[next]);
        }
        for (Candidate candidate : all) {
            if ((candidate.requests >> next & 1) == 1
                    && (candidate.requests & (served | leftOut)) == 0
                    && isFree(candidate)) {
                chosen.add(candidate);
                extend(served | candidate.requests, leftOut);
                chosen.remove(chosen.size() - 1);
            }
        }
    }

    private boolean isFree(Candidate candidate) {
        long used = chosen.stream()
                .filter(other -> other.vehicle.equals(candidate.vehicle) && other.shift == candidate.shift)
                .count();
        return used < (candidate.vehicle instanceof Taxi taxi ? taxi.count().orElse(Integer.MAX_VALUE) : 1);
    }

    private void consider(int leftOut) {
        double cost = chosen.stream().mapToDouble(Candidate::cost).sum();
        if (best != null && best.unserved().isEmpty() && cost >= best.cost()) {
            return;
        }
        Map<Vehicle, List<Request>> carried = new HashMap<>();
        chosen.forEach(route -> carried.computeIfAbsent(route.vehicle, first -> new ArrayList<>())
                .addAll(requestsOf(route.requests)));
        cost += sharing.cost(carried)
                + requestsOf(leftOut).stream()
                        .filter(sharing::isOptional)
                        .mapToDouble(request -> sharing.fare(request).orElseThrow())
                        .sum();
        Outcome outcome = outcome(sharing, requestsOf(leftOut), cost);
        if ((best == null
                        || Outcome.BY_SERVICE.thenComparingDouble(Outcome::cost).compare(outcome, best) < 0)
                && sharing.allows(carried)
                && keepsLinks()) {
            best = outcome;
        }
    }

    private int routeOf(Request request) {
        return IntStream.range(0, chosen.size())
                .filter(index -> (chosen.get(index).requests & bit(request)) != 0)
                .findFirst()
                .orElse(-1);
    }

    private boolean keepsLinks() {
        List<Lag> lags = drivesBetweenShifts();
        for (RandomSharing.Link link : sharing.links()) {
            int later = routeOf(link.from());
            int earlier = routeOf(link.to());
            if (later < 0) {
                continue;
            }
            Candidate first = chosen.get(earlier);
            if ((link.kind() == RandomSharing.Kind.SAME_ROUTE && later != earlier)
                    || (link.kind() == RandomSharing.Kind.SAME_VEHICLE
                            && !first.vehicle.equals(chosen.get(later).vehicle))) {
                return false;
            }
            if (link.kind() == RandomSharing.Kind.AFTER) {
                lags.add(new Lag(
                        earlier,
                        first.route.positionOf(StopKind.DROPOFF, link.to()),
                        later,
                        chosen.get(later).route.positionOf(StopKind.PICKUP, link.from()),
                        goals.service(first.vehicle, link.to(), StopKind.DROPOFF)
                                + link.stay().toMillis()));
            }
        }
        return hasTiming(lags);
    }

    private List<Lag> drivesBetweenShifts() {
        List<Lag> lags = new ArrayList<>();
        for (int one = 0; one < chosen.size(); one++) {
            for (int other = 0; other < chosen.size(); other++) {
                Candidate first = chosen.get(one);
                if (first.vehicle instanceof FleetVehicle own
                        && own.equals(chosen.get(other).vehicle)
                        && first.shift < chosen.get(other).shift) {
                    lags.add(new Lag(
                            one,
                            first.route.positionOf(StopKind.END, null),
                            other,
                            0,
                            first.route.drive(
                                    own.fixedEnd().orElse(null),
                                    own.fixedStart().orElse(null))));
                }
            }
        }
        return lags;
    }

    /** Puts stops off until all lags hold. If that does not end within a round for each lag, they form a cycle. */
    private boolean hasTiming(List<Lag> lags) {
        long[][] begins =
                chosen.stream().map(candidate -> candidate.route.earliest()).toArray(long[][]::new);
        for (int round = 0; round <= lags.size(); round++) {
            boolean raised = false;
            for (Lag lag : lags) {
                long needed = begins[lag.fromRoute][lag.from] + lag.millis;
                if (needed > begins[lag.toRoute][lag.to]) {
                    raised = true;
                    if (!chosen.get(lag.toRoute).route.putOff(begins[lag.toRoute], lag.to, needed)) {
                        return false;
                    }
                }
            }
            if (!raised) {
                return true;
            }
        }
        return false;
    }
}
