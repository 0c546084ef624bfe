package rebus.roads.graphhopper;

import com.graphhopper.routing.ch.CHRoutingAlgorithmFactory;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.PMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
    private final RoutingCHGraph graph;
    private final Hierarchy hierarchy;
    private final Snapper snapper;
    private final double maxSnapMetres;
    private final double timeFactor;

    /** Called by reflection, from outside this class loader. */
    public GraphHopperNetwork(Path map, Path cache, ParameterValues parameters) throws IOException {
        maxSnapMetres = parameters.get(RoadParameters.MAX_SNAP_METRES);
        timeFactor = parameters.get(RoadParameters.TIME_FACTOR);
        hopper = CarMap.load(map, cache, VanProfile.of(parameters));
        data = hopper.data();
        graph = Objects.requireNonNull(hopper.getCHGraphs().get(CarMap.PROFILE));
        hierarchy = new Hierarchy(graph, data);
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
        ManyToMany matrix = new ManyToMany(hierarchy, destinations);
        for (int row = 0; row < origins.size(); row++) {
            matrix.fillRow(table, row, origins.get(row));
        }
        return table;
    }

    private List<RoadPoint> onRoads(List<Place> places, FarPlaces far) {
        List<RoadPoint> points = new ArrayList<>();
        for (Place place : places) {
            snapper.snap(place).ifPresentOrElse(snap -> points.add(RoadPoint.of(snap, data)), () -> far.add(place));
        }
        return points;
    }

    @Override
    public Optional<List<Coordinates>> path(Place from, Place to) {
        return snapper.snap(from).flatMap(start -> snapper.snap(to).flatMap(end -> path(start, end)));
    }

    private Optional<List<Coordinates>> path(Snap start, Snap end) {
        RoadPoint destination = RoadPoint.of(end, data);
        QueryGraph withEnds = QueryGraph.create(hopper.getBaseGraph(), start, end);
        var path = new CHRoutingAlgorithmFactory(graph, withEnds)
                .createAlgo(new PMap())
                .calcPath(start.getClosestNode(), end.getClosestNode());
        if (!path.isFound() || !VanWeighting.isAllowed(path.getWeight(), destination)) {
            return Optional.empty();
        }
        List<Coordinates> line = new ArrayList<>();
        path.calcPoints().forEach(point -> line.add(new Coordinates(degrees(point.lat), degrees(point.lon))));
        return Optional.of(line);
    }

    /** Six decimals are a tenth of a metre. */
    private static double degrees(double exact) {
        return Math.rint(exact * 1e6) / 1e6;
    }

    @Override
    public void close() {
        hopper.close();
    }
}
