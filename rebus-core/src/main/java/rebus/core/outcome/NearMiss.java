package rebus.core.outcome;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rebus.core.problem.Legs;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.route.Bounds;
import rebus.core.route.Draft;
import rebus.core.route.Tour;

/** The pair of gaps in some tours at which a request comes nearest to fitting, by an estimate of the time that it misses by. */
public final class NearMiss {
    /** Lack of room counts like this much lateness, so that a vehicle with room that is a little late is the nearer miss. */
    static final long AS_BAD_AS_NO_ROOM = 3_600_000;

    private final Problem problem;
    private final Nodes nodes;
    private final int request;
    private @Nullable Tour tour;
    private int pickupAfter;
    private int dropoffAfter;
    private long miss = Long.MAX_VALUE;

    public NearMiss(Problem problem, int request) {
        this.problem = problem;
        this.nodes = problem.nodes;
        this.request = request;
    }

    /** The tour of the nearest miss; null if none had a gap. */
    public @Nullable Tour tour() {
        return tour;
    }

    /** The estimate, in milliseconds. */
    long miss() {
        return miss;
    }

    public void draftInto(Draft draft) {
        draft.splice(Objects.requireNonNull(tour), request, pickupAfter, dropoffAfter);
    }

    public void consider(Tour candidate) {
        Bounds bounds = candidate.sureBounds(nodes);
        int pickup = Nodes.pickup(request);
        // Backwards, since the last gaps are the least late for what follows, and bound the rest.
        for (int gap = candidate.lastGap(); gap >= candidate.firstGap(); gap--) {
            if ((long) nodes.soonest[pickup] - bounds.ceiling[gap + 1] >= miss) {
                return;
            }
            int anchor = candidate.anchor(gap, nodes);
            long leave = (long) bounds.earliest[anchor] + candidate.shift.service[candidate.node[anchor]];
            long arrive =
                    leave + candidate.shift.carrier.legs.leaving(candidate.place[anchor], nodes.place[pickup], leave);
            for (int k = anchor + 1; k <= gap; k++) {
                arrive = Math.max(arrive, nodes.opens[candidate.node[k]]) + candidate.shift.service[candidate.node[k]];
            }
            considerFrom(candidate, bounds, gap, arrive);
        }
    }

    private void considerFrom(Tour candidate, Bounds bounds, int firstGap, long arrive) {
        Legs legs = candidate.shift.carrier.legs;
        int pickup = Nodes.pickup(request);
        int dropoff = Nodes.dropoff(request);
        long late = Math.max(0, arrive - nodes.closes[pickup]);
        long noRoom = 0;
        long leave = Math.max(arrive, nodes.soonest[pickup]) + candidate.shift.service[pickup];
        long ride = candidate.shift.service[pickup];
        long detour = arrive
                - bounds.earliest[firstGap]
                - candidate.shift.service[candidate.node[firstGap]]
                + ride
                - candidate.drive[firstGap + 1];
        int at = nodes.place[pickup];
        for (int gap = firstGap; late + noRoom < miss; ) {
            if (!problem.loads.fits(candidate.shift.carrier.index, problem.loads.after(candidate.load[gap], pickup))) {
                noRoom = AS_BAD_AS_NO_ROOM;
            }
            long lastLeg = legs.leaving(at, nodes.place[dropoff], leave);
            long alight = Math.max(leave + lastLeg, nodes.soonest[dropoff]);
            long onward = candidate.shift.service[dropoff]
                    + (nodes.place[candidate.node[gap + 1]] == Nodes.FLOATING
                            ? 0L
                            : legs.leaving(
                                    nodes.place[dropoff],
                                    candidate.place[gap + 1],
                                    alight + candidate.shift.service[dropoff]));
            long worst = Math.max(
                    Math.max(late, alight - nodes.closes[dropoff]),
                    Math.max(ride + lastLeg - candidate.shift.gap[dropoff], alight + onward - bounds.latest[gap + 1]));
            worst = Math.max(
                    worst,
                    lastLeg + onward + (gap == firstGap ? detour : -candidate.drive[gap + 1]) - candidate.slack[gap]);
            if (worst + noRoom < miss && !candidate.splitsHire(gap)) {
                tour = candidate;
                pickupAfter = firstGap;
                dropoffAfter = gap;
                miss = worst + noRoom;
            }
            int next = candidate.node[++gap];
            if (!nodes.isRider(next)) {
                return;
            }
            long leg = legs.leaving(at, candidate.place[gap], leave);
            long begin = Math.max(leave + leg, nodes.soonest[next]);
            late = Math.max(
                    late,
                    Math.max(
                            begin - nodes.closes[next],
                            gap == firstGap + 1 ? detour + leg - candidate.slack[firstGap] : 0));
            leave = begin + candidate.shift.service[next];
            ride += leg + candidate.shift.service[next];
            at = candidate.place[gap];
        }
    }
}
