package rebus.objectives.difficulty;

import java.time.Duration;

/** The formula that the paper applies both to the width of a window and to the room within a ride limit. */
record Tightness(double inverse, double constant, double whenZero) {
    /** The measure for this much room. */
    double of(Duration room) {
        return room.toMillis() > 0 ? inverse / (room.toMillis() / 60_000.0) + constant : whenZero;
    }
}
