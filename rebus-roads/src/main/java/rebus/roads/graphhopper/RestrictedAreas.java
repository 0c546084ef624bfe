package rebus.roads.graphhopper;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import java.util.Arrays;
import java.util.BitSet;
import rebus.roads.graphhopper.Components.Component;
import rebus.roads.graphhopper.EdgeData.Field;
import rebus.roads.osm.Access;

/**
 * Finds the areas that are private or for residents, and marks their entrances. Maps often tag only the way in, so what
 * lies behind it, such as a care home's car park, belongs to the area too.
 */
final class RestrictedAreas {
    /** More public streets than this behind a private road are a village, to which that road is no way. */
    private static final double LARGEST_GROUNDS_METRES = 3000;

    private final EdgeData data;
    private final EdgeExplorer explorer;

    private RestrictedAreas(EdgeData data) {
        this.data = data;
        explorer = data.graph.createEdgeExplorer();
    }

    /** Returns the components of all roads that are not closed. */
    static Components mark(EdgeData data) {
        RestrictedAreas areas = new RestrictedAreas(data);
        Components notPrivate = new Components(data, Access.DESTINATION);
        Components all = new Components(data, Access.PRIVATE);
        areas.extend(Access.DESTINATION, new Components(data, Access.OPEN), notPrivate);
        areas.extend(Access.PRIVATE, notPrivate, all);
        areas.markEntrances(all);
        return all;
    }

    /** Gives a restriction to the roads that can be reached with it and not without. */
    private void extend(Access restriction, Components without, Components with) {
        BitSet seen = outside(without, with);
        for (int node = seen.nextClearBit(0); node < data.graph.getNodes(); node = seen.nextClearBit(node)) {
            int[] area = keysAround(node, with, seen);
            double restricted = 0;
            double streets = 0;
            for (int key : area) {
                EdgeIteratorState edge = data.edge(key);
                double metres = edge.getDistance() / (with.partOf(key ^ 1) < 0 ? 1 : 2);
                if (data.access(key) == restriction) {
                    restricted += metres;
                } else if (data.isStreet(edge)) {
                    streets += metres;
                }
            }
            if (restriction == Access.DESTINATION || streets <= Math.max(restricted, LARGEST_GROUNDS_METRES)) {
                for (int key : area) {
                    data.set(key, restriction);
                }
            }
        }
    }

    /** The nodes of the public network: on each island, the largest part that needs no restricted road. */
    private BitSet outside(Components without, Components with) {
        BitSet islands = new BitSet();
        BitSet nodes = new BitSet();
        for (Component part : without.parts) {
            int island = with.partOf(part.keys().get(0));
            if (!islands.get(island)) {
                islands.set(island);
                Arrays.stream(part.keys().toArray())
                        .forEach(key -> nodes.set(data.edge(key).getBaseNode()));
            }
        }
        return nodes;
    }

    /** Spreads from a node until it meets nodes that have been seen. */
    private int[] keysAround(int start, Components drivable, BitSet seen) {
        IntHashSet keys = new IntHashSet();
        IntArrayList nodes = IntArrayList.from(start);
        seen.set(start);
        for (int index = 0; index < nodes.size(); index++) {
            for (EdgeIterator edge = explorer.setBaseNode(nodes.get(index)); edge.next(); ) {
                for (int key : new int[] {edge.getEdgeKey(), edge.getReverseEdgeKey()}) {
                    if (drivable.partOf(key) >= 0 && keys.add(key) && !seen.get(edge.getAdjNode())) {
                        seen.set(edge.getAdjNode());
                        nodes.add(edge.getAdjNode());
                    }
                }
            }
        }
        return keys.toArray();
    }

    private void markEntrances(Components all) {
        for (int node = 0; node < data.graph.getNodes(); node++) {
            Access mostOpen = Access.CLOSED;
            for (EdgeIterator edge = explorer.setBaseNode(node); edge.next(); ) {
                int in = edge.getReverseEdgeKey();
                if (all.partOf(in) >= 0 && mostOpen.isStricterThan(data.access(in))) {
                    mostOpen = data.access(in);
                }
            }
            for (EdgeIterator edge = explorer.setBaseNode(node); edge.next(); ) {
                data.set(
                        Field.ENTRANCE,
                        edge.getEdgeKey(),
                        data.access(edge, false).isStricterThan(mostOpen));
            }
        }
    }
}
