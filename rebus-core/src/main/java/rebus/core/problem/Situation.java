package rebus.core.problem;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rebus.api.day.Break;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Request;
import rebus.api.plan.Route;
import rebus.core.binding.PlaceIndex;
import rebus.core.binding.TravelPeriods;

/**
 * Where a day stands when it is planned.
 *
 * @param places the day's places, with the travel times in force
 * @param vehicles those of the day's vehicles that are planned, with the breaks that they have yet to account for
 * @param requests those of its requests that are
 * @param now no vehicle sets out before this time, in milliseconds
 * @param routes the routes so far
 * @param detours breaks of no vehicle, which those routes have among their fixed stops for the places that they drove to in vain
 * @param held the ids of jobs that the search must leave in their routes
 * @param owed the ids of requests that outrank all others, so that the search never drops one
 * @param changePenalty what the engine, though not the published plan, charges for a request leaving its vehicle
 */
public record Situation(
        PlaceIndex places,
        List<FleetVehicle> vehicles,
        List<Request> requests,
        long now,
        List<Running> routes,
        List<Break> detours,
        Set<String> held,
        Set<String> owed,
        double changePenalty) {
    /** Before the day starts. */
    public static Situation ahead(Day day) {
        return new Situation(
                new PlaceIndex(
                        day.places(),
                        day.travel().between(day.places()),
                        day.traffic().isEmpty()
                                ? null
                                : new TravelPeriods(day.traffic(), day.places().size(), 1, null)),
                day.vehicles(),
                day.requests(),
                0,
                List.of(),
                List.of(),
                Set.of(),
                Set.of(),
                0);
    }

    /**
     * A route, of which the first stops can no longer change.
     *
     * @param fixedStops how many. Their places and times are facts: all stated, and in order of time.
     * @param readyAt the vehicle leaves the last of them no earlier than this, in milliseconds
     * @param readyIn the id of the place that it leaves from, if it has driven on in vain from the last of them
     */
    public record Running(
            Route route,
            int fixedStops,
            long readyAt,
            @Nullable String readyIn) {}
}
