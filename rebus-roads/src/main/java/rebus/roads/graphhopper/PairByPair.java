package rebus.roads.graphhopper;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.config.CHProfile;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import com.graphhopper.util.exceptions.ConnectionNotFoundException;
import com.graphhopper.util.shapes.GHPoint;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import rebus.api.day.Coordinates;
import rebus.api.day.Place;
import rebus.api.day.TravelTimes;
import rebus.api.plugin.ParameterValues;
import rebus.roads.RoadParameters;

/** GraphHopper's own search, one pair at a time: what tests and the benchmark compare the matrix with. */
public final class PairByPair implements AutoCloseable {
    private final VanHopper hopper;
    private final EdgeData data;
    private final Snapper snapper;

    /** Where a vehicle stops for a place. */
    public static final class Stop {
        private final RoadPoint road;

        private Stop(RoadPoint road) {
            this.road = road;
        }

        private GHPoint point() {
            return new GHPoint(road.lat(), road.lon());
        }
    }

    /** Both are {@link TravelTimes#NO_WAY} if there is none. */
    public record Way(double seconds, double metres) {}

    /**
     * Imports the map anew, in memory.
     *
     * @param contracted whether GraphHopper prepares its own hierarchy, with which it answers fastest
     */
    public PairByPair(Path map, ParameterValues parameters, boolean contracted) {
        // Nothing is stored there.
        hopper = new VanHopper(map.resolveSibling(map.getFileName() + ".unstored"), VanProfile.of(parameters));
        if (contracted) {
            hopper.getCHPreparationHandler().setCHProfiles(new CHProfile(CarMap.PROFILE));
        }
        hopper.setStoreOnFlush(false).setOSMFile(map.toString()).importOrLoad();
        data = hopper.data();
        snapper = new Snapper(hopper, parameters.get(RoadParameters.MAX_SNAP_METRES));
    }

    /** A random bend or end of a road in the main network. */
    public Coordinates pointOnARoad(Random random) {
        while (true) {
            EdgeIteratorState edge = data.edge(random.nextInt(data.keys()));
            if (data.connection(edge) == Connection.MAIN) {
                PointList shape = edge.fetchWayGeometry(FetchMode.ALL);
                int bend = random.nextInt(shape.size());
                return new Coordinates(shape.getLat(bend), shape.getLon(bend));
            }
        }
    }

    public Stop stop(Place place) {
        return snapper.snap(place)
                .map(snap -> new Stop(RoadPoint.of(snap, data)))
                .orElseThrow();
    }

    /** GraphHopper is spared the instructions and the shape, which a matrix does not give either. */
    public Way way(Stop from, Stop to) {
        GHResponse answer = hopper.route(new GHRequest(from.point(), to.point())
                .setProfile(CarMap.PROFILE)
                .setSnapPreventions(List.of())
                .putHint("instructions", false)
                .putHint("calc_points", false));
        for (Throwable error : answer.getErrors()) {
            if (!(error instanceof ConnectionNotFoundException)) {
                throw new IllegalStateException(error);
            }
        }
        return answer.hasErrors() || !VanWeighting.isAllowed(answer.getBest().getRouteWeight(), to.road)
                ? new Way(TravelTimes.NO_WAY, TravelTimes.NO_WAY)
                : new Way(answer.getBest().getTime() / 1000.0, answer.getBest().getDistance());
    }

    @Override
    public void close() {
        hopper.close();
    }
}
