package rebus.core.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import rebus.core.binding.Hinge;
import rebus.core.binding.Hinge.Subject;

/** Samples an unknown function of time, most densely where it bends, and gives the convex function just below the samples. */
final class Samples {
    private static final int MOST = 48;

    /** Each corner of the hull slows every timing of its stop. */
    private static final int MOST_CORNERS = 6;

    private static final int SECOND = 1000;
    private static final int MINUTE = 60 * SECOND;
    private static final int[] MINUTES_FROM_IDEAL = {0, -5, 5, -15, 15, -45, 45, -135, 135};

    /** This far from the ideal time, an error counts a quarter as much. */
    private static final double NEAR = 30 * MINUTE;

    /** A bend smaller than this share of the slopes beside it is rounding. */
    private static final double NOISE = 1e-7;

    private final int from;
    private final int until;
    private final int ideal;
    private final IntToDoubleFunction function;
    private final int[] time = new int[MOST];
    private final double[] value = new double[MOST];
    private int count;

    Samples(int from, int until, int ideal, IntToDoubleFunction function) {
        this.from = from;
        this.until = until;
        this.ideal = ideal;
        this.function = function;
    }

    /** Times to try first, in order: the ends, some between them, some around the ideal, and those given. */
    static int[] grid(int from, int until, int ideal, int... more) {
        int[] grid = Arrays.copyOf(more, more.length + MINUTES_FROM_IDEAL.length + 5);
        int count = more.length;
        for (int minutes : MINUTES_FROM_IDEAL) {
            grid[count++] = ideal + minutes * MINUTE;
        }
        for (long quarter = 0; quarter <= 4; quarter++) {
            grid[count++] = (int) (from + (until - from) * quarter / 4);
        }
        Arrays.setAll(grid, index -> Math.max(from, Math.min(until, grid[index])));
        Arrays.sort(grid);
        return grid;
    }

    void take(int wanted) {
        int at = Math.max(from, Math.min(until, wanted));
        int index = -Arrays.binarySearch(time, 0, count, at) - 1;
        if (index >= 0) {
            System.arraycopy(time, index, time, index + 1, count - index);
            System.arraycopy(value, index, value, index + 1, count - index);
            time[index] = at;
            value[index] = function.applyAsDouble(at);
            count++;
        }
    }

    /** Takes the grid with these likely corners, and then halves the intervals that a straight line fits worst. */
    void takeAll(int[] corners) {
        for (int at : grid(from, until, ideal, corners)) {
            take(at);
        }
        for (int worst = worstInterval(); worst >= 0 && count < MOST; worst = worstInterval()) {
            int width = time[worst + 1] - time[worst];
            // People put their corners on whole minutes.
            int unit = width > 2 * MINUTE ? MINUTE : SECOND;
            take((time[worst] + width / 2 + unit / 2) / unit * unit);
        }
    }

    /** A corner or a step inside an interval bends the line at both of its ends. */
    private int worstInterval() {
        int worst = -1;
        double most = 0;
        for (int index = 0; index < count - 1 && count > 2; index++) {
            int width = time[index + 1] - time[index];
            double distance = 1 + Math.max(0, Math.max(time[index] - ideal, ideal - time[index + 1])) / NEAR;
            double error = width * Math.min(bendAt(index), bendAt(index + 1)) / (distance * distance);
            if (width > SECOND && error > most) {
                most = error;
                worst = index;
            }
        }
        return worst;
    }

    private double bendAt(int index) {
        if (index == 0 || index == count - 1) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.abs(bend(index - 1, index, index + 1));
    }

    private double bend(int before, int at, int after) {
        double bend = slope(at, after) - slope(before, at);
        return Math.abs(bend) > NOISE * Math.abs(slope(at, after)) ? bend : 0;
    }

    private double slope(int left, int right) {
        return (value[right] - value[left]) / (time[right] - time[left]);
    }

    double least() {
        return Arrays.stream(value, 0, count).min().orElse(0);
    }

    /** The lower hull by its sharpest corners, less {@link #least}. */
    List<Hinge> hull(Subject subject) {
        int[] corner = new int[count];
        int corners = 0;
        for (int index = 0; index < count; index++) {
            while (corners > 1 && bend(corner[corners - 2], corner[corners - 1], index) <= 0) {
                corners--;
            }
            corner[corners++] = index;
        }
        for (; corners > MOST_CORNERS; corners--) {
            int dropped = slightest(corner, corners);
            System.arraycopy(corner, dropped + 1, corner, dropped, corners - dropped - 1);
        }
        List<Hinge> hinges = new ArrayList<>();
        for (int index = 0; index < corners; index++) {
            double before = index == 0 ? 0 : slope(corner[index - 1], corner[index]);
            double after = index == corners - 1 ? 0 : slope(corner[index], corner[index + 1]);
            double falling = Math.min(0, after) - Math.min(0, before);
            double rising = Math.max(0, after) - Math.max(0, before);
            if (falling > 0) {
                hinges.add(new Hinge(0, subject, time[corner[index]], -1, falling, 0));
            }
            if (rising > 0) {
                hinges.add(new Hinge(0, subject, time[corner[index]], 1, rising, 0));
            }
        }
        return hinges;
    }

    /** The inner corner that would be missed least. One at the lowest point stays. */
    private int slightest(int[] corner, int corners) {
        int slightest = 1;
        double leastError = Double.POSITIVE_INFINITY;
        for (int index = 1; index < corners - 1; index++) {
            int before = corner[index - 1];
            int at = corner[index];
            int after = corner[index + 1];
            double distance = 1 + Math.abs(time[at] - ideal) / NEAR;
            double error =
                    (slope(before, after) - slope(before, at)) * (time[at] - time[before]) / (distance * distance);
            if (error < leastError && slope(before, at) * slope(at, after) > 0) {
                leastError = error;
                slightest = index;
            }
        }
        return slightest;
    }
}
