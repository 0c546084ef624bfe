package rebus.roads.graphhopper;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rebus.api.day.Coordinates;
import rebus.api.day.Place;
import rebus.api.day.TravelTimes;
import rebus.api.plugin.ParameterValues;
import rebus.api.plugin.RoadNetwork;
import rebus.api.plugin.TravelQuery;
import rebus.roads.FarPlaces;
import rebus.roads.RoadParameters;
import rebus.roads.TimesTable;

/** The roads of one map. A pair's answer does not depend on what other places are asked with it. */
public final class GraphHopperNetwork implements RoadNetwork {
    private final VanHopper hopper;
    private final EdgeData data;
    private final Climber climber;
    private final Snapper snapper;
    private final double maxSnapMetres;
    private final double timeFactor;

    /** Called by reflection, from outside this class loader. */
    public GraphHopperNetwork(Path map, Path cache, ParameterValues parameters) throws IOException {
        maxSnapMetres = parameters.get(RoadParameters.MAX_SNAP_METRES);
        timeFactor = parameters.get(RoadParameters.TIME_FACTOR);
        hopper = CarMap.load(map, cache, VanProfile.of(parameters));
        data = hopper.data();
        climber = new Climber(data);
        snapper = new Snapper(hopper, maxSnapMetres);
    }

    @Override
    public TravelTimes times(TravelQuery query) {
        FarPlaces far = new FarPlaces("graphhopper", maxSnapMetres);
        List<RoadPoint> origins = onRoads(query.origins(), far);
        List<RoadPoint> destinations =
                query.destinations().equals(query.origins()) ? origins : onRoads(query.destinations(), far);
        far.throwIfAny();
        TimesTable table = new TimesTable(query, timeFactor);
        ManyToMany matrix = new ManyToMany(climber, destinations);
        for (int row = 0; row < origins.size(); row++) {
            matrix.fillRow(table, row, origins.get(row));
        }
        return table;
    }

    private List<RoadPoint> onRoads(List<Place> places, FarPlaces far) {
        List<RoadPoint> points = new ArrayList<>();
        for (Place place : places) {
            onRoad(place).ifPresentOrElse(points::add, () -> far.add(place));
        }
        return points;
    }

    @Override
    public Optional<List<Coordinates>> path(Place from, Place to) {
        return onRoad(from).flatMap(start -> onRoad(to).flatMap(end -> new Lines(climber, data).between(start, end)));
    }

    private Optional<RoadPoint> onRoad(Place place) {
        return snapper.snap(place).map(snap -> RoadPoint.of(snap, data));
    }

    @Override
    public void close() {
        hopper.close();
    }
}
