package rebus.roads.graphhopper;

import com.graphhopper.storage.NodeAccess;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import java.util.Arrays;
import java.util.stream.IntStream;
import rebus.roads.graphhopper.EdgeData.Field;

/**
 * Ranks a map's keys by nested dissection: the few roads that cut it in two rank highest, and so on within each half. A
 * cut is the least that parts the two ends of the map along some compass line, which is known as inertial flow.
 */
final class Dissection {
    private static final double[][] LINES = {{1, 0}, {0, 1}, {1, 1}, {1, -1}};

    /** The share of the nodes at each end. A small one finds rivers and passes, and a large one halves a grid evenly. */
    private static final double[] END_SHARES = {0.25, 0.45};

    private final EdgeData data;
    private final int[][] keysFrom;
    private final int[] head;

    /** For each node: the last part that held it, the last flow that ended in it, and the last search that reached it. */
    private final int[] part;

    private final int[] sink;
    private final int[] reached;
    private final int[] cameBy;
    private final int[] queue;
    private final boolean[] flows;
    private int queued;
    private int stamp;
    private int unranked;

    private Dissection(EdgeData data) {
        this.data = data;
        int nodes = data.graph.getNodes();
        keysFrom = new int[nodes][];
        head = new int[data.keys()];
        EdgeExplorer explorer = data.graph.createEdgeExplorer();
        for (int node = 0; node < nodes; node++) {
            IntStream.Builder keys = IntStream.builder();
            for (EdgeIterator edge = explorer.setBaseNode(node); edge.next(); ) {
                keys.add(edge.getEdgeKey());
                head[edge.getEdgeKey()] = edge.getAdjNode();
            }
            keysFrom[node] = keys.build().toArray();
        }
        part = new int[nodes];
        sink = new int[nodes];
        reached = new int[nodes];
        cameBy = new int[nodes];
        queue = new int[nodes];
        flows = new boolean[data.keys()];
        unranked = data.keys();
    }

    static void rank(EdgeData data) {
        new Dissection(data).split(IntStream.range(0, data.graph.getNodes()).toArray());
    }

    private void split(int[] nodes) {
        if (nodes.length < 2) {
            return;
        }
        int whole = mark(part, nodes, 0, nodes.length);
        int[] half = bestHalf(nodes, whole);
        mark(part, half, 0, half.length);
        for (int node : half) {
            for (int key : keysFrom[node]) {
                if (part[head[key]] == whole) {
                    data.set(Field.RANK, key, --unranked);
                    data.set(Field.RANK, key ^ 1, --unranked);
                }
            }
        }
        int[] rest = Arrays.stream(nodes).filter(node -> part[node] == whole).toArray();
        split(half);
        split(rest);
    }

    private int[] bestHalf(int[] nodes, int whole) {
        int[] best = nodes;
        double least = Double.POSITIVE_INFINITY;
        for (double[] line : LINES) {
            int[] sorted = sortedAlong(line, nodes);
            for (double share : END_SHARES) {
                int cut = maximumFlow(sorted, Math.max(1, (int) (share * nodes.length)), whole);
                double price = (double) cut / queued / (nodes.length - queued);
                if (price < least) {
                    least = price;
                    best = Arrays.copyOf(queue, queued);
                }
            }
        }
        return best;
    }

    private int[] sortedAlong(double[] line, int[] nodes) {
        NodeAccess where = data.graph.getNodeAccess();
        double east = line[0] * Math.cos(Math.toRadians(where.getLat(nodes[0])));
        long[] places = new long[nodes.length];
        Arrays.setAll(places, index -> {
            int node = nodes[index];
            return Math.round(1e6 * (east * where.getLon(node) + line[1] * where.getLat(node))) << 32 | node;
        });
        Arrays.sort(places);
        int[] sorted = new int[nodes.length];
        Arrays.setAll(sorted, index -> (int) places[index]);
        return sorted;
    }

    /** From the first nodes to the last, one unit along each edge. It leaves the near side of the cut in the queue. */
    private int maximumFlow(int[] sorted, int ends, int whole) {
        int sinks = mark(sink, sorted, sorted.length - ends, sorted.length);
        for (int node : sorted) {
            for (int key : keysFrom[node]) {
                flows[key] = false;
            }
        }
        int total = 0;
        int added;
        do {
            added = augment(sorted, ends, whole, sinks);
            total += added;
        } while (added > 0);
        return total;
    }

    /** One breadth-first search, which adds as many ways to the flow as its tree has room for. */
    private int augment(int[] sorted, int ends, int whole, int sinks) {
        int search = mark(reached, sorted, 0, ends);
        for (queued = 0; queued < ends; queued++) {
            queue[queued] = sorted[queued];
            cameBy[sorted[queued]] = -1;
        }
        int added = 0;
        for (int index = 0; index < queued; index++) {
            for (int key : keysFrom[queue[index]]) {
                int next = head[key];
                if (flows[key] || part[next] != whole || reached[next] == search) {
                    continue;
                }
                if (sink[next] == sinks) {
                    added += push(key) ? 1 : 0;
                } else {
                    reached[next] = search;
                    cameBy[next] = key;
                    queue[queued++] = next;
                }
            }
        }
        return added;
    }

    private boolean push(int lastKey) {
        for (int key = lastKey; key >= 0; key = cameBy[head[key ^ 1]]) {
            if (flows[key]) {
                return false;
            }
        }
        for (int key = lastKey; key >= 0; key = cameBy[head[key ^ 1]]) {
            flows[key] = !flows[key ^ 1];
            flows[key ^ 1] = false;
        }
        return true;
    }

    private int mark(int[] marks, int[] nodes, int from, int to) {
        stamp++;
        for (int index = from; index < to; index++) {
            marks[nodes[index]] = stamp;
        }
        return stamp;
    }
}
