package rebus.core.route;

import java.util.Arrays;

/**
 * Takes feasible delays to the cheapest, for any {@link DelayCosts}.
 *
 * <p>A sum of convex prices on delays and their differences is least where no set of stops gains by moving a millisecond
 * together, later or earlier (Murota 2003). The best such set is a minimum cut. Each group in it is moved as far as pays.
 */
final class CutDescent {
    /** Steps of a millisecond can zigzag. After this many rounds, long steps go first, which bounds the work. */
    private static final int ROUNDS_BEFORE_SCALING = 6;

    private static final int LONGEST_STEP = 1 << 21;
    private static final int NO_GROUP = -1;
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final DelayCosts costs;
    private final Timetable times;
    private int[] delays = new int[0];

    /** Arc a has the edges 2a, from its first stop to its last, and 2a + 1 back. Each stop has a list of those that leave it. */
    private int[] firstEdge = new int[0];

    private int[] nextEdge = new int[0];

    /** Moving a set costs the sum of its stops' balances, and of the room on the edges that leave it. */
    private double[] balance = new double[0];

    private double[] room = new double[0];
    private double tolerance;
    private int[] group = new int[0];
    private int[] queue = new int[0];
    private int[] reachedBy = new int[0];
    private boolean[] reached = new boolean[0];

    /** Of the group that is being moved: the slope and curvature of its cost, and how far they hold. */
    private double slope;

    private double curvature;
    private long reach;

    CutDescent(DelayCosts costs, Timetable times) {
        this.costs = costs;
        this.times = times;
    }

    void descend(int[] feasible) {
        delays = feasible;
        boolean curved = linkEdges();
        for (int round = 0; round < ROUNDS_BEFORE_SCALING && !curved; round++) {
            if (!improveBothWays(1)) {
                return;
            }
        }
        for (int step = LONGEST_STEP; step > 0; ) {
            if (!improveBothWays(step)) {
                step >>= 3;
            }
        }
    }

    /** Tells whether any arc's price is curved. */
    private boolean linkEdges() {
        int stops = costs.stop.length;
        if (firstEdge.length < stops) {
            firstEdge = new int[stops];
            nextEdge = new int[2 * costs.from.length];
            balance = new double[stops];
            room = new double[nextEdge.length];
            group = new int[stops];
            queue = new int[stops];
            reachedBy = new int[stops];
            reached = new boolean[stops];
        }
        Arrays.fill(firstEdge, 0, costs.size, -1);
        boolean curved = false;
        for (int edge = 0; edge < 2 * costs.arcs; edge++) {
            nextEdge[edge] = firstEdge[tail(edge)];
            firstEdge[tail(edge)] = edge;
            curved |= costs.curve[edge >> 1].curvature > 0;
        }
        return curved;
    }

    private int tail(int edge) {
        return (edge & 1) == 0 ? costs.from[edge >> 1] : costs.to[edge >> 1];
    }

    private boolean improveBothWays(int step) {
        boolean later = improve(step);
        return improve(-step) || later;
    }

    private boolean improve(int step) {
        setBalances(step);
        Arrays.fill(group, 0, costs.size, NO_GROUP);
        for (int k = 0; k < costs.size; k++) {
            while (balance[k] < -tolerance && group[k] == NO_GROUP) {
                offsetGain(k);
            }
        }
        boolean moved = false;
        for (int k = 0; k < costs.size; k++) {
            if (group[k] == k) {
                moved |= move(k, Integer.signum(step), tolerance / Math.abs(step));
            }
        }
        return moved;
    }

    private void setBalances(int step) {
        double magnitude = 0;
        for (int k = 0; k < costs.size; k++) {
            int moved = delays[k] + step;
            boolean free = moved >= times.least[k] && moved <= times.greatest[k];
            balance[k] = free ? costs.stop[k].change(times.pure[k] + delays[k], step) : NEVER;
            magnitude += free ? Math.abs(balance[k]) : 0;
        }
        for (int arc = 0; arc < costs.arcs; arc++) {
            double lastAlone = change(arc, step);
            double firstAlone = change(arc, -step);
            double flow = lastAlone != NEVER ? lastAlone : firstAlone != NEVER ? -firstAlone : 0;
            balance[costs.to[arc]] += flow;
            balance[costs.from[arc]] -= flow;
            room[2 * arc] = firstAlone + flow;
            room[2 * arc + 1] = lastAlone - flow;
            magnitude += Math.abs(flow);
        }
        tolerance = IsotonicDelays.ROUNDING * magnitude;
    }

