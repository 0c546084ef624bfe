package rebus.studies.calibration;

/** A weighted least-squares problem, built from rows with few entries and solved by Cholesky's method. */
final class NormalEquations {
    /** The entries of one row. Those with the same index add up. */
    static final class Row {
        final int[] index;
        final double[] value;
        int size;

        Row(int capacity) {
            index = new int[capacity];
            value = new double[capacity];
        }

        Row cleared() {
            size = 0;
            return this;
        }

        Row with(int unknown, double coefficient) {
            index[size] = unknown;
            value[size++] = coefficient;
            return this;
        }
    }

    private final int size;

    /** The lower triangle: the sums, and once solved their Cholesky factor. */
    private final double[][] lower;

    private final double[] right;

    NormalEquations(int size) {
        this.size = size;
        lower = new double[size][size];
        right = new double[size];
    }

    /** Asks that the row times the solution be the target. The weight is one over the target's variance. */
    void add(Row row, double target, double weight) {
        for (int one = 0; one < row.size; one++) {
            right[row.index[one]] += weight * row.value[one] * target;
            for (int other = 0; other < row.size; other++) {
                if (row.index[other] <= row.index[one]) {
                    lower[row.index[one]][row.index[other]] += weight * row.value[one] * row.value[other];
                }
            }
        }
    }

    /** To be called once, when the rows determine every unknown. */
    double[] solve() {
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                double rest = lower[row][column] - dot(lower[row], lower[column], column);
                lower[row][column] = column == row ? Math.sqrt(rest) : rest / lower[column][column];
            }
        }
        double[] solution = forward(right);
        for (int row = size - 1; row >= 0; row--) {
            solution[row] /= lower[row][row];
            for (int column = 0; column < row; column++) {
                solution[column] -= lower[row][column] * solution[row];
            }
        }
        return solution;
    }

    /** Once solved: the variance of a sum of the unknowns with these coefficients. */
    double variance(double[] coefficients) {
        double[] whitened = forward(coefficients);
        return dot(whitened, whitened, size);
    }

    double standardError(int unknown) {
        double[] alone = new double[size];
        alone[unknown] = 1;
        return Math.sqrt(variance(alone));
    }

    private double[] forward(double[] given) {
        double[] solved = new double[size];
        for (int row = 0; row < size; row++) {
            solved[row] = (given[row] - dot(lower[row], solved, row)) / lower[row][row];
        }
        return solved;
    }

    private static double dot(double[] one, double[] other, int length) {
        double sum = 0;
        for (int index = 0; index < length; index++) {
            sum += one[index] * other[index];
        }
        return sum;
    }
}
