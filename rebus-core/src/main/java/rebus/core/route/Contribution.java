package rebus.core.route;

import rebus.core.problem.Precedence;

/** What of a tour matters to other tours: its linked stops with their times, and its amounts. It never changes. */
public final class Contribution {
    static final Contribution NONE = new Contribution(new int[0], new int[0], new int[0], RouteAmounts.NONE, false);

    /** The nodes that have a {@link Precedence}, and the pickups that have a pairing. */
    final int[] nodes;

    /** When the vehicle leaves one that comes first in its precedences, or begins one that comes second. */
    final int[] times;

    /** How far those times could give way: the earliest for a first stop, and the latest for a second. */
    final int[] furthest;

    public final RouteAmounts amounts;

    /** Whether other tours rely on the tour's times, so that it must keep them. */
    public final boolean fixesTimes;

    Contribution(int[] nodes, int[] times, int[] furthest, RouteAmounts amounts, boolean fixesTimes) {
        this.nodes = nodes;
        this.times = times;
        this.furthest = furthest;
        this.amounts = amounts;
        this.fixesTimes = fixesTimes;
    }
}
