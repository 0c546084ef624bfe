package rebus.core.live;

import java.util.Optional;
import rebus.api.day.ClockTime;

/** Something that a rider or a driver must be told, as it differs from the plan that was given out. */
public interface Notice {
    /** What has changed. The first five are for a rider, and the others for a driver. */
    enum Kind {
        /** The rider has a pickup window that they have not heard. */
        NEW_PICKUP,
        /** The rider has no vehicle. */
        NO_VEHICLE,
        /** A taxi comes instead of the own fleet. */
        BY_TAXI,
        /** The own fleet comes instead of a taxi. */
        BY_FLEET,
        /** The vehicle comes five minutes or more after the last time that the rider was given. */
        LATE,
        /** A trip or a forced break is not on the sheet. */
        ADDED,
        /** One on the sheet is no longer to be made. */
        REMOVED,
        /** A stop is planned five minutes or more from its time on the sheet. */
        RETIMED,
        /** The place, window, needs, name, phone or notes of a stop differ. */
        DETAILS,
        /** The stops come in another order. */
        REORDERED,
        /** The vehicle has another driver. */
        NEW_DRIVER
    }

    /** What has changed. */
    Kind kind();

    /** The vehicle or hire whose driver must be told, and whose sheet is stale. Empty if it is for the rider. */
    Optional<String> vehicle();

    /** The request or break, unless it is about a sheet as a whole. */
    Optional<String> job();

    /** By when to tell them. */
    ClockTime time();

    /** What to say, with riders' names, and times as on the wall clock. */
    String message();
}
