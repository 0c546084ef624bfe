package rebus.core.travel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import rebus.api.day.Day;
import rebus.api.day.Place;
import rebus.api.day.TravelTimes;

/**
 * Finds the places that no vehicle could drive to and back from, where that must stop the work: a depot, and a place
 * that is added to a day. One rider's place must not stop a whole day, so the plan names it as that request's reason.
 */
final class CutOffPlaces {
    private CutOffPlaces() {}

    /**
     * Among the places from {@code firstNew} on, by index. Places fall into islands, within which there is a way there and
     * back. The largest island is sound, and so is one that was in the day before, or has a depot and something to serve.
     */
    static List<Integer> find(Day day, List<Place> places, TravelTimes times, int firstNew) {
        Set<Place> depots = new HashSet<>();
        day.vehicles().forEach(vehicle -> Collections.addAll(depots, vehicle.start(), vehicle.end()));
        List<List<Integer>> islands = islands(places.size(), times, firstNew);
        if (firstNew == 0) {
            islands.remove(Collections.max(islands, Comparator.comparingInt(List::size)));
            islands.removeIf(island ->
                    island.size() > 1 && island.stream().map(places::get).anyMatch(depots::contains));
            islands.forEach(island -> island.removeIf(place -> !depots.contains(places.get(place))));
        }
        return islands.stream().flatMap(List::stream).sorted().toList();
    }

    /** Those that hold new places only. */
    private static List<List<Integer>> islands(int size, TravelTimes times, int firstNew) {
        List<List<Integer>> islands = new ArrayList<>();
        IntStream.range(firstNew, size)
                .filter(place -> IntStream.range(0, firstNew).noneMatch(old -> areJoined(times, old, place)))
                .forEach(place -> islands.stream()
                        .filter(island -> areJoined(times, island.get(0), place))
                        .findFirst()
                        .ifPresentOrElse(
                                island -> island.add(place), () -> islands.add(new ArrayList<>(List.of(place)))));
        return islands;
    }

    private static boolean areJoined(TravelTimes times, int one, int other) {
        return times.seconds(one, other) != TravelTimes.NO_WAY && times.seconds(other, one) != TravelTimes.NO_WAY;
    }
}
