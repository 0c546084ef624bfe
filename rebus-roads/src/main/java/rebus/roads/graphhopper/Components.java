package rebus.roads.graphhopper;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.routing.subnetwork.EdgeBasedTarjanSCC;
import com.graphhopper.util.EdgeIteratorState;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import rebus.roads.osm.Access;

/** The parts of a map within which a vehicle can drive from anywhere to anywhere, on roads up to some strictness. */
final class Components {
    /** A part with this many keys is a town, not a slip of the pen, even if it is not the largest. */
    private static final int TOWN_KEYS = 400;

    record Component(IntArrayList keys, double streetMetres, double metres) {}

    /** The largest first. */
    final List<Component> parts;

    private final EdgeData data;
    private final int[] partByKey;

    Components(EdgeData data, Access strictest) {
        this.data = data;
        VanWeighting weighting = new VanWeighting(data);
        parts = EdgeBasedTarjanSCC.findComponents(
                        data.graph,
                        (before, edge) -> !data.access(edge, false).isStricterThan(strictest)
                                && Double.isFinite(
                                        weighting.calcTurnWeight(before, edge.getBaseNode(), edge.getEdge())),
                        true)
                .getComponents()
                .stream()
                .map(this::measured)
                .sorted(Comparator.comparingDouble(Component::streetMetres)
                        .thenComparingDouble(Component::metres)
                        .reversed())
                .toList();
        partByKey = new int[data.keys()];
        Arrays.fill(partByKey, -1);
        for (int part = 0; part < parts.size(); part++) {
            for (int key : parts.get(part).keys().toArray()) {
                partByKey[key] = part;
            }
        }
    }

    private Component measured(IntArrayList keys) {
        double streetMetres = 0;
        double metres = 0;
        for (int key : keys.toArray()) {
            EdgeIteratorState edge = data.edge(key);
            metres += edge.getDistance();
            streetMetres += data.isStreet(edge) ? edge.getDistance() : 0;
        }
        return new Component(keys, streetMetres, metres);
    }

    /** The index of a key's part; negative if it has none. */
    int partOf(int key) {
        return partByKey[key];
    }

    void markConnections() {
        for (int index = 0; index < parts.size(); index++) {
            Component part = parts.get(index);
            Connection cutOff = part.streetMetres() > 0 ? Connection.CUT_OFF_STREETS : Connection.CUT_OFF_YARD;
            Connection connection = index == 0 || part.keys().size() >= TOWN_KEYS ? Connection.MAIN : cutOff;
            for (int key : part.keys().toArray()) {
                data.set(key, connection);
            }
        }
    }
}
