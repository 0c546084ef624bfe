package rebus.roads.streets;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rebus.api.day.Coordinates;
import rebus.api.plugin.StreetMap.Feature;

/** A node, a way or an area of the map, with those of its tags that matter here. */
record Element(Map<String, String> tags, List<Coordinates> points) {
    static final String NUMBER = "addr:housenumber";
    static final String STREET = "addr:street";

    private static final double METRES_PER_DEGREE = 111_195;

    private static final Pattern NAME = Pattern.compile("((alt|old|short|official|loc)_)?name(:[a-z]{2})?|brand");
    private static final Set<String> KEYS =
            Set.of("highway", "railway", "natural", "place", "ref", "public_transport", "bus");

    /** With one of these, a name is not that of somewhere to go. */
    private static final Set<String> ELSEWHERE = Set.of("boundary", "waterway", "power", "route", "piste:type");

    private static final Map<String, Feature.Category> ROADS = Map.ofEntries(
            Map.entry("motorway", Feature.Category.MAIN),
            Map.entry("trunk", Feature.Category.MAIN),
            Map.entry("primary", Feature.Category.MAIN),
            Map.entry("secondary", Feature.Category.THROUGH),
            Map.entry("tertiary", Feature.Category.THROUGH),
            Map.entry("unclassified", Feature.Category.LOCAL),
            Map.entry("residential", Feature.Category.LOCAL),
            Map.entry("living_street", Feature.Category.LOCAL),
            Map.entry("road", Feature.Category.LOCAL),
            Map.entry("pedestrian", Feature.Category.SERVICE),
            Map.entry("service", Feature.Category.SERVICE));

    /** Whether a tag is worth its memory. */
    static boolean matters(String key) {
        return key.startsWith("addr:") || isName(key) || KEYS.contains(key) || ELSEWHERE.contains(key);
    }

    private static boolean isName(String key) {
        return NAME.matcher(key).matches();
    }

    String tag(String key) {
        return tags.getOrDefault(key, "");
    }

    boolean is(String key, String... values) {
        return List.of(values).contains(tag(key));
    }

    String name() {
        return tag("name").isEmpty() ? tag("addr:housename") : tag("name");
    }

    /** Those in the Latin script, and all that are not for one language. A city has hundreds. */
    List<String> otherNames() {
        return tags.entrySet().stream()
                .filter(tag -> isName(tag.getKey()) || (tag.getKey().equals("ref") && isRoad()))
                .filter(tag -> !tag.getKey().contains(":") || tag.getValue().matches("[\\p{IsLatin}\\P{L}]*"))
                .sorted(Map.Entry.comparingByKey())
                .flatMap(tag -> Stream.of(tag.getValue().split(";")))
                .filter(other -> !other.equals(name()))
                .distinct()
                .toList();
    }

    boolean isRoad() {
        return ROADS.containsKey(tag("highway").replace("_link", ""));
    }

    /** A street that people may live on, even if no van gets into it. */
    boolean isStreet() {
        return !name().isEmpty() && (isRoad() || is("highway", "footway", "steps", "track"));
    }

    boolean isTown() {
        return !name().isEmpty()
                && is("place", "city", "town", "village", "hamlet", "borough", "suburb", "quarter", "neighbourhood");
    }

    boolean isBusStop() {
        return is("highway", "bus_stop") || is("bus", "yes") || is("public_transport", "platform", "stop_position");
    }

    boolean isDestination() {
        return !name().isEmpty()
                && ELSEWHERE.stream().noneMatch(tags::containsKey)
                && !is("place", "country", "state", "region", "province", "county", "continent", "sea", "ocean")
                && !is("natural", "coastline")
                && is("highway", "", "bus_stop", "services", "rest_area")
                && is("railway", "", "station", "halt", "tram_stop", "subway_entrance");
    }

    boolean isDrawn() {
        return isRoad() || tag("natural").equals("coastline") || is("waterway", "river", "canal");
    }

    /** Of one that {@linkplain #isDrawn is drawn}. */
    Feature.Category kind() {
        return ROADS.getOrDefault(
                tag("highway").replace("_link", ""),
                tag("natural").equals("coastline") ? Feature.Category.COAST : Feature.Category.RIVER);
    }

    boolean isFound() {
        return isStreet() || isDestination() || tags.containsKey(NUMBER);
    }

    static Coordinates middle(List<Coordinates> points) {
        return new Coordinates(
                points.stream().mapToDouble(Coordinates::lat).average().orElseThrow(),
                points.stream().mapToDouble(Coordinates::lon).average().orElseThrow());
    }

    /** Good within a town. */
    static double metres(Coordinates from, Coordinates to) {
        double north = to.lat() - from.lat();
        double east = (to.lon() - from.lon()) * Math.cos(Math.toRadians(from.lat()));
        return METRES_PER_DEGREE * Math.sqrt(north * north + east * east);
    }
}
