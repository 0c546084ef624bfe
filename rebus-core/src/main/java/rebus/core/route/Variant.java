package rebus.core.route;

/**
 * A tour with its breaks taken in another way, so that a request may fit which does not fit the tour as it is. It is only for
 * inserting into: it need not be on time, and it has the timed cost of the original.
 *
 * @param beside the position of a break that a new stop has to be next to, or {@link #ANYWHERE}
 */
public record Variant(Tour tour, int beside) {
    public static final int ANYWHERE = -1;

    /** Whether a request's stops may follow these positions. */
    public static boolean admits(int beside, int pickupAfter, int dropoffAfter) {
        return beside == ANYWHERE || pickupAfter == beside || dropoffAfter == beside - 1;
    }
}
