package rebus.api.day;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;

/**
 * A square table that can grow without copying its cells. A row is as long as the table was when the row was added;
 * the cells beyond it belong to later places, each of which keeps its own column.
 */
final class TravelCells {
    private final double[][] rows;
    private final double[][] columns;

    interface Cell {
        double at(int from, int to);
    }

    TravelCells(double[][] rows) {
        this(rows, new double[rows.length][]);
    }

    private TravelCells(double[][] rows, double[][] columns) {
        this.rows = rows;
        this.columns = columns;
    }

    int size() {
        return rows.length;
    }

    double get(int from, int to) {
        double[] row = rows[from];
        return to < row.length ? row[to] : columns[to][from];
    }

    TravelCells extended(int size, String field, Cell cell) {
        double[][] moreRows = Arrays.copyOf(rows, size);
        double[][] moreColumns = Arrays.copyOf(columns, size);
        for (int added = size(); added < size; added++) {
            moreRows[added] = new double[size];
            for (int to = 0; to < size; to++) {
                moreRows[added][to] = checked(field, cell, added, to);
            }
            moreColumns[added] = new double[size()];
            for (int from = 0; from < size(); from++) {
                moreColumns[added][from] = checked(field, cell, from, added);
            }
        }
        return new TravelCells(moreRows, moreColumns);
    }

    private static double checked(String field, Cell cell, int from, int to) {
        double value = cell.at(from, to);
        if (!(value >= 0)) {
            throw new BadInputException(
                    field + "[" + from + "][" + to + "]", value + " is out of range; give 0 or more");
        }
        return value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof TravelCells that) || size() != that.size()) {
            return false;
        }
        for (int from = 0; from < size() && this != that; from++) {
            for (int to = 0; to < size(); to++) {
                if (Double.compare(get(from, to), that.get(from, to)) != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        int hash = size();
        for (int to = 0; to < size(); to++) {
            hash = 31 * hash + Double.hashCode(get(0, to));
        }
        return hash;
    }
}
