package rebus.studies.findings;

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
        return IntStream.range(0, first.length)
                .filter(point -> !Double.isNaN(first[point] + second[point]))
                .filter(point -> IntStream.range(0, first.length)
                        .noneMatch(other -> first[other] <= first[point]
                                && second[other] <= second[point]
                                && (first[other] < first[point] || second[other] < second[point])))
                .boxed()
                .sorted(Comparator.comparingDouble(point -> first[point]))
                .toList();
    }
}
