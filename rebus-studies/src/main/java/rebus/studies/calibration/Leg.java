package rebus.studies.calibration;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The time between two reported arrivals that follow each other: a boarding or an alighting, and then a drive. Times are
 * seconds.
 *
 * @param start when the boarding or alighting could begin, after any time that plugins add to it
 * @param took from the start to the next arrival, less the setup of its place
 * @param boarding as the request states it; 0 if the leg begins with none
 * @param alighting likewise
 * @param usualDrive without traffic, at the vehicle's speed
 * @param resolution how finely the two arrivals were reported
 */
record Leg(
        Kind kind,
        @Nullable LocalDate date,
        double start,
        double took,
        double boarding,
        double alighting,
        double usualDrive,
        double resolution) {

    /** What the driver may have done besides. All but the first are used only if they agree with those before. */
    enum Kind {
        /** With riders aboard, from a stop that needed no wait. */
        DIRECT,
        /** With riders aboard, from a stop whose window was not yet open. The rider may have come out early. */
        AFTER_OPENING,
        /** Empty, with no time to spare before the next pickup's window opens. */
        EMPTY_AND_DUE,
        /** Empty, and perhaps standing by on the way. */
        EMPTY,
        /** From or to the depot, where reports are least prompt. */
        DEPOT
    }
}
