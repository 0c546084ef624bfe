package rebus.api.plugin;

import java.util.List;
import rebus.api.day.Place;

/** What a {@link RoadNetwork} is asked. It is an object so that it can gain more, such as an hour of departure. */
public final class TravelQuery {
    private final List<Place> origins;
    private final List<Place> destinations;

    private TravelQuery(List<Place> origins, List<Place> destinations) {
        if (origins.isEmpty() || destinations.isEmpty()) {
            throw new IllegalArgumentException("A query needs at least one origin and one destination");
        }
        this.origins = List.copyOf(origins);
        this.destinations = List.copyOf(destinations);
    }

    /** From each origin to each destination. Neither list is empty, and a place may be in both. */
    public static TravelQuery of(List<Place> origins, List<Place> destinations) {
        return new TravelQuery(origins, destinations);
    }

    /** The rows of the answer. */
    public List<Place> origins() {
        return origins;
    }

    /** The columns of the answer. */
    public List<Place> destinations() {
        return destinations;
    }

    @Override
    public String toString() {
        return "TravelQuery of " + origins.size() + " by " + destinations.size() + " places";
    }
}
