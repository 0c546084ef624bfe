package rebus.core.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PartitionTest {
    private static final int ROWS = 10;

    @Test
    void findsTheCheapestPartitionThatAnExhaustiveSearchFinds() {
        int improved = 0;
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            List<Column> columns =
                    Stream.generate(() -> column(random)).limit(60).toList();
            int[] limits = {1 + random.nextInt(3), 1 + random.nextInt(3)};
            double known = 50;
            double expected = Math.min(known, cheapest(columns, 0, limits));
            int[] chosen = Partition.cheaperThan(known, columns, ROWS, limits, Long.MAX_VALUE / 2, () -> false);
            assertThat(
                            chosen.length == 0
                                    ? known
                                    : IntStream.of(chosen)
                                            .mapToDouble(index -> columns.get(index).cost)
                                            .sum())
                    .as("seed %d", seed)
                    .isCloseTo(expected, within(1e-6));
            if (chosen.length > 0) {
                improved++;
                assertThat(IntStream.of(chosen)
                                .flatMap(index -> IntStream.of(columns.get(index).rows))
                                .sorted()
                                .toArray())
                        .isEqualTo(IntStream.range(0, ROWS).toArray());
            }
        }
        assertThat(improved).isBetween(30, 149);
    }

    private static Column column(Random random) {
        int[] rows =
                random.ints(0, ROWS).distinct().limit(1 + random.nextInt(4)).toArray();
        return new Column(rows, random.nextInt(2), rows.length * (2 + 6 * random.nextDouble()));
    }

    private static double cheapest(List<Column> columns, int covered, int[] limits) {
        int row = Integer.numberOfTrailingZeros(~covered);
        double cheapest = row == ROWS ? 0 : Double.POSITIVE_INFINITY;
        for (Column column : columns) {
            int mask = IntStream.of(column.rows).map(own -> 1 << own).sum();
            if ((mask & covered) == 0 && (mask >> row & 1) == 1 && limits[column.kind] > 0) {
                limits[column.kind]--;
                cheapest = Math.min(cheapest, column.cost + cheapest(columns, covered | mask, limits));
                limits[column.kind]++;
            }
        }
        return cheapest;
    }
}
