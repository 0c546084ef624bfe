package rebus.roads.graphhopper;

import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.storage.index.LocationIndexTree;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.EdgeIteratorState;
import java.util.Optional;
import rebus.api.day.Coordinates;
import rebus.api.day.Place;
import rebus.roads.osm.Access;

/** Finds the point at which a vehicle stops for a place: the nearest on a road, where some roads count as further off. */
final class Snapper {
    /** The index searches in rings of tiles, none of which is narrower than this. */
    private static final double NARROWEST_TILE_METRES = 50;

    /** So that a house on a street is not served from its neighbour's drive. */
    private static final double RESTRICTED_HANDICAP_METRES = 15;

    private final LocationIndexTree index;
    private final EdgeData data;
    private final double maxMetres;

    Snapper(VanHopper hopper, double maxMetres) {
        index = (LocationIndexTree) hopper.getLocationIndex();
        index.setMaxRegionSearch(2 + (int) (maxMetres / NARROWEST_TILE_METRES));
        data = hopper.data();
        this.maxMetres = maxMetres;
    }

    /** Empty if no road is within reach. */
    Optional<Snap> snap(Place place) {
        return best(place.coordinates().orElseThrow(), Double.POSITIVE_INFINITY);
    }

    /** Only a road with a smaller handicap can beat the nearest. */
    private Optional<Snap> best(Coordinates point, double handicapBelow) {
        Snap nearest = index.findClosest(point.lat(), point.lon(), edge -> handicap(edge) < handicapBelow);
        if (!nearest.isValid() || nearest.getQueryDistance() > maxMetres) {
            return Optional.empty();
        }
        double handicap = handicap(nearest.getClosestEdge());
        Optional<Snap> rival = handicap == 0 ? Optional.empty() : best(point, handicap);
        return rival.filter(snap -> metres(snap) <= metres(nearest)).or(() -> Optional.of(nearest));
    }

    private double metres(Snap snap) {
        return snap.getQueryDistance() + handicap(snap.getClosestEdge());
    }

    private double handicap(EdgeIteratorState edge) {
        boolean restricted = data.access(edge, false) != Access.OPEN && data.access(edge, true) != Access.OPEN;
        RoadEnvironment environment = edge.get(data.environment);
        boolean noStopping = edge.get(data.roadClass) == RoadClass.MOTORWAY
                || environment == RoadEnvironment.TUNNEL
                || environment == RoadEnvironment.FERRY;
        return data.connection(edge).handicapMetres
                + (restricted ? RESTRICTED_HANDICAP_METRES : 0)
                + (noStopping ? maxMetres + RESTRICTED_HANDICAP_METRES : 0);
    }
}
