package rebus.roads.graphhopper;

import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.DecimalEncodedValue;
import com.graphhopper.routing.ev.EdgeIntAccess;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.IntEncodedValue;
import com.graphhopper.routing.ev.Orientation;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.ev.Roundabout;
import com.graphhopper.routing.ev.TurnRestriction;
import com.graphhopper.routing.ev.VehicleSpeed;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.EdgeIteratorState;
import java.util.Locale;
import rebus.roads.osm.Access;

/**
 * What an import stores with each edge. A <i>key</i> is an edge in one direction: twice its number, and one more against
 * the direction in which it is stored. An edge that is part of a longer turn restriction has copies.
 */
@SuppressWarnings("EnumOrdinal") // They are stored only in the cache, whose format changes with the code.
final class EdgeData {
    /** GraphHopper's own values that we use, beyond those that it always stores. */
    static final String BORROWED = VehicleSpeed.key("car") + ", " + Orientation.KEY;

    /** Our values, each stored for both directions. */
    enum Field {
        /** The ordinal of an {@link Access}. */
        ACCESS(2),
        /** 1 if the edge leads off a more open road. */
        ENTRANCE(1),
        /** Signals and the like along the edge, in hundredths of a second for each kilometre. */
        DELAY(24),
        /** Seconds spent at the edge's end, whichever way one goes on. */
        WAIT(6),
        /** 1 if the edge ends in a junction at which turning takes time. */
        JUNCTION(1),
        NO_U_TURN(1),
        KEEP_LEFT(1),
        /** The ordinal of a {@link Connection}. */
        CONNECTION(2),
        /** As given by {@link Dissection}. */
        RANK(30);

        final int bits;

        Field(int bits) {
            this.bits = bits;
        }

        String key() {
            return "van_" + name().toLowerCase(Locale.ROOT);
        }
    }

    private static final Access[] ACCESSES = Access.values();
    private static final Connection[] CONNECTIONS = Connection.values();

    final BaseGraph graph;
    final DecimalEncodedValue speed;
    final EnumEncodedValue<RoadClass> roadClass;
    final EnumEncodedValue<RoadEnvironment> environment;
    final BooleanEncodedValue roundabout;
    private final DecimalEncodedValue orientation;
    private final BooleanEncodedValue restriction;
    private final IntEncodedValue[] fields = new IntEncodedValue[Field.values().length];
    private final EdgeIntAccess store;

    EdgeData(BaseGraph graph, EncodingManager values) {
        this.graph = graph;
        store = graph.getEdgeAccess();
        speed = values.getDecimalEncodedValue(VehicleSpeed.key("car"));
        roadClass = values.getEnumEncodedValue(RoadClass.KEY, RoadClass.class);
        environment = values.getEnumEncodedValue(RoadEnvironment.KEY, RoadEnvironment.class);
        roundabout = values.getBooleanEncodedValue(Roundabout.KEY);
        orientation = values.getDecimalEncodedValue(Orientation.KEY);
        restriction = values.getTurnBooleanEncodedValue(TurnRestriction.key(CarMap.PROFILE));
        for (Field field : Field.values()) {
            fields[field.ordinal()] = values.getIntEncodedValue(field.key());
        }
    }

    int keys() {
        return 2 * graph.getEdges();
    }

    EdgeIteratorState edge(int key) {
        return graph.getEdgeIteratorStateForKey(key);
    }

    /** The key that drives along an edge to one of its ends. */
    int keyTo(int edge, int node) {
        return graph.isAdjNode(edge, node) ? 2 * edge : 2 * edge + 1;
    }

    int get(Field field, int key) {
        return fields[field.ordinal()].getInt((key & 1) == 1, key >> 1, store);
    }

    /** Also for the parts into which a search cuts an edge. */
    int get(Field field, EdgeIteratorState edge, boolean reverse) {
        return reverse ? edge.getReverse(fields[field.ordinal()]) : edge.get(fields[field.ordinal()]);
    }

    void set(Field field, int key, int value) {
        fields[field.ordinal()].setInt((key & 1) == 1, key >> 1, store, Math.min(value, (1 << field.bits) - 1));
    }

    void set(Field field, int key, boolean value) {
        set(field, key, value ? 1 : 0);
    }

    void set(int key, Access access) {
        set(Field.ACCESS, key, access.ordinal());
    }

    void set(int key, Connection connection) {
        set(Field.CONNECTION, key, connection.ordinal());
    }

    /** The better of the edge's two directions. */
    Connection connection(EdgeIteratorState edge) {
        return CONNECTIONS[Math.max(get(Field.CONNECTION, edge, false), get(Field.CONNECTION, edge, true))];
    }

    Access access(int key) {
        return ACCESSES[get(Field.ACCESS, key)];
    }

    Access access(EdgeIteratorState edge, boolean reverse) {
        return ACCESSES[get(Field.ACCESS, edge, reverse)];
    }

    /** Degrees clockwise from north, at the key's end. */
    double heading(int key) {
        return orientation.getDecimal((key & 1) == 1, key >> 1, store);
    }

    boolean isForbidden(int inEdge, int node, int outEdge) {
        return graph.getTurnCostStorage().get(restriction, inEdge, node, outEdge);
    }

    /** Not a drive, a car park, a track or a ferry. */
    boolean isStreet(EdgeIteratorState edge) {
        RoadClass kind = edge.get(roadClass);
        return kind != RoadClass.SERVICE && kind != RoadClass.TRACK && kind != RoadClass.OTHER;
    }
}
