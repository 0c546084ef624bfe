package rebus.core.binding;

/**
 * One addend of a price on time, with its weight: nothing on one side of a point, and rising on the other. All is in milliseconds.
 *
 * @param term the index of the cost term that gave it
 * @param side 1 if it rises after the point, -1 if before
 */
public record Hinge(int term, Subject subject, int point, int side, double linear, double squared) {
    /** The time or length that is priced. */
    public enum Subject {
        PICKUP,
        DROPOFF,
        RIDE,
        LENGTH,
        WAIT_EMPTY,
        WAIT_ABOARD,
        HANDLING,
        BREAK
    }

    public double at(double millis) {
        double past = Math.max(0, side * (millis - point));
        return (linear + squared * past) * past;
    }
}
