package rebus.roads.graphhopper;

import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import rebus.roads.graphhopper.EdgeData.Field;
import rebus.roads.osm.Access;

/**
 * What a search minimises: seconds, plus penalties that choose the way but take no time. Entering a road for residents
 * costs more than any way round, and entering a private one more than any number of those that a way would enter.
 */
final class VanWeighting implements Weighting {
    /** In seconds for each metre. */
    static final double DELAY_UNIT = 1e-5;

    /** A map does not say where a van has room to turn round. */
    private static final double U_TURN_PENALTY = 1800;

    private static final double DESTINATION_PENALTY = 10_000;
    private static final double PRIVATE_PENALTY = 200_000;
    private static final double TOP_METRES_PER_SECOND = 75;

    private final EdgeData data;

    VanWeighting(EdgeData data) {
        this.data = data;
    }

    /** Whether a way of this weight is one, and enters no private road but the one on which it ends. */
    static boolean isAllowed(double weight, RoadPoint destination) {
        return weight < (destination.isPrivate() ? 2 : 1) * PRIVATE_PENALTY;
    }

    double seconds(EdgeIteratorState edge, boolean reverse) {
        double kmh = reverse ? edge.getReverse(data.speed) : edge.get(data.speed);
        return edge.getDistance() * (3.6 / kmh + DELAY_UNIT * data.get(Field.DELAY, edge, reverse));
    }

    double penalty(EdgeIteratorState edge, boolean reverse) {
        // A node beyond the map's own is a place part-way along an edge, so the vehicle is inside already.
        if (data.get(Field.ENTRANCE, edge, reverse) == 0
                || (reverse ? edge.getAdjNode() : edge.getBaseNode()) >= data.graph.getNodes()) {
            return 0;
        }
        return data.access(edge, reverse) == Access.PRIVATE ? PRIVATE_PENALTY : DESTINATION_PENALTY;
    }

    /** From one key to the next, at the node between them. */
    double turnWeight(int in, int node, int out) {
        if (out == (in ^ 1)) {
            return data.get(Field.NO_U_TURN, in) == 1
                    ? Double.POSITIVE_INFINITY
                    : U_TURN_PENALTY + Junctions.seconds(data, in, out);
        }
        return data.isForbidden(in >> 1, node, out >> 1) ? Double.POSITIVE_INFINITY : Junctions.seconds(data, in, out);
    }

    @Override
    public double calcEdgeWeight(EdgeIteratorState edge, boolean reverse) {
        return data.access(edge, reverse) == Access.CLOSED
                ? Double.POSITIVE_INFINITY
                : seconds(edge, reverse) + penalty(edge, reverse);
    }

    @Override
    public long calcEdgeMillis(EdgeIteratorState edge, boolean reverse) {
        return Math.round(1000 * seconds(edge, reverse));
    }

    @Override
    public double calcTurnWeight(int inEdge, int node, int outEdge) {
        return isTurn(inEdge, outEdge) ? turnWeight(data.keyTo(inEdge, node), node, data.keyTo(outEdge, node) ^ 1) : 0;
    }

    @Override
    public long calcTurnMillis(int inEdge, int node, int outEdge) {
        return isTurn(inEdge, outEdge)
                ? 1000L * Junctions.seconds(data, data.keyTo(inEdge, node), data.keyTo(outEdge, node) ^ 1)
                : 0;
    }

    private static boolean isTurn(int inEdge, int outEdge) {
        return EdgeIterator.Edge.isValid(inEdge) && EdgeIterator.Edge.isValid(outEdge);
    }

    @Override
    public double calcMinWeightPerDistance() {
        return 1 / TOP_METRES_PER_SECOND;
    }

    @Override
    public boolean hasTurnCosts() {
        return true;
    }

    @Override
    public String getName() {
        return "van";
    }
}
