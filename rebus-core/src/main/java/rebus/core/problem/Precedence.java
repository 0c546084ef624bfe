package rebus.core.problem;

import org.jspecify.annotations.Nullable;

/**
 * Two stops of which the second begins some time after the vehicle leaves the first, whichever routes they are in: a drop-off and
 * the pickup that follows it, or the end of a shift and the start of a later one.
 */
public final class Precedence {
    public final String rule;
    public final int first;
    public final int second;

    /** For the drive between two shifts; else null. */
    private final @Nullable Legs legs;

    private final int from;
    private final int to;
    private int stay;

    Precedence(String rule, int first, int second, int stay, @Nullable Legs legs, Nodes nodes) {
        this.rule = rule;
        this.first = first;
        this.second = second;
        this.stay = stay;
        this.legs = legs;
        from = nodes.place[first];
        to = nodes.place[second];
    }

    /** The first time at which the second stop may begin, if the first is left at this time. */
    public long soonestAfter(long left) {
        return left + stay + (legs == null ? 0 : legs.leaving(from, to, left));
    }

    /** The last time at which the first may be left, if the second begins at this time. */
    public long latestBefore(long begins) {
        long due = begins - stay;
        return due - (legs == null ? 0 : legs.arriving(from, to, legs.millis(from, to), due));
    }

    /** Shortens the time between them to what there is already. Only for the one thread that set the problem up. */
    public void tolerate(long left, long begins) {
        stay -= (int) Math.max(0, soonestAfter(left) - begins);
    }
}
