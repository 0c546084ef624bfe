package rebus.studies.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rebus.api.day.Day;
import rebus.api.day.Request;

/** The requests of a day, by the rider's journeys that they are legs of. Most have one leg. */
final class Journeys {
    private final Map<String, List<Request>> nextLegs = new HashMap<>();
    private final List<Request> firstLegs = new ArrayList<>();

    Journeys(Day day) {
        for (Request request : day.requests()) {
            request.follows()
                    .ifPresentOrElse(
                            link -> nextLegs.computeIfAbsent(link.request(), unused -> new ArrayList<>())
                                    .add(request),
                            () -> firstLegs.add(request));
        }
    }

    List<Request> firstLegs() {
        return firstLegs;
    }

    /** A leg and all that follow it, each after the one that it follows. */
    List<Request> from(Request leg) {
        List<Request> legs = new ArrayList<>(List.of(leg));
        for (int index = 0; index < legs.size(); index++) {
            legs.addAll(nextLegs.getOrDefault(legs.get(index).id(), List.of()));
        }
        return legs;
    }
}
