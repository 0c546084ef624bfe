package rebus.core.route;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rebus.api.PluginException;
import rebus.api.day.Request;
import rebus.api.day.Window;
import rebus.core.binding.Hinge.Subject;
import rebus.core.problem.Assignments;
import rebus.core.problem.Carrier;
import rebus.core.problem.Legs;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.problem.Shift;

/**
 * Finds a request's {@link Guide}s, by showing the stop and route shapes a route with that request alone, at many times.
 *
 * <p>A soft window written as a stop cost, or a margin written as a route rule, thus steers the timing almost as a price would.
 */
final class SoloProbe {
    static final List<Guide> NOTHING = List.of(Guide.NONE, Guide.NONE);

    private static final int PICKUP = 1;
    private static final int DROPOFF = 2;
    private static final int END = 3;
    private static final int NEAR = 3 * 3_600_000;

    private final Problem problem;
    private final Nodes nodes;
    private final Draft draft;
    private final Timetable times;
    private final OpaqueShapes shapes;
    private final List<Shift> shifts = new ArrayList<>();

    /** By position: the drive that leads there, and the least and greatest start of service. */
    private final int[] leg = new int[END + 1];

    private final int[] from = new int[END];
    private final int[] until = new int[END];

    /** From the start of boarding to that of alighting, without a wait. */
    private int ride;

    SoloProbe(Problem problem) {
        this.problem = problem;
        nodes = problem.nodes;
        draft = new Draft(problem);
        times = new Timetable(problem, draft, null);
        shapes = new OpaqueShapes(problem, draft, new RouteView(problem, draft, times));
        shifts.addAll(problem.shifts);
        shifts.addAll(problem.hires);
    }

    /** The guides of the pickup and the drop-off, from one of these carriers. */
    List<Guide> guides(int request, Predicate<Carrier> among) {
        if (!setWidestRoute(request, among)) {
            return NOTHING;
        }
        draft.fillLoads();
        times.notePositions();
        try {
            return probe(problem.request(request));
        } catch (PluginException failed) {
            // No plan need have this route. A plugin that fails on a real one is named then.
            return NOTHING;
        }
    }

    /** Takes the shift in which the route can move furthest around its ideal time. */
    private boolean setWidestRoute(int request, Predicate<Carrier> among) {
        int pickup = Nodes.pickup(request);
        Shift widest = null;
        long most = Long.MIN_VALUE;
        for (Shift shift : shifts) {
            if (among.test(shift.carrier)
                    && problem.assignments.cost(shift, request) != Assignments.REFUSED
                    && setRoute(shift, request)) {
                long width = widthNearIdeal(from[PICKUP], until[PICKUP]);
                if (width == widthNearIdeal(nodes.soonest[pickup], nodes.lastChance[pickup])) {
                    return true;
                }
                if (width > most) {
                    most = width;
                    widest = shift;
                }
            }
        }
        return widest != null && setRoute(widest, request);
    }

    private long widthNearIdeal(long first, long last) {
        return Math.min(last, idealPickup() + NEAR) - Math.max(first, idealPickup() - NEAR);
    }

    private int targetStop() {
        return nodes.target[draft.node[PICKUP]] == Nodes.NO_TARGET ? DROPOFF : PICKUP;
    }

    private int idealPickup() {
        return nodes.target[draft.node[targetStop()]] - sincePickup(targetStop());
    }

    /** Tells whether the shift can drive the route. Its past is ignored. */
    private boolean setRoute(Shift shift, int request) {
        int pickup = Nodes.pickup(request);
        int dropoff = Nodes.dropoff(request);
        draft.set(shift, new int[] {pickup, dropoff});
        long driving = 0;
        for (int k = PICKUP; k <= END; k++) {
            leg[k] = shift.carrier.legs.around(
                    draft.place[k - 1],
                    draft.place[k],
                    problem.request(request).targetTime().millis());
            driving += (long) leg[k] + draft.service[draft.node[k]];
        }
        if (driving >= Legs.NO_WAY) {
            return false;
        }
        ride = draft.service[pickup] + leg[DROPOFF];
        from[PICKUP] = Math.max(nodes.soonest[pickup], nodes.opens[shift.start] + leg[PICKUP]);
        from[DROPOFF] = Math.max(nodes.soonest[dropoff], from[PICKUP] + ride);
        until[DROPOFF] =
                Math.min(nodes.lastChance[dropoff], nodes.closes[shift.end()] - leg[END] - draft.service[dropoff]);
        until[PICKUP] = Math.min(nodes.lastChance[pickup], until[DROPOFF] - ride);
        return from[PICKUP] <= until[PICKUP] && from[DROPOFF] <= until[DROPOFF];
    }

