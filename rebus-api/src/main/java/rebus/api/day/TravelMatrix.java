package rebus.api.day;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;

/** Travel given for each pair of places, in the order of the day's places. */
public final class TravelMatrix implements Travel, TravelTimes {
    private final TravelCells seconds;
    private final @Nullable TravelCells metres;
    private final double speedKmh;

    private TravelMatrix(TravelCells seconds, @Nullable TravelCells metres, double speedKmh) {
        this.seconds = seconds;
        this.metres = metres;
        this.speedKmh = speedKmh;
    }

    private static TravelMatrix checked(double[][] seconds, double @Nullable [][] metres, double speedKmh) {
        FieldChecks checks = new FieldChecks();
        checks.positive("speedKmh", speedKmh);
        TravelMatrix matrix = new TravelMatrix(
                checkedCopy(seconds, "seconds", seconds.length, checks),
                metres == null ? null : checkedCopy(metres, "metres", seconds.length, checks),
                speedKmh);
        checks.throwIfAny();
        return matrix;
    }

    /**
     * From square matrices, with {@link TravelTimes#NO_WAY} in either where there is none. They are copied.
     *
     * @throws BadInputException if one is ragged, or has a negative cell
     */
    public static TravelMatrix of(double[][] seconds, double[][] metres) {
        return checked(seconds, metres, StraightLines.DEFAULT.speedKmh());
    }

    /** From times alone, as in {@link #of}. Distances follow from them at this speed. */
    public static TravelMatrix ofSeconds(double[][] seconds, double speedKmh) {
        return checked(seconds, null, speedKmh);
    }

    private static TravelCells checkedCopy(double[][] rows, String field, int size, FieldChecks checks) {
        if (rows.length != size) {
            checks.add(
                    field, "there are " + rows.length + " rows, but seconds has " + size + "; give one for each place");
        }
        double[][] copy = new double[rows.length][];
        for (int row = 0; row < rows.length; row++) {
            copy[row] = rows[row].clone();
            if (copy[row].length != size) {
                checks.add(
                        field + "[" + row + "]",
                        "the row has " + copy[row].length + " cells, but there are " + size
                                + " rows; give one cell for each place");
            }
            for (int column = 0; column < copy[row].length; column++) {
                if (!(copy[row][column] >= 0)) {
                    checks.add(
                            field + "[" + row + "][" + column + "]",
                            copy[row][column] + " is out of range; give 0 or more, or null for no way");
                    break;
                }
            }
        }
        return new TravelCells(copy);
    }

    /**
     * This matrix with more places at its end. It shares its cells with this one, so only the new ones cost anything.
     *
     * @param size the number of places, old and new
     * @param times is asked for each pair with at least one new place
     * @throws BadInputException if it gives a negative cell
     */
    public TravelMatrix extended(int size, TravelTimes times) {
        if (size < size()) {
            throw new IllegalArgumentException("A matrix of " + size() + " places cannot be extended to " + size);
        }
        return new TravelMatrix(
                seconds.extended(size, "seconds", times::seconds),
                metres == null ? null : metres.extended(size, "metres", times::metres),
                speedKmh);
    }

    /** The number of places. */
    public int size() {
        return seconds.size();
    }

    /** Whether distances were given, and do not just follow from the times. */
    public boolean hasMetres() {
        return metres != null;
    }

    /** The speed at which distances follow from times, where none were given. */
    public double speedKmh() {
        return speedKmh;
    }

    @Override
    public double seconds(int from, int to) {
        return metres != null && metres.get(from, to) == NO_WAY ? NO_WAY : seconds.get(from, to);
    }

    @Override
    public double metres(int from, int to) {
        double time = seconds.get(from, to);
        return metres == null || time == NO_WAY ? time * (speedKmh / 3.6) : metres.get(from, to);
    }

    @Override
    public TravelTimes between(List<Place> places) {
        return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TravelMatrix that
                && speedKmh == that.speedKmh
                && seconds.equals(that.seconds)
                && Objects.equals(metres, that.metres);
    }

    @Override
    public int hashCode() {
        return seconds.hashCode();
    }

    @Override
    public String toString() {
        return "TravelMatrix of " + size() + " places";
    }
}
