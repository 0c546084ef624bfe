package rebus.studies.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The best compromises between two goals. */
public final class Frontier {
    private Frontier() {}

    /**
     * The indexes of the points that are not dominated, by their first loss. A point is dominated if another is no worse
     * in both losses and better in one. One with a NaN is left out.
     */
    public static List<Integer> of(double[] first, double[] second) {
        List<Integer> points = IntStream.range(0, first.length)
                .filter(point -> !Double.isNaN(first[point] + second[point]))
                .boxed()
                // Adding zero turns -0.0 into the 0.0 that it equals.
                .sorted(Comparator.<Integer>comparingDouble(point -> first[point] + 0.0)
                        .thenComparingDouble(point -> second[point]))
                .toList();
        List<Integer> best = new ArrayList<>();
        int last = -1;
        for (int point : points) {
            if (last < 0
                    || second[point] < second[last]
                    || (second[point] == second[last] && first[point] == first[last])) {
                best.add(point);
                last = point;
            }
        }
        return best;
    }
}
