package rebus.api.plugin;

import java.time.Duration;
import rebus.api.day.Window;

/** Takes the limits on one request's times. Where several are given, all hold. The engine implements it. */
public interface TimeLimits {
    /** Boarding must start within this window. */
    void pickupWithin(Window window);

    /** Alighting must start within this window. */
    void dropoffWithin(Window window);

    /** The time from the end of boarding to the start of alighting must not exceed this. */
    void rideAtMost(Duration longest);
}
