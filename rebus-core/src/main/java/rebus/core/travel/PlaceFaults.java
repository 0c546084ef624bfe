package rebus.core.travel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.day.Day;
import rebus.api.day.Place;

/** Faults in places, each named with a booking or vehicle that uses it, since that is what a dispatcher can look up. */
final class PlaceFaults {
    private final Day day;
    private final Map<String, String> firstUseByPlace = new HashMap<>();
    private final List<Fault> faults = new ArrayList<>();

    PlaceFaults(Day day) {
        this.day = day;
    }

    void add(String placeId, String message) {
        faults.add(about(placeId, message));
    }

    Fault about(String placeId, String message) {
        if (firstUseByPlace.isEmpty()) {
            findUses();
        }
        return Fault.at("place \"" + placeId + "\"" + firstUseByPlace.getOrDefault(placeId, ""), message);
    }

    void throwIfAny() {
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
    }

    private void findUses() {
        day.vehicles().forEach(vehicle -> {
            vehicle.fixedStart().ifPresent(place -> use(place, "start", vehicle.id()));
            vehicle.fixedEnd().ifPresent(place -> use(place, "end", vehicle.id()));
        });
        day.requests().forEach(request -> {
            use(request.from(), "pickup", request.id());
            use(request.to(), "drop-off", request.id());
        });
    }

    private void use(Place place, String role, String user) {
        firstUseByPlace.putIfAbsent(place.id(), ", the " + role + " of \"" + user + "\"");
    }
}
