package rebus.roads.graphhopper;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.util.EdgeIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rebus.roads.graphhopper.RoadPoint.Position;
import rebus.roads.osm.Access;

/**
 * Searches up a hierarchy. The best way is found where a climb from its origin meets a climb, against the traffic, from
 * its destination.
 */
final class Climber {
    final Hierarchy hierarchy;
    final Shortcuts shortcuts;
    private final EdgeData data;
    private final VanWeighting weighting;

    // By vertex, for one climb at a time.
    private final boolean[] listed;
    private final int[] least;
    private final int[] cameFrom;
    private final @Nullable Reach[] reaches;

    Climber(EdgeData data) {
        this.data = data;
        hierarchy = new Hierarchy(data);
        shortcuts = new Shortcuts(hierarchy, data);
        weighting = new VanWeighting(data);
        listed = new boolean[data.keys()];
        least = new int[data.keys()];
        cameFrom = new int[data.keys()];
        reaches = new Reach[data.keys()];
    }

    List<Reach> climbFrom(RoadPoint origin) {
        return climb(origin.exits().stream().map(exit -> exit.driveTo(1)).toList(), false);
    }

    List<Reach> climbTo(RoadPoint destination) {
        List<Reach> starts = new ArrayList<>();
        for (Position entry : destination.entries()) {
            for (EdgeIterator edge = data.graph.createEdgeExplorer().setBaseNode(entry.from()); edge.next(); ) {
                int in = edge.getReverseEdgeKey();
                if (data.access(in) != Access.CLOSED) {
                    double drive = entry.along() * entry.seconds();
                    double weight = weighting.turnWeight(in, entry.from(), entry.key()) + entry.penalty() + drive;
                    double seconds = Junctions.seconds(data, in, entry.key()) + drive;
                    starts.add(new Reach(in, weight, seconds, entry.along() * entry.metres(), entry, null));
                }
            }
        }
        return climb(starts, true);
    }

    /** Arcs lead only to ancestors, so these are taken in the order of their ranks, with no queue. */
    private synchronized List<Reach> climb(List<Reach> starts, boolean reverse) {
        int[] ancestors = ancestors(starts);
        for (Reach start : starts) {
            int vertex = hierarchy.vertex(start.key());
            if (Hierarchy.millis(start.weight()) < least[vertex]) {
                least[vertex] = Hierarchy.millis(start.weight());
                reaches[vertex] = start;
            }
        }
        List<Reach> found = new ArrayList<>();
        for (int vertex : ancestors) {
            if (least[vertex] < Hierarchy.NO_WAY) {
                found.add(reach(vertex, reverse));
                relax(vertex, reverse ? hierarchy.down.weight : hierarchy.up.weight);
            }
        }
        for (int vertex : ancestors) {
            reaches[vertex] = null;
        }
        return found;
    }

    /** Of the starts, with themselves, each made ready for a new climb. */
    private int[] ancestors(List<Reach> starts) {
        IntArrayList list = new IntArrayList();
        for (Reach start : starts) {
            int vertex = hierarchy.vertex(start.key());
            for (; vertex != Hierarchy.NONE && !listed[vertex]; vertex = hierarchy.parent(vertex)) {
                listed[vertex] = true;
                list.add(vertex);
            }
        }
        int[] ancestors = list.toArray();
        Arrays.sort(ancestors);
        for (int vertex : ancestors) {
            listed[vertex] = false;
            least[vertex] = Hierarchy.NO_WAY;
            cameFrom[vertex] = Hierarchy.NONE;
        }
        return ancestors;
    }

    private void relax(int vertex, int[] weights) {
        int soFar = least[vertex];
        for (int arc = hierarchy.firstArc[vertex]; arc < hierarchy.firstArc[vertex + 1]; arc++) {
            int upper = hierarchy.upperEnd[arc];
            if (soFar + weights[arc] < least[upper]) {
                least[upper] = soFar + weights[arc];
                cameFrom[upper] = vertex;
            }
        }
    }

    private Reach reach(int vertex, boolean reverse) {
        int lower = cameFrom[vertex];
        if (lower != Hierarchy.NONE) {
            Reach nearer = Objects.requireNonNull(reaches[lower]);
            Shortcuts.Drive drive = reverse ? shortcuts.drive(vertex, lower) : shortcuts.drive(lower, vertex);
            reaches[vertex] = new Reach(
                    hierarchy.keyByVertex[vertex],
                    least[vertex] / 1000.0,
                    nearer.seconds() + drive.seconds(),
                    nearer.metres() + drive.metres(),
                    nearer.place(),
                    nearer);
        }
        return Objects.requireNonNull(reaches[vertex]);
    }
}
