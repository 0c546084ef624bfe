package rebus.roads.graphhopper;

import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMReader;
import com.graphhopper.routing.OSMReaderConfig;
import com.graphhopper.routing.ev.Country;
import com.graphhopper.routing.util.OSMParsers;
import com.graphhopper.util.PointList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.LongToIntFunction;
import rebus.roads.graphhopper.EdgeData.Field;
import rebus.roads.osm.Access;
import rebus.roads.osm.NodeDelays;
import rebus.roads.osm.RoadRules;

/** GraphHopper's reader of extracts, with our rules in place of its own. Closed roads are left out. */
final class MapReader extends OSMReader {
    private final EdgeData data;
    private final RoadRules rules;

    MapReader(EdgeData data, OSMParsers parsers, RoadRules rules) {
        // Unsimplified, a shape has a point for each node, which tells where its signals stand.
        super(data.graph, parsers, new OSMReaderConfig().setParseWayNames(false).setMaxWayPointDistance(0));
        this.data = data;
        this.rules = rules;
    }

    @Override
    protected boolean acceptWay(ReaderWay way) {
        return super.acceptWay(way)
                && (rules.ofWay(way.getTags(), false) != Access.CLOSED
                        || rules.ofWay(way.getTags(), true) != Access.CLOSED);
    }

    /** GraphHopper forgets a node's tags unless it has one such as {@code barrier} or {@code highway}. */
    @Override
    protected boolean isBarrierNode(ReaderNode node) {
        if (RoadRules.hasLimit(node.getTags()) && !node.hasTag("barrier")) {
            node.setTag("barrier", "yes");
        }
        if (node.hasTag("traffic_calming") && !node.hasTag("highway")) {
            node.setTag("highway", "traffic_calming");
        }
        return super.isBarrierNode(node);
    }

    @Override
    protected void addEdge(int from, int to, PointList shape, ReaderWay way, List<Map<String, Object>> nodes) {
        super.addEdge(from, to, shape, way, nodes);
        // GraphHopper's bounds, and so its index of roads, would leave out bends beyond the outermost junctions.
        for (int index = 0; index < shape.size(); index++) {
            data.graph.getBounds().update(shape.getLat(index), shape.getLon(index));
        }
        int forward = data.keys() - 2;
        // GraphHopper turns a barrier into an edge of no length.
        boolean barrier = way.hasTag("gh:barrier_edge");
        Access gate = barrier ? rules.ofBarrier(nodes.get(0)) : Access.OPEN;
        for (int key = forward; key <= forward + 1; key++) {
            Access road = rules.ofWay(way.getTags(), key != forward);
            data.set(key, road.orStricter(gate));
            data.set(
                    Field.KEEP_LEFT,
                    key,
                    !way.getTag("country", Country.MISSING).isRightHandTraffic());
        }
        if (!barrier) {
            List<Map<String, Object>> reversed = new ArrayList<>(nodes);
            Collections.reverse(reversed);
            PointList back = shape.clone(true);
            setDelays(forward, shape, nodes);
            setDelays(forward + 1, back, reversed);
        }
    }

    private void setDelays(int key, PointList shape, List<Map<String, Object>> nodes) {
        double[] metres = Shapes.metresAlong(shape);
        NodeDelays delays = NodeDelays.along(nodes, metres, (key & 1) == 1, data.access(key ^ 1) != Access.CLOSED);
        data.set(Field.DELAY, key, (int) Math.rint(
                delays.within() / VanWeighting.DELAY_UNIT / data.edge(key).getDistance()));
        data.set(Field.WAIT, key, delays.atEnd());
    }

    @Override
    protected void preprocessRelations(ReaderRelation relation) {
        if (isBindingRestriction(relation)) {
            super.preprocessRelations(relation);
        }
    }

    @Override
    protected void processRelation(ReaderRelation relation, LongToIntFunction nodeIds) {
        if (isBindingRestriction(relation)) {
            super.processRelation(relation, nodeIds);
        }
    }

    /** Rewrites one that binds in the plain form, as GraphHopper passes over those with conditions. */
    private boolean isBindingRestriction(ReaderRelation relation) {
        String restriction = rules.ofTurn(relation.getTags()).orElse(null);
        if (restriction != null) {
            relation.setTags(Map.of("type", "restriction", "restriction", restriction));
        }
        return restriction != null;
    }
}
