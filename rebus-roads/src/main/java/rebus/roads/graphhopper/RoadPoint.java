package rebus.roads.graphhopper;

import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.DistancePlaneProjection;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.GHPoint;
import java.util.ArrayList;
import java.util.List;
import rebus.roads.osm.Access;

/**
 * Where a vehicle stops, as the edges by which it may leave and arrive. It may do either in any direction that the road allows.
 *
 * @param node negative for a point between two nodes
 */
record RoadPoint(int node, List<Position> exits, List<Position> entries, boolean isPrivate) {

    /** A share of the way along a key, with the figures of the whole key. */
    record Position(int key, int from, int to, double along, double seconds, double metres, double penalty) {
        /** On to a share further along. The penalty is for those who come in at the start. */
        Reach driveTo(double share) {
            double time = (share - along) * seconds;
            return new Reach(key, to, time + (along == 0 ? penalty : 0), time, (share - along) * metres);
        }

        Reach driveFromStart() {
            return new Reach(key, from, along * seconds + penalty, along * seconds, along * metres);
        }
    }

    static RoadPoint of(Snap snap, EdgeData data) {
        List<Position> exits = new ArrayList<>();
        List<Position> entries = new ArrayList<>();
        int node = snap.getSnappedPosition() == Snap.Position.TOWER ? snap.getClosestNode() : -1;
        if (node >= 0) {
            for (EdgeIterator edge = data.graph.createEdgeExplorer().setBaseNode(node); edge.next(); ) {
                add(exits, data, edge.getEdgeKey(), 0);
                add(entries, data, edge.getReverseEdgeKey(), 1);
            }
        } else {
            double along = along(snap);
            data.graph.forEdgeAndCopiesOfEdge(data.graph.createEdgeExplorer(), snap.getClosestEdge(), copy -> {
                add(exits, data, copy.getEdgeKey(), along);
                add(exits, data, copy.getReverseEdgeKey(), 1 - along);
            });
            entries.addAll(exits);
        }
        return new RoadPoint(
                node, exits, entries, entries.stream().allMatch(entry -> data.access(entry.key()) == Access.PRIVATE));
    }

    private static void add(List<Position> positions, EdgeData data, int key, double along) {
        if (data.access(key) != Access.CLOSED) {
            EdgeIteratorState edge = data.edge(key);
            VanWeighting weighting = new VanWeighting(data);
            positions.add(new Position(
                    key,
                    edge.getBaseNode(),
                    edge.getAdjNode(),
                    along,
                    weighting.seconds(edge, false),
                    edge.getDistance(),
                    weighting.penalty(edge, false)));
        }
    }

    private static double along(Snap snap) {
        PointList shape = snap.getClosestEdge().fetchWayGeometry(FetchMode.ALL);
        double before = metres(shape.get(snap.getWayIndex()), snap.getSnappedPoint());
        double whole = 0;
        for (int bend = 0; bend + 1 < shape.size(); bend++) {
            double piece = metres(shape.get(bend), shape.get(bend + 1));
            whole += piece;
            before += bend < snap.getWayIndex() ? piece : 0;
        }
        return whole == 0 ? 0 : Math.min(1, before / whole);
    }

    private static double metres(GHPoint from, GHPoint to) {
        return DistancePlaneProjection.DIST_PLANE.calcDist(from.lat, from.lon, to.lat, to.lon);
    }
}
