package rebus.roads.graphhopper;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import java.util.ArrayList;
import java.util.List;
import rebus.roads.graphhopper.EdgeData.Field;

/** The time that junctions take, which an import works out from the roads that meet there. */
final class Junctions {
    private static final int GIVE_WAY_SECONDS = 4;
    private static final int CROSSROADS_SECONDS = 3;
    private static final int SIDE_STREET_SECONDS = 1;
    private static final int TURN_SECONDS = 5;
    private static final int ACROSS_TRAFFIC_SECONDS = 9;
    private static final int U_TURN_SECONDS = 40;
    private static final double STRAIGHT_DEGREES = 40;

    private Junctions() {}

    /** For going from the end of one key to the start of the next. */
    static int seconds(EdgeData data, int in, int out) {
        int wait = data.get(Field.WAIT, in);
        if (out == (in ^ 1)) {
            return wait + U_TURN_SECONDS;
        }
        if (data.get(Field.JUNCTION, in) == 0) {
            return wait;
        }
        double toTheRight = (data.heading(out ^ 1) - data.heading(in) + 360) % 360 - 180;
        if (Math.abs(toTheRight) < STRAIGHT_DEGREES) {
            return wait;
        }
        boolean acrossTraffic = (toTheRight > 0) == (data.get(Field.KEEP_LEFT, in) == 1);
        return wait + (acrossTraffic ? ACROSS_TRAFFIC_SECONDS : TURN_SECONDS);
    }

    static void mark(EdgeData data) {
        EdgeExplorer explorer = data.graph.createEdgeExplorer();
        EdgeExplorer copies = data.graph.createEdgeExplorer();
        for (int node = 0; node < data.graph.getNodes(); node++) {
            List<EdgeIteratorState> edges = new ArrayList<>();
            List<EdgeIteratorState> arms = new ArrayList<>();
            IntArrayList counted = new IntArrayList();
            for (EdgeIterator edge = explorer.setBaseNode(node); edge.next(); ) {
                edges.add(edge.detach(false));
                if (!counted.contains(edge.getEdge())) {
                    arms.add(edge.detach(false));
                    data.graph.forEdgeAndCopiesOfEdge(copies, node, edge.getEdge(), counted::add);
                }
            }
            for (EdgeIteratorState edge : edges) {
                mark(data, edge, arms);
                // Signs that forbid one turn seldom mean to allow turning round.
                data.set(
                        Field.NO_U_TURN,
                        edge.getReverseEdgeKey(),
                        edges.stream()
                                .anyMatch(out -> data.isForbidden(edge.getEdge(), edge.getBaseNode(), out.getEdge())));
            }
        }
    }

    /** For arriving along an edge at its base node. */
    private static void mark(EdgeData data, EdgeIteratorState edge, List<EdgeIteratorState> arms) {
        boolean merge = arms.stream()
                        .filter(arm -> arm.get(data.roadClass) == RoadClass.MOTORWAY)
                        .count()
                == arms.size();
        if (arms.size() < 3 || merge) {
            return;
        }
        int in = edge.getReverseEdgeKey();
        data.set(Field.JUNCTION, in, !edge.get(data.roundabout));
        data.set(Field.WAIT, in, Math.max(data.get(Field.WAIT, in), waitSeconds(data, edge, arms)));
    }

    private static int waitSeconds(EdgeData data, EdgeIteratorState edge, List<EdgeIteratorState> arms) {
        int rank = rank(data, edge);
        if (arms.stream().anyMatch(arm -> rank(data, arm) > rank)) {
            return GIVE_WAY_SECONDS;
        }
        if (!edge.get(data.roundabout)
                && arms.stream().filter(arm -> rank(data, arm) == rank).count() >= 4) {
            return CROSSROADS_SECONDS;
        }
        return arms.stream().filter(data::isStreet).count() >= 3 ? SIDE_STREET_SECONDS : 0;
    }

    /** The higher has the right of way. */
    private static int rank(EdgeData data, EdgeIteratorState edge) {
        if (edge.get(data.roundabout)) {
            return 6;
        }
        return switch (edge.get(data.roadClass)) {
            case MOTORWAY, TRUNK -> 5;
            case PRIMARY -> 4;
            case SECONDARY -> 3;
            case TERTIARY -> 2;
            default -> data.isStreet(edge) ? 1 : 0;
        };
    }
}
