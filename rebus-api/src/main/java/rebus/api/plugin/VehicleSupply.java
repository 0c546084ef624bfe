package rebus.api.plugin;

import java.util.List;
import rebus.api.day.Taxi;

/** Vehicles beyond the fleet, hired on demand. Its settings are under {@code supply.<name>}. */
public interface VehicleSupply extends Plugin {
    /** The tariffs on offer for one day. Their ids differ from each other and from those of the fleet. */
    List<Taxi> offer(DayContext context);
}
