package rebus.roads;

import java.util.LinkedHashSet;
import java.util.Set;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.day.Coordinates;
import rebus.api.day.Place;

/** Collects the places that are too far from any road, so that they are all named at once. */
public final class FarPlaces {
    private final Set<Place> places = new LinkedHashSet<>();
    private final String source;
    private final double maxSnapMetres;

    public FarPlaces(String source, double maxSnapMetres) {
        this.source = source;
        this.maxSnapMetres = maxSnapMetres;
    }

    public void add(Place place) {
        places.add(place);
    }

    public void throwIfAny() {
        if (!places.isEmpty()) {
            throw new BadInputException(places.stream().map(this::fault).toList());
        }
    }

    private Fault fault(Place place) {
        Coordinates point = place.coordinates().orElseThrow();
        return Fault.at(
                place.id(),
                "there is no road within " + Math.round(maxSnapMetres) + " m of lat " + point.lat() + ", lon "
                        + point.lon()
                        + "; check that these are not swapped and that the map covers them, or raise travel."
                        + source + "." + RoadParameters.MAX_SNAP_METRES.name());
    }
}
