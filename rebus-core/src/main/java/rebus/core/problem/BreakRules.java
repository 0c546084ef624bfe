package rebus.core.problem;

import java.util.List;
import rebus.api.day.Break;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Window;

/** When a break counts as taken although no route has it. */
public final class BreakRules {
    private BreakRules() {}

    /** Whether it is of the kind that can be: not required, and at no place but a depot of the vehicle. */
    public static boolean mayBeOffRoad(Break pause, FleetVehicle vehicle) {
        return !pause.required()
                && pause.place()
                        .map(at -> vehicle.depots().stream()
                                .anyMatch(depot -> depot.id().equals(at.id())))
                        .orElse(true);
    }

    /** Whether the driver can take it whole, starting within its window, beside routes that are under way at these times. */
    public static boolean fitsOffRoad(Break pause, FleetVehicle vehicle, List<Window> routes) {
        long begins = pause.window().opens().millis();
        for (long tried = -1; tried != begins; ) {
            tried = begins;
            for (Window route : routes) {
                if (begins < route.closes().millis()
                        && begins + pause.duration().toMillis() > route.opens().millis()) {
                    begins = route.closes().millis();
                }
            }
        }
        return mayBeOffRoad(pause, vehicle) && begins <= pause.window().closes().millis();
    }
}
