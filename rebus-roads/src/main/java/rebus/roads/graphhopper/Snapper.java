package rebus.roads.graphhopper;

import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ev.EncodedValueLookup;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.routing.util.DefaultSnapFilter;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.routing.util.SnapPreventionEdgeFilter;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.index.LocationIndexTree;
import com.graphhopper.storage.index.Snap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rebus.api.day.Coordinates;
import rebus.api.day.Place;

/** Finds the point on a road at which a vehicle stops for a place. */
public final class Snapper {
    /** Roads on which nobody boards, unless there is no other within reach. */
    public static final List<String> NO_STOPPING = List.of("motorway", "tunnel", "ferry");

    /** The index searches in rings of tiles, none of which is narrower than this. */
    private static final double NARROWEST_TILE_METRES = 50;

    private final LocationIndexTree index;
    private final EdgeFilter drivable;
    private final EdgeFilter stoppable;
    private final double maxMetres;

    Snapper(GraphHopper hopper, Weighting weighting, double maxMetres) {
        EncodedValueLookup values = hopper.getEncodingManager();
        index = (LocationIndexTree) hopper.getLocationIndex();
        index.setMaxRegionSearch(2 + (int) (maxMetres / NARROWEST_TILE_METRES));
        drivable = new DefaultSnapFilter(weighting, values.getBooleanEncodedValue(Subnetwork.key(CarMap.PROFILE)));
        stoppable = new SnapPreventionEdgeFilter(
                drivable,
                values.getEnumEncodedValue(RoadClass.KEY, RoadClass.class),
                values.getEnumEncodedValue(RoadEnvironment.KEY, RoadEnvironment.class),
                NO_STOPPING);
        this.maxMetres = maxMetres;
    }

    /** Empty if no road is within reach. */
    Optional<Snap> snap(Place place) {
        Coordinates point = place.coordinates().orElseThrow();
        return Stream.of(stoppable, drivable)
                .map(roads -> index.findClosest(point.lat(), point.lon(), roads))
                .filter(snap -> snap.isValid() && snap.getQueryDistance() <= maxMetres)
                .findFirst();
    }
}
