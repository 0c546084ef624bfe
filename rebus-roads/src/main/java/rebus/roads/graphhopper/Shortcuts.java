package rebus.roads.graphhopper;

import com.graphhopper.storage.RoutingCHEdgeIteratorState;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.util.EdgeIteratorState;
import org.jspecify.annotations.Nullable;

/** The times and lengths of a hierarchy's shortcuts, for which GraphHopper stores only weights. */
final class Shortcuts {
    private static final int EITHER_END = Integer.MIN_VALUE;

    record Drive(double seconds, double metres) {}

    private final RoutingCHGraph graph;
    private final EdgeData data;
    private final VanWeighting weighting;
    private final int firstShortcut;

    /** Filled when first needed. Threads may race here, but they write equal values that cannot change. */
    private final @Nullable Drive[] known;

    Shortcuts(RoutingCHGraph graph, EdgeData data) {
        this.graph = graph;
        this.data = data;
        weighting = new VanWeighting(data);
        firstShortcut = data.graph.getEdges();
        known = new Drive[graph.getShortcuts()];
    }

    /** Along a shortcut, or along a plain edge in the direction of its key. */
    Drive drive(int edge, int key) {
        if (edge < firstShortcut) {
            EdgeIteratorState road = data.edge(key);
            return new Drive(weighting.seconds(road, false), road.getDistance());
        }
        Drive drive = known[edge - firstShortcut];
        if (drive == null) {
            drive = unpack(state(edge));
            known[edge - firstShortcut] = drive;
        }
        return drive;
    }

    private Drive unpack(RoutingCHEdgeIteratorState shortcut) {
        int one = shortcut.getSkippedEdge1();
        int two = shortcut.getSkippedEdge2();
        int in = one < firstShortcut
                ? shortcut.getOrigEdgeKeyFirst()
                : state(one).getOrigEdgeKeyLast();
        int out =
                two < firstShortcut ? shortcut.getOrigEdgeKeyLast() : state(two).getOrigEdgeKeyFirst();
        Drive before = drive(one, in);
        Drive after = drive(two, out);
        return new Drive(
                before.seconds() + Junctions.seconds(data, in, out) + after.seconds(),
                before.metres() + after.metres());
    }

    private RoutingCHEdgeIteratorState state(int shortcut) {
        return graph.getEdgeIteratorState(shortcut, EITHER_END);
    }
}
