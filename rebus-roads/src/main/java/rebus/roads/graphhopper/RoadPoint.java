package rebus.roads.graphhopper;

import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.GHPoint;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rebus.roads.osm.Access;

/**
 * Where a vehicle stops, as the edges by which it may leave and arrive. It may do either in any direction that the road allows.
 *
 * @param node negative for a point between two nodes
 */
record RoadPoint(double lat, double lon, int node, List<Position> exits, List<Position> entries, boolean isPrivate) {

    /** A share of the way along a key, with the figures of the whole key. */
    record Position(int key, int from, double along, double seconds, double metres, double penalty) {
        /** On to a share further along. The penalty is for those who come in at the start. */
        Reach driveTo(double share) {
            double time = (share - along) * seconds;
            return new Reach(key, time + (along == 0 ? penalty : 0), time, (share - along) * metres, this, null);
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
        boolean isPrivate = entries.stream().allMatch(entry -> data.access(entry.key()) == Access.PRIVATE);
        GHPoint point = snap.getSnappedPoint();
        return new RoadPoint(point.lat, point.lon, node, exits, entries, isPrivate);
    }

    private static void add(List<Position> positions, EdgeData data, int key, double along) {
        if (data.access(key) != Access.CLOSED) {
            EdgeIteratorState edge = data.edge(key);
            VanWeighting weighting = new VanWeighting(data);
            positions.add(new Position(
                    key,
                    edge.getBaseNode(),
                    along,
                    weighting.seconds(edge, false),
                    edge.getDistance(),
                    weighting.penalty(edge, false)));
        }
    }

    private static double along(Snap snap) {
        PointList shape = snap.getClosestEdge().fetchWayGeometry(FetchMode.ALL);
        double[] metres = Shapes.metresAlong(shape);
        double before =
                metres[snap.getWayIndex()] + Shapes.metres(shape.get(snap.getWayIndex()), snap.getSnappedPoint());
        double whole = metres[metres.length - 1];
        return whole == 0 ? 0 : Math.min(1, before / whole);
    }

    boolean isAtNodeOf(RoadPoint other) {
        return node >= 0 && node == other.node;
    }

    /** Between neighbours in one street, the way may pass no node at all. */
    @Nullable
    Reach withinEdgeTo(RoadPoint destination) {
        Reach best = null;
        for (Position exit : exits) {
            for (Position entry : destination.entries) {
                if (exit.key() == entry.key() && exit.along() <= entry.along()) {
                    Reach way = exit.driveTo(entry.along());
                    best = best == null || way.weight() < best.weight() ? way : best;
                }
            }
        }
        return best;
    }
}