    private List<Guide> probe(Request request) {
        int ideal = idealPickup();
        int[] allowedFrom = from.clone();
        int[] allowedUntil = until.clone();
        narrowByRules(ideal, allowedFrom, allowedUntil);
        List<Guide> guides = new ArrayList<>(2);
        for (int stop : new int[] {PICKUP, DROPOFF}) {
            // A route's cost cannot be split between its stops, so the one with a target takes all of it.
            Samples costs = new Samples(from[stop], until[stop], ideal + sincePickup(stop), time -> {
                setTimes(time - sincePickup(stop), time - sincePickup(stop));
                return shapes.timedCostOfStop(stop) + (stop == targetStop() ? shapes.timedCostOfRoute() : 0);
            });
            int reads = shapes.timesRead();
            costs.take(ideal + sincePickup(stop));
            if (shapes.timesRead() != reads) {
                costs.takeAll(edges((stop == PICKUP ? request.pickup() : request.dropoff()).orElse(null)));
            }
            guides.add(new Guide(
                    costs.least(),
                    costs.hull(stop == PICKUP ? Subject.PICKUP : Subject.DROPOFF),
                    allowedFrom[stop] > from[stop] ? allowedFrom[stop] : Guide.NONE.from(),
                    allowedUntil[stop] < until[stop] ? allowedUntil[stop] : Guide.NONE.until()));
        }
        return guides;
    }

    private static int[] edges(@Nullable Window window) {
        return window == null
                ? new int[0]
                : new int[] {
                    (int) window.opens().millis(), (int) window.closes().millis()
                };
    }

    /** Moves the whole route as far as the rules allow, and then each stop on by itself, to see which of the two they hold. */
    private void narrowByRules(int ideal, int[] allowedFrom, int[] allowedUntil) {
        int first = from[PICKUP];
        int last = until[DROPOFF] - ride;
        int reads = shapes.timesRead();
        allows(ideal, ideal);
        if (shapes.timesRead() == reads) {
            return;
        }
        int earliest = Integer.MAX_VALUE;
        int latest = Integer.MIN_VALUE;
        for (int time : Samples.grid(first, last, ideal, from[DROPOFF] - ride, until[PICKUP])) {
            if (allows(time, time)) {
                earliest = Math.min(earliest, time);
                latest = time;
            }
        }
        if (earliest > latest) {
            return;
        }
        int early = furthest(earliest, first, time -> allows(time, time));
        int late = furthest(latest, last, time -> allows(time, time));
        allowedFrom[PICKUP] = furthest(early, first, time -> allows(time, early));
        allowedUntil[DROPOFF] = furthest(late, last, time -> allows(late, time)) + ride;
        if (allowedFrom[PICKUP] < early) {
            allowedFrom[DROPOFF] = early + ride;
        }
        if (allowedUntil[DROPOFF] > late + ride) {
            allowedUntil[PICKUP] = late;
        }
    }

    /** The last time that is allowed on the way from one that is to another, by bisection. */
    private static int furthest(int start, int end, IntPredicate allows) {
        if (start == end || allows.test(end)) {
            return end;
        }
        int allowed = start;
        int refused = end;
        while (Math.abs(refused - allowed) > 1) {
            int middle = allowed + (refused - allowed) / 2;
            if (allows.test(middle)) {
                allowed = middle;
            } else {
                refused = middle;
            }
        }
        return allowed;
    }

    private boolean allows(int pickup, int dropoffLessRide) {
        setTimes(pickup, dropoffLessRide);
        return shapes.allow();
    }

    private int sincePickup(int stop) {
        return stop == PICKUP ? 0 : ride;
    }

    /** Each stop is as near its time as its limits allow. */
    private void setTimes(int pickup, int dropoffLessRide) {
        times.begin[PICKUP] = Math.max(from[PICKUP], Math.min(until[PICKUP], pickup));
        times.begin[DROPOFF] = Math.max(from[DROPOFF], Math.min(until[DROPOFF], dropoffLessRide + ride));
        times.passAt(0, times.begin[PICKUP] - leg[PICKUP]);
        for (int k = PICKUP; k < END; k++) {
            times.arrive[k] = times.depart[k - 1] + leg[k];
            times.depart[k] = times.begin[k] + draft.service[draft.node[k]];
        }
        times.passAt(END, times.depart[DROPOFF] + leg[END]);
    }
}
