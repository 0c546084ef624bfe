package rebus.roads.graphhopper;

import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.DistancePlaneProjection;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.GHPoint;
import java.util.List;

/**
 * A point on an edge, which runs forward from its base node to its adjacent node.
 *
 * @param along the share of the edge that lies between the base node and the point
 * @param forwardSeconds the time for the whole edge, infinite against a one-way street; likewise backward
 */
record RoadPoint(
        int edge, int base, int adjacent, double along, double metres, double forwardSeconds, double backwardSeconds) {

    static RoadPoint of(Snap snap, Weighting weighting) {
        // The index hands out every edge in its stored direction, so two points on one edge agree on "forward".
        EdgeIteratorState edge = snap.getClosestEdge();
        return new RoadPoint(
                edge.getEdge(),
                edge.getBaseNode(),
                edge.getAdjNode(),
                along(snap),
                edge.getDistance(),
                weighting.calcEdgeWeight(edge, false),
                weighting.calcEdgeWeight(edge, true));
    }

    private static double along(Snap snap) {
        EdgeIteratorState edge = snap.getClosestEdge();
        if (snap.getSnappedPosition() == Snap.Position.TOWER) {
            return snap.getClosestNode() == edge.getBaseNode() ? 0 : 1;
        }
        PointList shape = edge.fetchWayGeometry(FetchMode.ALL);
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

    /** The ways from this point to both ends of its edge. */
    List<Reach> exits() {
        return List.of(drive(base, -along), drive(adjacent, 1 - along));
    }

    /** The ways from both ends of the edge to this point. */
    List<Reach> entries() {
        return List.of(drive(base, along), drive(adjacent, along - 1));
    }

    /** The time for a share of the edge, which is negative for driving backward. */
    double seconds(double share) {
        if (share == 0) {
            return 0;
        }
        return share > 0 ? share * forwardSeconds : -share * backwardSeconds;
    }

    private Reach drive(int node, double share) {
        return new Reach(node, seconds(share), Math.abs(share) * metres);
    }
}
