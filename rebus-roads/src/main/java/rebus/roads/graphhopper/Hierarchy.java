package rebus.roads.graphhopper;

import com.carrotsearch.hppc.IntDoubleHashMap;
import com.graphhopper.storage.RoutingCHEdgeExplorer;
import com.graphhopper.storage.RoutingCHEdgeIterator;
import com.graphhopper.storage.RoutingCHEdgeIteratorState;
import com.graphhopper.storage.RoutingCHGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Searches in a contraction hierarchy. Every fastest way climbs to one highest junction and then descends, so it is found
 * where a climb from its origin meets a climb, against the traffic, from its destination.
 */
final class Hierarchy {
    private static final int EITHER_END = Integer.MIN_VALUE;

    private final RoutingCHGraph graph;

    /**
     * By edge or shortcut; 0 until first needed, as GraphHopper stores no lengths for shortcuts. Threads may race here, but
     * they write the same value, and a float is written whole.
     */
    private final float[] metres;

    Hierarchy(RoutingCHGraph graph) {
        this.graph = graph;
        metres = new float[graph.getEdges()];
    }

    List<Reach> climbFrom(RoadPoint origin) {
        return climb(origin.exits(), false);
    }

    List<Reach> climbTo(RoadPoint destination) {
        return climb(destination.entries(), true);
    }

    private List<Reach> climb(List<Reach> starts, boolean reverse) {
        RoutingCHEdgeExplorer onward = reverse ? graph.createInEdgeExplorer() : graph.createOutEdgeExplorer();
        RoutingCHEdgeExplorer opposite = reverse ? graph.createOutEdgeExplorer() : graph.createInEdgeExplorer();
        Frontier frontier = new Frontier();
        starts.forEach(frontier::offer);
        List<Reach> settled = new ArrayList<>();
        while (!frontier.queue.isEmpty()) {
            Reach reach = frontier.queue.remove();
            if (reach.seconds() > frontier.seconds(reach.node()) || isOvertaken(reach, opposite, !reverse, frontier)) {
                continue;
            }
            settled.add(reach);
            int level = graph.getLevel(reach.node());
            for (RoutingCHEdgeIterator edge = onward.setBaseNode(reach.node()); edge.next(); ) {
                if (graph.getLevel(edge.getAdjNode()) > level) {
                    frontier.offer(new Reach(
                            edge.getAdjNode(),
                            reach.seconds() + edge.getWeight(reverse),
                            reach.metres() + metres(edge.getEdge())));
                }
            }
        }
        return settled;
    }

    /** A junction that is reached sooner by descending to it is on no fastest climb. */
    private static boolean isOvertaken(Reach reach, RoutingCHEdgeExplorer edges, boolean reverse, Frontier frontier) {
        for (RoutingCHEdgeIterator edge = edges.setBaseNode(reach.node()); edge.next(); ) {
            // Shortcuts' weights are rounded to milliseconds, so near ties must not count.
            if (frontier.seconds(edge.getAdjNode()) + edge.getWeight(reverse) < reach.seconds() - 0.1) {
                return true;
            }
        }
        return false;
    }

    private float metres(int edge) {
        float known = metres[edge];
        if (known == 0) {
            RoutingCHEdgeIteratorState state = graph.getEdgeIteratorState(edge, EITHER_END);
            known = state.isShortcut()
                    ? metres(state.getSkippedEdge1()) + metres(state.getSkippedEdge2())
                    : (float) graph.getBaseGraph()
                            .getEdgeIteratorState(state.getOrigEdge(), EITHER_END)
                            .getDistance();
            metres[edge] = known;
        }
        return known;
    }

    private static final class Frontier {
        final PriorityQueue<Reach> queue = new PriorityQueue<>(Comparator.comparingDouble(Reach::seconds));
        private final IntDoubleHashMap soonest = new IntDoubleHashMap(128);

        double seconds(int node) {
            return soonest.getOrDefault(node, Double.POSITIVE_INFINITY);
        }

        void offer(Reach reach) {
            if (reach.seconds() < seconds(reach.node())) {
                soonest.put(reach.node(), reach.seconds());
                queue.add(reach);
            }
        }
    }
}
