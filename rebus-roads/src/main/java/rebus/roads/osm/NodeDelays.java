package rebus.roads.osm;

import static rebus.roads.osm.RoadRules.text;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The seconds that signals, signs, crossings and gates cost on the way along one stretch of road, on average.
 *
 * @param within at the nodes between its ends
 * @param atEnd at its last node. The first is the last of the stretch before.
 */
public record NodeDelays(int within, int atEnd) {
    private static final int SIGNALS = 15;
    private static final int GATE = 15;
    private static final int STOP_SIGN = 6;
    private static final int LEVEL_CROSSING = 5;
    private static final int PEDESTRIAN_SIGNALS = 5;
    private static final int SLOWING_DOWN = 3;
    private static final int ZEBRA_CROSSING = 2;

    /** A signal or sign this near to a junction belongs to it. */
    private static final double JUNCTION_METRES = 30;

    private static final Set<String> GATES =
            Set.of("gate", "lift_gate", "swing_gate", "sliding_gate", "toll_booth", "border_control");

    /**
     * For one direction of a stretch.
     *
     * @param nodes the tags of each node, in the order driven
     * @param metres from the start to each node
     * @param backward whether that is against the order of the way's nodes
     */
    public static NodeDelays along(List<Map<String, Object>> nodes, double[] metres, boolean backward, boolean twoWay) {
        int last = nodes.size() - 1;
        int within = 0;
        for (int index = 1; index < last; index++) {
            boolean justPastJunction = metres[index] < Math.min(JUNCTION_METRES, metres[last] / 2);
            within += seconds(nodes.get(index), backward, twoWay && justPastJunction);
        }
        // Where divided roads cross, one set of signals is drawn as several.
        boolean sameSignals = metres[last] < JUNCTION_METRES && isSignals(nodes.get(0)) && isSignals(nodes.get(last));
        return new NodeDelays(within, sameSignals ? 0 : seconds(nodes.get(last), backward, false));
    }

    private static boolean isSignals(Map<String, Object> tags) {
        return text(tags, "highway").equals("traffic_signals");
    }

    /** A signal or sign with no direction that stands just past a junction faces those who drive towards it. */
    private static int seconds(Map<String, Object> tags, boolean backward, boolean justPastJunction) {
        if (tags.isEmpty()) {
            return 0;
        }
        boolean facesUs =
                switch (text(tags, tags.containsKey("direction") ? "direction" : "traffic_signals:direction")) {
                    case "forward" -> !backward;
                    case "backward" -> backward;
                    case "both" -> true;
                    default -> !justPastJunction;
                };
        return Math.max(facesUs ? ofSign(tags) : 0, ofObstacle(tags));
    }

    private static int ofSign(Map<String, Object> tags) {
        return switch (text(tags, "highway")) {
            case "traffic_signals" -> SIGNALS;
            case "stop" -> STOP_SIGN;
            case "give_way" -> SLOWING_DOWN;
            default -> 0;
        };
    }

    private static int ofObstacle(Map<String, Object> tags) {
        if (GATES.contains(text(tags, "barrier"))) {
            return GATE;
        }
        if (text(tags, "railway").equals("level_crossing")) {
            return LEVEL_CROSSING;
        }
        String crossing = text(tags, "crossing");
        if (crossing.equals("traffic_signals")) {
            return PEDESTRIAN_SIGNALS;
        }
        String highway = text(tags, "highway");
        if (highway.equals("mini_roundabout") || !Set.of("", "no").contains(text(tags, "traffic_calming"))) {
            return SLOWING_DOWN;
        }
        return highway.equals("crossing") && !Set.of("no", "unmarked").contains(crossing) ? ZEBRA_CROSSING : 0;
    }
}
