package rebus.studies.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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

    /** The day with only some of its requests. One whose leg before is left out follows none. */
    static Day only(Day day, Predicate<Request> kept) {
        List<Request> requests = day.requests().stream().filter(kept).toList();
        Set<String> ids = requests.stream().map(Request::id).collect(Collectors.toSet());
        return day.toBuilder()
                .requests(requests.stream()
                        .map(request -> request.follows()
                                        .filter(link -> !ids.contains(link.request()))
                                        .isPresent()
                                ? request.toBuilder().follows(null).build()
                                : request)
                        .toList())
                .build();
    }
}
