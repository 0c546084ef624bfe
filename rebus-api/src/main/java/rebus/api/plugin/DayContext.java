package rebus.api.plugin;

import java.time.Duration;
import java.util.Optional;
import rebus.api.day.Day;
import rebus.api.day.Request;

/** The day that a plugin is bound to, with its parameters. The engine implements it; what it reads stays valid after binding. */
public interface DayContext extends ParameterValues {
    /** The day. For all but a {@link VehicleSupply}, its taxis are those that the supplies have offered. */
    Day day();

    /** The time of driving straight from a request's pickup to its drop-off at speed factor 1; empty if there is no such way. */
    Optional<Duration> directRide(Request request);
}
