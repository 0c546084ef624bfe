package rebus.core.insertion;

import java.util.Arrays;
import rebus.core.problem.Ranks;

/** How good a schedule is: by its breaches, then by its unserved requests, rank by rank, then by its rides of {@link LastResort}, and then by its cost. */
public final class Score {
    /** Sums of one set of costs in different orders differ by about this share. */
    private static final double ROUNDING = 1e-13;

    private final int breaches;
    private final int[] unserved;
    private final int[] unservedRanks;
    private final int lastResorts;
    private final double cost;

    Score(int breaches, int[] unserved, Ranks ranks, int lastResorts, double cost) {
        this.breaches = breaches;
        this.unserved = unserved;
        this.lastResorts = lastResorts;
        this.cost = cost;
        unservedRanks = new int[unserved.length];
        Arrays.setAll(unservedRanks, index -> ranks.of(unserved[index]));
        Arrays.sort(unservedRanks);
    }

    /** Compares two sorted lists of the ranks of unserved requests. Negative means that the first is the better. */
    public static int compareUnserved(int[] first, int firstCount, int[] second, int secondCount) {
        for (int index = 0; index < Math.min(firstCount, secondCount); index++) {
            if (first[index] != second[index]) {
                return second[index] - first[index];
            }
        }
        return firstCount - secondCount;
    }

    /** The tours that break a link or a total, and the requests that are left out of a group that is served. */
    public int breaches() {
        return breaches;
    }

    /** Not counting those that are declined, which are part of the cost. */
    public int unserved() {
        return unservedRanks.length;
    }

    /** In no particular order. */
    public int[] unservedRequests() {
        return unserved.clone();
    }

    public double cost() {
        return cost;
    }

    /** Negative if this leaves out less than the other. */
    public int compareUnserved(Score other) {
        return compareUnserved(unservedRanks, unserved(), other.unservedRanks, other.unserved());
    }

    public boolean isBetterThan(Score other) {
        int service = breaches != other.breaches ? breaches - other.breaches : compareUnserved(other);
        service = service != 0 ? service : lastResorts - other.lastResorts;
        return service != 0 ? service < 0 : cost < other.cost * (1 - ROUNDING);
    }
}
