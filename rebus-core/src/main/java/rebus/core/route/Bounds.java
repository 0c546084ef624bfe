package rebus.core.route;

import rebus.core.problem.Legs;
import rebus.core.problem.Nodes;

/**
 * Bounds on when service can start at each stop of a tour, once a request has been inserted.
 *
 * <p>{@link #earliest} holds for stops before the pickup, and {@link #latest} for those after the drop-off. {@link #floor}
 * and {@link #ceiling} hold for every stop.
 */
public final class Bounds {
    public final int[] earliest;
    public final int[] latest;
    public final int[] floor;
    public final int[] ceiling;

    private Bounds(int[] earliest, int[] latest, int[] floor, int[] ceiling) {
        this.earliest = earliest;
        this.latest = latest;
        this.floor = floor;
        this.ceiling = ceiling;
    }

    /** The least and greatest solutions. They are bounds only if a detour never saves time, so they serve the search alone. */
    static Bounds tight(Timetable times, int size) {
        times.solveGreatest();
        int[] earliest = new int[size];
        int[] latest = new int[size];
        for (int k = 0; k < size; k++) {
            earliest[k] = times.earliest(k);
            latest[k] = times.latest(k);
        }
        return new Bounds(earliest, latest, earliest, latest);
    }

    /** Bounds that hold for any matrix: each relies only on legs that the insertion leaves as they are. */
    static Bounds sure(Tour tour, Nodes nodes) {
        int size = tour.size;
        Bounds bounds = new Bounds(new int[size], new int[size], new int[size], new int[size]);
        long time = 0;
        for (int k = 0; k < size; k++) {
            bounds.floor[k] = nodes.soonest[tour.node[k]];
            time = Math.min(Legs.NO_WAY, Math.max(time + tour.leaving(k, time), bounds.floor[k]));
            bounds.earliest[k] = (int) time;
            time += tour.shift.service[tour.node[k]];
        }
        long leaveBy = Integer.MAX_VALUE;
        long leaveByWithoutDriving = Integer.MAX_VALUE;
        for (int k = size - 1; k >= 0; k--) {
            int stop = tour.node[k];
            bounds.latest[k] = (int) Math.max(-1, Math.min(nodes.lastChance[stop], leaveBy - tour.shift.service[stop]));
            bounds.ceiling[k] = (int)
                    Math.max(-1, Math.min(nodes.lastChance[stop], leaveByWithoutDriving - tour.shift.service[stop]));
            leaveBy = (long) bounds.latest[k] - tour.arriving(k, bounds.latest[k]);
            leaveByWithoutDriving = bounds.ceiling[k];
        }
        if (tour.hasBreakAhead) {
            bounds.loosenBreaksAhead(tour, nodes);
        }
        return bounds;
    }

    /** A break at the stop after it follows a new pickup, which may be nearer. */
    void loosenBreaksAhead(Tour tour, Nodes nodes) {
        for (int k : tour.breakPositions) {
            if (tour.anchor(k, nodes) < k) {
                earliest[k] = Math.min(earliest[k], Math.max(nodes.soonest[tour.node[k]], earliest[k - 1]));
            }
        }
    }
}
