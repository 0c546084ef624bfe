package rebus.roads.map;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;

/**
 * A generated map on the equator, where a hundredth of a degree is 1,112 m either way: a grid of crooked streets with mixed
 * speeds and one-way streets, and west of it a straight road, a one-way loop and a tunnel.
 */
final class TinyTown {
    static final int SIDE = 12;
    static final double BLOCK_DEGREES = 0.002;

    private final StringBuilder nodes = new StringBuilder();
    private final StringBuilder ways = new StringBuilder();
    private int nodeCount;
    private int wayCount;

    private TinyTown() {}

    static Path write(Path file, long seed) throws IOException {
        TinyTown town = new TinyTown();
        town.layGrid(new Random(seed));
        town.layOutskirts();
        return Files.writeString(file, "<osm version='0.6'>\n" + town.nodes + town.ways + "</osm>\n");
    }

    private void layGrid(Random random) {
        for (int junction = 0; junction < SIDE * SIDE; junction++) {
            node(lat(junction), lon(junction));
        }
        for (int junction = 0; junction < SIDE * SIDE; junction++) {
            if (junction % SIDE < SIDE - 1) {
                street(junction, junction + 1, junction / SIDE % 3 == 1, random);
            }
            if (junction / SIDE < SIDE - 1) {
                street(junction + SIDE, junction, junction % SIDE % 3 == 1, random);
            }
        }
    }

    private void street(int from, int to, boolean oneWay, Random random) {
        int bend = node(
                (lat(from) + lat(to)) / 2 + random.nextDouble(-0.0003, 0.0003),
                (lon(from) + lon(to)) / 2 + random.nextDouble(-0.0003, 0.0003));
        way(
                tag("maxspeed", 20 + 10 * random.nextInt(5)) + (oneWay ? tag("oneway", "yes") : ""),
                from + 1,
                bend,
                to + 1);
    }

    private void layOutskirts() {
        int corner = 1;
        int west = node(0, -0.02);
        // GraphHopper drives at nine tenths of the limit: 36 km/h, or 10 m/s.
        way(tag("maxspeed", 40), corner, west);
        int far = node(0, -0.03);
        way(tag("maxspeed", 40) + tag("oneway", "yes"), west, far);
        way(tag("maxspeed", 40) + tag("oneway", "yes"), far, node(-0.01, -0.03), node(-0.01, -0.02), west);
        way(tag("tunnel", "yes"), corner, node(0.001, -0.001), node(0.001, -0.019), west);
    }

    private static double lat(int junction) {
        int row = junction / SIDE;
        return row * BLOCK_DEGREES;
    }

    private static double lon(int junction) {
        return junction % SIDE * BLOCK_DEGREES;
    }

    private int node(double lat, double lon) {
        nodes.append(String.format(Locale.ROOT, "<node id='%d' lat='%.7f' lon='%.7f'/>\n", ++nodeCount, lat, lon));
        return nodeCount;
    }

    private void way(String tags, int... through) {
        ways.append("<way id='").append(++wayCount).append("'>");
        for (int node : through) {
            ways.append("<nd ref='").append(node).append("'/>");
        }
        ways.append(tag("highway", "residential")).append(tags).append("</way>\n");
    }

    private static String tag(String key, Object value) {
        return "<tag k='" + key + "' v='" + value + "'/>";
    }
}
