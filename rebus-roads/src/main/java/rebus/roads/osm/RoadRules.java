package rebus.roads.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Where a vehicle may drive. One matrix serves the whole day, so the strictest rule of the working hours counts. */
public final class RoadRules {
    private static final List<String> MODES = List.of("motorcar", "motor_vehicle", "vehicle");
    private static final List<String> ACCESS_KEYS = List.of("motorcar", "motor_vehicle", "vehicle", "access");
    private static final List<String> ONE_WAY_KEYS = byMode("oneway");
    private static final List<String> RESTRICTION_KEYS = byMode("restriction");

    private static final Map<String, String> MEASURES_BY_LIMIT = Map.of(
            "maxheight", "height",
            "maxheight:physical", "height",
            "maxwidth", "width",
            "maxwidth:physical", "width",
            "maxlength", "length",
            "maxweight", "weight",
            "maxweightrating", "weight");

    private static final Set<String> ROADS = words(
            "motorway motorway_link trunk trunk_link primary primary_link"
                    + " secondary secondary_link tertiary tertiary_link unclassified residential living_street service road track");
    private static final Set<String> FIRM_TRACKS = words("grade1 grade2 grade3");
    private static final Set<String> FERRIES = words("ferry shuttle_train");
    private static final Set<String> FIXED_BARRIERS = words("block bollard bus_trap cycle_barrier fence jersey_barrier"
            + " kissing_gate motorcycle_barrier stile sump_buster turnstile");
    private static final Set<String> ONE_WAY_VALUES = words("yes true 1 -1 no reversible");

    private final Conditions conditions;

    public RoadRules(Conditions conditions) {
        this.conditions = conditions;
    }

    /** For driving along a way, or against the order of its nodes. */
    public Access ofWay(Map<String, Object> tags, boolean backward) {
        String highway = text(tags, "highway");
        boolean ferry = highway.isEmpty() && FERRIES.contains(text(tags, "route"));
        boolean pedestrian = highway.equals("pedestrian");
        if (!(ferry || pedestrian || isRoad(tags)) || (!ferry && isAgainstOneWay(tags, backward))) {
            return Access.CLOSED;
        }
        boolean forWalkers = pedestrian
                || (ferry && (tags.containsKey("foot") || tags.containsKey("bicycle")) && !is(tags, "hgv", "yes"));
        String side = backward ? ":backward" : ":forward";
        // On a street or ferry for walkers, only a tag that names vehicles lets them in.
        return tagged(tags, sided(pedestrian ? MODES : ACCESS_KEYS, side), forWalkers ? Access.CLOSED : Access.OPEN)
                .orStricter(bySize(tags, side));
    }

    /** For passing a node. A private gate opens for those who have business behind it; a private bollard does not. */
    public Access ofBarrier(Map<String, Object> tags) {
        boolean fixed = FIXED_BARRIERS.contains(text(tags, "barrier")) || is(tags, "locked", "yes");
        Access access = tagged(tags, ACCESS_KEYS, fixed ? Access.CLOSED : Access.OPEN);
        if (access == Access.PRIVATE) {
            access = fixed ? Access.CLOSED : Access.DESTINATION;
        }
        return access.orStricter(bySize(tags, ""));
    }

    /** The value, such as {@code no_left_turn}, of a restriction that binds the vehicle. */
    public Optional<String> ofTurn(Map<String, Object> tags) {
        String type = text(tags, "type");
        if (!RESTRICTION_KEYS.contains(type)
                || Arrays.stream(text(tags, "except").split(";", -1)).anyMatch(mode -> MODES.contains(mode.strip()))) {
            return Optional.empty();
        }
        return conditions.valuesInForce(tags, RESTRICTION_KEYS, value -> true).stream()
                .filter(value -> (value.startsWith("no_") || value.startsWith("only_")) && !value.endsWith("_on_red"))
                .findFirst();
    }

    /** Whether a node has a limit of size, which makes it a barrier even if it is not tagged as one. */
    public static boolean hasLimit(Map<String, Object> tags) {
        return !tags.isEmpty() && MEASURES_BY_LIMIT.keySet().stream().anyMatch(tags::containsKey);
    }

    private static boolean isRoad(Map<String, Object> tags) {
        boolean softTrack = is(tags, "highway", "track")
                && tags.containsKey("tracktype")
                && !FIRM_TRACKS.contains(text(tags, "tracktype"));
        return ROADS.contains(text(tags, "highway"))
                && !softTrack
                && !is(tags, "service", "emergency_access")
                && !is(tags, "impassable", "yes")
                && !is(tags, "status", "impassable");
    }

    private boolean isAgainstOneWay(Map<String, Object> tags, boolean backward) {
        boolean roundabout = is(tags, "junction", "roundabout") || is(tags, "junction", "circular");
        return conditions.valuesInForce(tags, ONE_WAY_KEYS, ONE_WAY_VALUES::contains).stream()
                .anyMatch(value -> switch (value) {
                    case "reversible" -> true;
                    case "-1" -> !backward;
                    case "no", Conditions.UNTAGGED -> roundabout && backward;
                    default -> backward;
                });
    }

    private Access tagged(Map<String, Object> tags, List<String> keys, Access untagged) {
        return conditions.valuesInForce(tags, keys, value -> Access.of(value).isPresent()).stream()
                .map(value -> Access.of(value).orElse(untagged))
                .reduce(Access.OPEN, Access::orStricter);
    }

    private Access bySize(Map<String, Object> tags, String side) {
        Access access = Access.OPEN;
        for (Map.Entry<String, String> limit : MEASURES_BY_LIMIT.entrySet()) {
            String key = limit.getKey();
            if (conditions.valuesInForce(tags, List.of(key + side, key), value -> true).stream()
                    .anyMatch(value -> conditions.vehicle().excess(limit.getValue(), value) > 0)) {
                boolean exceptForAccess = text(tags, key + ":conditional").matches(".*none\\s*@[^@]*destination.*");
                access = access.orStricter(exceptForAccess ? Access.DESTINATION : Access.CLOSED);
            }
        }
        return access;
    }

    private static List<String> sided(List<String> keys, String side) {
        List<String> both = new ArrayList<>();
        for (String key : keys) {
            both.add(key + side);
            both.add(key);
        }
        return both;
    }

    private static List<String> byMode(String key) {
        return Stream.concat(MODES.stream().map(mode -> key + ":" + mode), Stream.of(key))
                .toList();
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" ", -1));
    }

    private static boolean is(Map<String, Object> tags, String key, String value) {
        return value.equals(tags.get(key));
    }

    static String text(Map<String, Object> tags, String key) {
        return tags.get(key) instanceof String value ? value : "";
    }
}
