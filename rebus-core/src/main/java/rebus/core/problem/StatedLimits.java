package rebus.core.problem;

/** The limits of the requests' nodes as the rules gave them, before a live day fixed or widened any. */
public final class StatedLimits {
    public final int[] opens;
    public final int[] closes;

    /** At a drop-off: the longest ride, or {@link Nodes#NO_LIMIT}. */
    public final int[] ride;

    StatedLimits(int capacity) {
        opens = new int[capacity];
        closes = new int[capacity];
        ride = new int[capacity];
    }

    void note(Nodes nodes, int pickup) {
        int dropoff = pickup + 1;
        System.arraycopy(nodes.opens, pickup, opens, pickup, 2);
        System.arraycopy(nodes.closes, pickup, closes, pickup, 2);
        ride[pickup] = Nodes.NO_LIMIT;
        ride[dropoff] =
                nodes.gap[dropoff] == Nodes.NO_LIMIT ? Nodes.NO_LIMIT : nodes.gap[dropoff] - nodes.service[pickup];
    }
}
