package rebus.api.day;

/** Times and distances by the indexes of two places. They need not be symmetric, nor keep the triangle inequality. */
public interface TravelTimes {
    /** The time and the distance where one place cannot be reached from the other. */
    double NO_WAY = Double.POSITIVE_INFINITY;

    /** The time at speed factor 1, or {@link #NO_WAY}. */
    double seconds(int from, int to);

    /** The distance, or {@link #NO_WAY}. */
    double metres(int from, int to);
}
