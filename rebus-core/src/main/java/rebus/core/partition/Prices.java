package rebus.core.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Lagrangian prices for the rows and kinds, by the volume algorithm (Barahona and Anbil 2000). Any partition costs at least
 * {@link #bound} plus the positive reduced costs of its columns, whatever the prices; good prices make that bound tight.
 */
final class Prices {
    private static final int ROUNDS = 24;
    private static final int STEPS_PER_ROUND = 40;
    private static final int NEW_COLUMNS_PER_ROW = 2;
    private static final double SMOOTHING = 0.06;

    private final Column[] columns;
    private final int rows;
    private final int[] demand;
    private final double[] direction;
    private final double[] shortfall;
    private final List<Column> core = new ArrayList<>();
    private final boolean[] inCore;
    private double[] prices;
    private double pace = 0.1;

    final double[] reduced;
    double bound;

    /** Rows are priced first, then kinds, whose price is never above zero. */
    Prices(Column[] columns, int rows, int[] limits, double target, BooleanSupplier stop) {
        this.columns = columns;
        this.rows = rows;
        demand = new int[rows + limits.length];
        Arrays.fill(demand, 1);
        System.arraycopy(limits, 0, demand, rows, limits.length);
        direction = new double[demand.length];
        shortfall = new double[demand.length];
        reduced = new double[columns.length];
        inCore = new boolean[columns.length];
        prices = new double[demand.length];
        Arrays.fill(prices, 0, rows, target);
        for (Column column : columns) {
            for (int row : column.rows) {
                prices[row] = Math.min(prices[row], column.cost / column.rows.length);
            }
        }
        double[] best = prices;
        bound = relax(columns, prices);
        System.arraycopy(shortfall, 0, direction, 0, direction.length);
        for (int round = 0; round < ROUNDS && bound < target && !stop.getAsBoolean(); round++) {
            widenCore();
            prices = best;
            climb(core.toArray(Column[]::new), target);
            double value = relax(columns, prices);
            if (value > bound) {
                bound = value;
                best = prices;
            }
        }
        prices = best;
        Arrays.setAll(reduced, column -> reducedCost(columns[column], prices));
    }

    /** Steps look only at a core, to which this adds each row's cheapest other columns at the present prices. */
    private void widenCore() {
        Arrays.setAll(
                reduced, column -> inCore[column] ? Double.POSITIVE_INFINITY : reducedCost(columns[column], prices));
        int[] taken = new int[rows];
        int added = 0;
        for (int index : order(reduced)) {
            boolean wanted = reduced[index] < 0 && added < NEW_COLUMNS_PER_ROW * rows;
            for (int row : columns[index].rows) {
                wanted |= taken[row] < NEW_COLUMNS_PER_ROW;
            }
            if (wanted && !inCore[index]) {
                inCore[index] = true;
                core.add(columns[index]);
                added++;
                for (int row : columns[index].rows) {
                    taken[row]++;
                }
            }
        }
    }

    /** The indexes of the values, the least first, to the precision of a float. */
    static int[] order(double[] values) {
        long[] keyed = new long[values.length];
        for (int index = 0; index < values.length; index++) {
            int bits = Float.floatToIntBits((float) values[index]);
            keyed[index] = (long) (bits ^ ((bits >> 31) & Integer.MAX_VALUE)) << Integer.SIZE | index;
        }
        Arrays.sort(keyed);
        int[] order = new int[values.length];
        Arrays.setAll(order, index -> (int) keyed[index]);
        return order;
    }

    private void climb(Column[] among, double target) {
        double best = relax(among, prices);
        int failures = 0;
        for (int step = 0; step < STEPS_PER_ROUND && best < target; step++) {
            double[] tried = moved(pace * (target - best));
            double value = relax(among, tried);
            double agreement = 0;
            for (int row = 0; row < direction.length; row++) {
                agreement += direction[row] * shortfall[row];
                direction[row] += SMOOTHING * (shortfall[row] - direction[row]);
            }
            if (value > best) {
                best = value;
                prices = tried;
                failures = 0;
                pace = Math.min(2, agreement >= 0 ? pace * 1.2 : pace);
            } else if (++failures % 10 == 0) {
                pace *= 0.7;
            }
        }
    }

    private double[] moved(double gain) {
        double norm = Double.MIN_NORMAL;
        for (int row = 0; row < direction.length; row++) {
            norm += row >= rows && prices[row] == 0 && direction[row] > 0 ? 0 : direction[row] * direction[row];
        }
        double[] moved = new double[prices.length];
        for (int row = 0; row < moved.length; row++) {
            double price = prices[row] + gain / Math.max(norm, 1e-3) * direction[row];
            moved[row] = row < rows ? price : Math.min(0, price);
        }
        return moved;
    }

    /** Takes every column that pays at these prices. Returns the bound, and leaves each row's shortfall. */
    private double relax(Column[] among, double[] at) {
        double value = 0;
        for (int row = 0; row < demand.length; row++) {
            value += demand[row] * at[row];
            shortfall[row] = demand[row];
        }
        for (Column column : among) {
            double cost = reducedCost(column, at);
            if (cost < 0) {
                value += cost;
                shortfall[rows + column.kind]--;
                for (int row : column.rows) {
                    shortfall[row]--;
                }
            }
        }
        return value;
    }

    private double reducedCost(Column column, double[] at) {
        double cost = column.cost - at[rows + column.kind];
        for (int row : column.rows) {
            cost -= at[row];
        }
        return cost;
    }
}
