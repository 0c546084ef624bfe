package rebus.core.insertion;

import java.util.Arrays;
import rebus.core.problem.Ranks;

/** How good a schedule is: by its unserved requests, rank by rank, and then by its cost. */
public final class Score {
    /** Sums of one set of costs in different orders differ by about this share. */
    private static final double ROUNDING = 1e-13;

    private final int[] unservedRanks;
    private final double cost;

    private Score(int[] unservedRanks, double cost) {
        this.unservedRanks = unservedRanks;
        this.cost = cost;
    }

    static Score of(int[] unserved, int count, Ranks ranks, double cost) {
        int[] sorted = new int[count];
        for (int index = 0; index < count; index++) {
            sorted[index] = ranks.of(unserved[index]);
        }
        Arrays.sort(sorted);
        return new Score(sorted, cost);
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

    public int unserved() {
        return unservedRanks.length;
    }

    /** The first rank that is not served in full; 0 if all are, as any request may then have to wait its turn. */
    public int firstUnservedRank() {
        return unservedRanks.length == 0 ? 0 : unservedRanks[0];
    }

    public double cost() {
        return cost;
    }

    /** Negative if this leaves out less than the other. */
    public int compareUnserved(Score other) {
        return compareUnserved(unservedRanks, unserved(), other.unservedRanks, other.unserved());
    }

    public boolean isBetterThan(Score other) {
        int service = compareUnserved(other);
        return service != 0 ? service < 0 : cost < other.cost * (1 - ROUNDING);
    }
}