    private int rise(int arc) {
        return delays[costs.to[arc]] - delays[costs.from[arc]];
    }

    private double change(int arc, int step) {
        long rise = rise(arc);
        return rise + step < 0 || rise + step > costs.slack[arc]
                ? NEVER
                : costs.curve[arc].change(costs.base[arc] + rise, step);
    }

    /** Sets a stop's gain against the nearest loss that moving it entails. If there is none, the stops that it drags are a group. */
    private void offsetGain(int source) {
        int count = 0;
        int sink = -1;
        queue[count++] = source;
        reached[source] = true;
        for (int index = 0; index < count && sink < 0; index++) {
            int stop = queue[index];
            for (int edge = group[stop] == NO_GROUP ? firstEdge[stop] : -1; edge >= 0; edge = nextEdge[edge]) {
                int head = tail(edge ^ 1);
                if (!reached[head] && room[edge] > tolerance) {
                    reached[head] = true;
                    reachedBy[head] = edge;
                    queue[count++] = head;
                    sink = balance[head] > tolerance ? head : sink;
                }
            }
        }
        for (int index = 0; index < count; index++) {
            reached[queue[index]] = false;
            if (sink < 0) {
                join(queue[index], source);
            }
        }
        if (sink >= 0) {
            push(source, sink);
        }
    }

    private void join(int stop, int leader) {
        int former = group[stop];
        group[stop] = leader;
        for (int k = 0; former != NO_GROUP && former != leader && k < costs.size; k++) {
            group[k] = group[k] == former ? leader : group[k];
        }
    }

    private void push(int source, int sink) {
        double flow = Math.min(-balance[source], balance[sink]);
        for (int stop = sink; stop != source; stop = tail(reachedBy[stop])) {
            flow = Math.min(flow, room[reachedBy[stop]]);
        }
        for (int stop = sink; stop != source; stop = tail(reachedBy[stop])) {
            room[reachedBy[stop]] -= flow;
            room[reachedBy[stop] ^ 1] += flow;
        }
        balance[source] += flow;
        balance[sink] -= flow;
    }

    /** Moves a group one way, piece by piece of its cost, while that falls. */
    private boolean move(int leader, int way, double flat) {
        boolean moved = false;
        while (true) {
            measure(leader, way);
            long step = curvature > 0 ? Math.min(reach, Math.round(-slope / (2 * curvature))) : reach;
            if (step <= 0 || slope + curvature >= -flat) {
                return moved;
            }
            for (int k = 0; k < costs.size; k++) {
                delays[k] += group[k] == leader ? way * (int) step : 0;
            }
            moved = true;
            if (step < reach) {
                return true;
            }
        }
    }

    private void measure(int leader, int way) {
        slope = 0;
        curvature = 0;
        reach = Long.MAX_VALUE;
        for (int k = 0; k < costs.size; k++) {
            if (group[k] != leader) {
                continue;
            }
            add(costs.stop[k], times.pure[k], delays[k], way, times.least[k], times.greatest[k]);
            for (int edge = firstEdge[k]; edge >= 0; edge = nextEdge[edge]) {
                int arc = edge >> 1;
                if (group[tail(edge ^ 1)] != leader) {
                    add(
                            costs.curve[arc],
                            costs.base[arc],
                            rise(arc),
                            (edge & 1) == 0 ? -way : way,
                            0,
                            costs.slack[arc]);
                }
            }
        }
    }

    private void add(Curve curve, long base, int value, int way, long least, long most) {
        long x = base + value;
        Curve piece = curve.pieceAt(way > 0 ? x : x - 1);
        slope += way * piece.slopeAt((double) x);
        curvature += piece.curvature;
        reach = Math.min(
                reach, way > 0 ? Math.min(most - value, piece.until - x) : Math.min(value - least, x - piece.from));
    }
}
