package rebus.roads.map;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import rebus.api.day.Place;
import rebus.roads.Given;

/**
 * Writes a map near the equator. A point is {@code "east,north"} in metres, and ways that share one are joined. Tags are
 * {@code "key=value"}. Unless they say otherwise a way is a residential street, driven at 10 m/s.
 */
final class Sketch {
    static final double METRES_PER_DEGREE = 111_194.93;

    private final Map<String, Integer> ids = new HashMap<>();
    private final StringBuilder nodes = new StringBuilder();
    private final StringBuilder ways = new StringBuilder();
    private final StringBuilder relations = new StringBuilder();
    private int count;

    static Place at(String point) {
        String[] metres = point.split(",", -1);
        return Given.place(
                point,
                Double.parseDouble(metres[1]) / METRES_PER_DEGREE,
                Double.parseDouble(metres[0]) / METRES_PER_DEGREE);
    }

    /** Tags count only if the point is new. */
    int node(String point, String... tags) {
        return ids.computeIfAbsent(point, unused -> {
            var where = at(point).coordinates().orElseThrow();
            nodes.append(String.format(
                    Locale.ROOT,
                    "<node id='%d' lat='%.7f' lon='%.7f'>%s</node>\n",
                    ++count,
                    where.lat(),
                    where.lon(),
                    xml(tags)));
            return count;
        });
    }

    /** Through points with spaces between them. */
    int way(String points, String... tags) {
        // GraphHopper drives at nine tenths of the limit, and keeps the last of two tags with one key.
        return line(
                points,
                Stream.concat(Stream.of("highway=residential", "maxspeed=40"), Stream.of(tags))
                        .toArray(String[]::new));
    }

    /** A way with no other tags than these. */
    int line(String points, String... tags) {
        StringBuilder members = new StringBuilder();
        for (String point : points.split(" ", -1)) {
            members.append("<nd ref='").append(node(point)).append("'/>");
        }
        ways.append("<way id='" + ++count + "'>" + members + xml(tags) + "</way>\n");
        return count;
    }

    void restriction(int from, String viaType, int via, int to, String... tags) {
        relations.append("<relation id='" + ++count + "'>" + member("way", from, "from") + member(viaType, via, "via")
                + member("way", to, "to") + xml("type=restriction") + xml(tags) + "</relation>\n");
    }

    void relation(String memberType, int member, String role, String... tags) {
        relations.append(
                "<relation id='" + ++count + "'>" + member(memberType, member, role) + xml(tags) + "</relation>\n");
    }

    Path write(Path file) throws IOException {
        return Files.writeString(file, "<osm version='0.6'>\n" + nodes + ways + relations + "</osm>\n");
    }

    private static String member(String type, int id, String role) {
        return "<member type='" + type + "' ref='" + id + "' role='" + role + "'/>";
    }

    private static String xml(String... tags) {
        StringBuilder xml = new StringBuilder();
        for (String tag : tags) {
            String[] pair = tag.split("=", 2);
            xml.append("<tag k='" + pair[0] + "' v='" + pair[1] + "'/>");
        }
        return xml.toString();
    }
}
