package rebus.core.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Looks for a partition that is cheaper than a known one, by depth-first search within a limit of work.
 *
 * <p>It branches on the row with the fewest columns left, tries those in order of reduced cost, and drops every column that
 * overlaps a chosen one or whose reduced cost no longer fits under the best cost.
 */
public final class Partition {
    private static final int FIRST_COLUMNS = 1000;
    private static final int WORK_BETWEEN_LOOKS = 200_000;

    private final int rows;
    private final int words;
    private final int[] limits;
    private final Column[] columns;
    private final int[] original;
    private final double[] excess;
    private final long[] masks;
    private final double bound;
    private final BooleanSupplier stop;
    private final int[] chosen;
    private final int[] options;
    private final double[] share;
    private final boolean[] covered;
    private final List<int[]> lists = new ArrayList<>();
    private int[] best = new int[0];
    private double bestCost;
    private long work;
    private long workAtLastLook = Long.MAX_VALUE;

    private Partition(Column[] all, int rows, int[] limits, double known, long work, BooleanSupplier stop) {
        this.stop = stop;
        this.rows = rows;
        this.limits = limits.clone();
        this.work = work;
        words = (rows + Long.SIZE - 1) / Long.SIZE;
        bestCost = known * (1 - 1e-9);
        Prices prices = new Prices(all, rows, limits, known, stop);
        bound = prices.bound;
        original = Arrays.stream(Prices.order(prices.reduced))
                .filter(index -> bound + prices.reduced[index] < known)
                .toArray();
        columns = Arrays.stream(original).mapToObj(index -> all[index]).toArray(Column[]::new);
        excess = Arrays.stream(original)
                .mapToDouble(index -> Math.max(0, prices.reduced[index]))
                .toArray();
        masks = new long[words * columns.length];
        for (int column = 0; column < columns.length; column++) {
            for (int row : columns[column].rows) {
                masks[column * words + row / Long.SIZE] |= 1L << row;
            }
        }
        chosen = new int[rows];
        options = new int[rows];
        share = new double[rows];
        covered = new boolean[rows];
    }

    /**
     * The indexes of the columns of a partition that costs less than the known one; none if none was found.
     *
     * @param limits the most columns of each kind
     * @param work about how many columns to look at in all
     * @param stop ends the search sooner
     */
    public static int[] cheaperThan(
            double known, List<Column> columns, int rows, int[] limits, long work, BooleanSupplier stop) {
        Partition search = new Partition(columns.toArray(Column[]::new), rows, limits, known, work, stop);
        int width = 0;
        // The most promising columns alone are searched to the end quickly, and what that finds narrows the wider
        // searches.
        while (width < search.columns.length && search.work > 0) {
            width = Math.min(search.columns.length, Math.max(FIRST_COLUMNS, width * 2));
            search.descend(IntStream.range(0, width).toArray(), width, 0, rows, search.bound, 0);
        }
        return search.best;
    }

    private void descend(int[] list, int count, int depth, int rowsLeft, double floor, double cost) {
        if (rowsLeft == 0) {
            if (cost < bestCost) {
                bestCost = cost * (1 - 1e-9);
                best = Arrays.stream(chosen, 0, depth)
                        .map(column -> original[column])
                        .toArray();
            }
            return;
        }
        if (workAtLastLook - work > WORK_BETWEEN_LOOKS) {
            workAtLastLook = work;
            work = stop.getAsBoolean() ? 0 : work;
        }
        int row = scarcestRow(list, count, floor);
        if (lists.size() == depth) {
            lists.add(new int[columns.length]);
        }
        for (int index = 0; row >= 0 && index < count && work > 0 && floor + excess[list[index]] < bestCost; index++) {
            int column = list[index];
            if ((masks[column * words + row / Long.SIZE] & 1L << row) != 0 && limits[columns[column].kind] > 0) {
                int[] rest = lists.get(depth);
                int restCount = disjoint(
                        list,
                        count,
                        column,
                        bestCost - floor - excess[column],
                        rest,
                        rowsLeft - columns[column].rows.length);
                if (restCount >= 0) {
                    chosen[depth] = column;
                    take(column, true);
                    descend(
                            rest,
                            restCount,
                            depth + 1,
                            rowsLeft - columns[column].rows.length,
                            floor + excess[column],
                            cost + columns[column].cost);
                    take(column, false);
                }
            }
        }
    }

    private void take(int column, boolean taken) {
        limits[columns[column].kind] += taken ? -1 : 1;
        for (int row : columns[column].rows) {
            covered[row] = taken;
        }
    }

    /** Copies the columns that still fit beside one, and counts them; -1 if together they miss a row. */
    private int disjoint(int[] list, int count, int column, double room, int[] into, int rowsLeft) {
        int kept = 0;
        int index = 0;
        for (; index < count && excess[list[index]] < room; index++) {
            long overlap = 0;
            for (int word = 0; word < words; word++) {
                overlap |= masks[column * words + word] & masks[list[index] * words + word];
            }
            into[kept] = list[index];
            kept += overlap == 0 ? 1 : 0;
        }
        work -= index + 1L;
        int reached = 0;
        for (int word = 0; word < words; word++) {
            long union = 0;
            for (int at = 0; at < kept; at++) {
                union |= masks[into[at] * words + word];
            }
            reached += Long.bitCount(union);
        }
        return reached == rowsLeft ? kept : -1;
    }

    /** The uncovered row with the fewest columns; -1 if covering each row as cheaply as it can be would still cost too much. */
    private int scarcestRow(int[] list, int count, double floor) {
        Arrays.fill(options, 0);
        Arrays.fill(share, Double.POSITIVE_INFINITY);
        for (int index = 0; index < count; index++) {
            int[] own = columns[list[index]].rows;
            double each = excess[list[index]] / own.length;
            for (int row : own) {
                options[row]++;
                share[row] = each < share[row] ? each : share[row];
            }
            work -= own.length / 2;
        }
        work -= rows / 2;
        int scarcest = -1;
        double least = floor;
        for (int row = 0; row < rows; row++) {
            if (!covered[row]) {
                least += share[row];
                scarcest = scarcest < 0 || options[row] < options[scarcest] ? row : scarcest;
            }
        }
        return least < bestCost ? scarcest : -1;
    }
}
