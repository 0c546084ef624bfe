package rebus.roads.graphhopper;

import com.carrotsearch.hppc.IntDoubleHashMap;
import com.graphhopper.storage.RoutingCHEdgeExplorer;
import com.graphhopper.storage.RoutingCHEdgeIterator;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import rebus.roads.graphhopper.RoadPoint.Position;

/**
 * Searches in a contraction hierarchy with turn costs. Every best way climbs to one highest node and then descends, so it
 * is found where a climb from its origin meets a climb, against the traffic, from its destination. What a turn costs
 * depends on the edge before it, so a search keeps the best way to each key, not to each node.
 */
final class Hierarchy {
    private final RoutingCHGraph graph;
    private final EdgeData data;
    private final VanWeighting weighting;
    private final Shortcuts shortcuts;

    Hierarchy(RoutingCHGraph graph, EdgeData data) {
        this.graph = graph;
        this.data = data;
        weighting = new VanWeighting(data);
        shortcuts = new Shortcuts(graph, data);
    }

    /** The ways up from an origin, each with the turn into its key made. So they meet {@link #climbTo} key to key. */
    Collection<Reach> climbFrom(RoadPoint origin) {
        Map<Integer, Reach> turned = new LinkedHashMap<>();
        EdgeExplorer explorer = data.graph.createEdgeExplorer();
        for (Reach reach :
                climb(origin.exits().stream().map(exit -> exit.driveTo(1)).toList(), false)) {
            for (EdgeIterator edge = explorer.setBaseNode(reach.node()); edge.next(); ) {
                int key = edge.getEdgeKey();
                double weight = reach.weight() + weighting.turnWeight(reach.key(), reach.node(), key);
                Reach best = turned.get(key);
                if (weight < (best == null ? Double.POSITIVE_INFINITY : best.weight())) {
                    double seconds = reach.seconds() + Junctions.seconds(data, reach.key(), key);
                    turned.put(key, new Reach(key, reach.node(), weight, seconds, reach.metres()));
                }
            }
        }
        return turned.values();
    }

    /** The ways down to a destination, each with the key on which it begins. */
    List<Reach> climbTo(RoadPoint destination) {
        return climb(
                destination.entries().stream().map(Position::driveFromStart).toList(), true);
    }

    private List<Reach> climb(List<Reach> starts, boolean reverse) {
        RoutingCHEdgeExplorer onward = reverse ? graph.createInEdgeExplorer() : graph.createOutEdgeExplorer();
        PriorityQueue<Reach> queue = new PriorityQueue<>(Comparator.comparingDouble(Reach::weight));
        IntDoubleHashMap least = new IntDoubleHashMap(128);
        for (Reach start : starts) {
            least.put(start.key(), start.weight());
            queue.add(start);
        }
        List<Reach> settled = new ArrayList<>();
        while (!queue.isEmpty()) {
            Reach reach = queue.remove();
            if (reach.weight() > least.get(reach.key())) {
                continue;
            }
            settled.add(reach);
            int level = graph.getLevel(reach.node());
            for (RoutingCHEdgeIterator edge = onward.setBaseNode(reach.node()); edge.next(); ) {
                // A shortcut may be a loop, which stays on its level.
                if (graph.getLevel(edge.getAdjNode()) >= level) {
                    follow(reach, edge, reverse, least, queue);
                }
            }
        }
        return settled;
    }

    private void follow(
            Reach reach,
            RoutingCHEdgeIterator edge,
            boolean reverse,
            IntDoubleHashMap least,
            PriorityQueue<Reach> queue) {
        // A shortcut names its keys as they are driven, but a plain edge as it is explored.
        int flip = reverse && !edge.isShortcut() ? 1 : 0;
        int first = edge.getOrigEdgeKeyFirst() ^ flip;
        int last = edge.getOrigEdgeKeyLast() ^ flip;
        int in = reverse ? last : reach.key();
        int out = reverse ? reach.key() : first;
        int key = reverse ? first : last;
        double weight = reach.weight() + weighting.turnWeight(in, reach.node(), out) + edge.getWeight(reverse);
        if (weight < least.getOrDefault(key, Double.POSITIVE_INFINITY)) {
            least.put(key, weight);
            Shortcuts.Drive drive = shortcuts.drive(edge.getEdge(), first);
            queue.add(new Reach(
                    key,
                    edge.getAdjNode(),
                    weight,
                    reach.seconds() + Junctions.seconds(data, in, out) + drive.seconds(),
                    reach.metres() + drive.metres()));
        }
    }
}
