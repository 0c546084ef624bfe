package rebus.roads.graphhopper;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import java.util.Arrays;
import rebus.roads.graphhopper.EdgeData.Field;
import rebus.roads.osm.Access;

/**
 * A customizable contraction hierarchy (Dibbelt, Strasser and Wagner 2016). A vertex is the end of a key, numbered by its
 * rank, and a step is a turn and the next key. Arcs join each vertex to higher ones, so that every best way can be
 * driven by arcs that first go up and then down.
 *
 * <p>GraphHopper's own hierarchy takes minutes to prepare a few thousand junctions of a street grid once turns take time.
 */
final class Hierarchy {
    /** In milliseconds of weight. Two of these still add up in an int. */
    static final int NO_WAY = 1_000_000_000;

    static final int NONE = -1;

    /** For each arc in one direction, the weight of the best way by lower vertices, and the highest of those. */
    static final class Direction {
        final int[] weight;
        final int[] via;

        private Direction(int arcs) {
            weight = new int[arcs];
            via = new int[arcs];
            Arrays.fill(weight, NO_WAY);
            Arrays.fill(via, NONE);
        }

        private void offer(int arc, int millis, int vertex) {
            if (millis < weight[arc]) {
                weight[arc] = millis;
                via[arc] = vertex;
            }
        }
    }

    final int[] keyByVertex;

    /** A vertex has the arcs from its own first to the next one's, in the order of their upper ends. */
    final int[] firstArc;

    final int[] upperEnd;
    final Direction up;
    final Direction down;

    private final EdgeData data;

    private interface StepVisitor {
        void visit(int from, int to, int millis);
    }

    Hierarchy(EdgeData data) {
        this.data = data;
        keyByVertex = new int[data.keys()];
        for (int key = 0; key < keyByVertex.length; key++) {
            keyByVertex[vertex(key)] = key;
        }
        firstArc = new int[keyByVertex.length + 1];
        upperEnd = contract();
        up = new Direction(upperEnd.length);
        down = new Direction(upperEnd.length);
        forEachStep((from, to, millis) -> direction(from, to).offer(arc(from, to), millis, NONE));
        for (int vertex = 0; vertex < keyByVertex.length; vertex++) {
            offerWaysBy(vertex);
        }
    }

    int vertex(int key) {
        return data.get(Field.RANK, key);
    }

    /** The lowest vertex to which an arc leads up. All the others are among its ancestors. */
    int parent(int vertex) {
        return firstArc[vertex] < firstArc[vertex + 1] ? upperEnd[firstArc[vertex]] : NONE;
    }

    int arc(int one, int other) {
        int lower = Math.min(one, other);
        return Arrays.binarySearch(upperEnd, firstArc[lower], firstArc[lower + 1], Math.max(one, other));
    }

    Direction direction(int from, int to) {
        return from < to ? up : down;
    }

    private void forEachStep(StepVisitor visitor) {
        VanWeighting weighting = new VanWeighting(data);
        EdgeExplorer explorer = data.graph.createEdgeExplorer();
        for (int in = 0; in < data.keys(); in++) {
            if (data.access(in) == Access.CLOSED) {
                continue;
            }
            int node = data.edge(in).getAdjNode();
            for (EdgeIterator out = explorer.setBaseNode(node); out.next(); ) {
                double weight = weighting.turnWeight(in, node, out.getEdgeKey()) + weighting.calcEdgeWeight(out, false);
                if (weight != Double.POSITIVE_INFINITY) {
                    visitor.visit(vertex(in), vertex(out.getEdgeKey()), millis(weight));
                }
            }
        }
    }

    static int millis(double weight) {
        return (int) Math.min(NO_WAY, Math.rint(1000 * weight));
    }

    /** Each vertex hands its upper neighbours on to the lowest of them, which in the end joins them all to each other. */
    private int[] contract() {
        IntArrayList[] above = new IntArrayList[keyByVertex.length];
        Arrays.setAll(above, vertex -> new IntArrayList());
        forEachStep((from, to, millis) -> above[Math.min(from, to)].add(Math.max(from, to)));
        IntArrayList ends = new IntArrayList();
        for (int vertex = 0; vertex < above.length; vertex++) {
            int[] neighbours = above[vertex].toArray();
            above[vertex].release();
            Arrays.sort(neighbours);
            for (int index = 0; index < neighbours.length; index++) {
                if (index == 0 || neighbours[index] != neighbours[index - 1]) {
                    ends.add(neighbours[index]);
                }
            }
            firstArc[vertex + 1] = ends.size();
            if (neighbours.length > 0) {
                above[neighbours[0]].add(ends.buffer, firstArc[vertex] + 1, ends.size() - firstArc[vertex] - 1);
            }
        }
        return ends.toArray();
    }

    /** Between each two of its upper neighbours. Its own arcs are final, as all lower vertices have had their turn. */
    private void offerWaysBy(int vertex) {
        int end = firstArc[vertex + 1];
        for (int low = firstArc[vertex]; low < end; low++) {
            int fromLow = down.weight[low];
            int toLow = up.weight[low];
            if (fromLow == NO_WAY && toLow == NO_WAY) {
                continue;
            }
            int across = firstArc[upperEnd[low]];
            for (int high = low + 1; high < end; high++) {
                while (upperEnd[across] != upperEnd[high]) {
                    across++;
                }
                up.offer(across, fromLow + up.weight[high], vertex);
                down.offer(across, down.weight[high] + toLow, vertex);
            }
        }
    }
}
