package rebus.core.travel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import rebus.api.day.Place;
import rebus.api.day.TravelTimes;

/** The groups of places within which there is a way there and back, among those that are joined to no older place. */
final class Islands {
    private final List<List<Place>> islands;

    /** Of the places from {@code firstNew} on. */
    Islands(List<Place> places, TravelTimes times, int firstNew) {
        List<List<Integer>> found = new ArrayList<>();
        IntStream.range(firstNew, places.size())
                .filter(place -> IntStream.range(0, firstNew).noneMatch(old -> areJoined(times, old, place)))
                .forEach(place -> found.stream()
                        .filter(island -> areJoined(times, island.get(0), place))
                        .findFirst()
                        .ifPresentOrElse(
                                island -> island.add(place), () -> found.add(new ArrayList<>(List.of(place)))));
        islands = found.stream()
                .map(island -> island.stream().map(places::get).toList())
                .toList();
    }

    List<Place> places() {
        return islands.stream().flatMap(List::stream).toList();
    }

    /** Whether some depot is joined to a place that is none. */
    boolean canServeFrom(Set<Place> depots) {
        return islands.stream()
                .anyMatch(island -> !Collections.disjoint(island, depots) && !depots.containsAll(island));
    }

    /** The places off the largest island, except on one that has a depot and another place. */
    List<Place> cutOff(Set<Place> depots) {
        List<Place> largest = Collections.max(islands, Comparator.comparingInt(List::size));
        return islands.stream()
                .filter(island ->
                        !island.equals(largest) && (island.size() == 1 || Collections.disjoint(island, depots)))
                .flatMap(List::stream)
                .toList();
    }

    private static boolean areJoined(TravelTimes times, int one, int other) {
        return times.seconds(one, other) != TravelTimes.NO_WAY && times.seconds(other, one) != TravelTimes.NO_WAY;
    }
}
