package rebus.roads.map;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A generated map: a grid of crooked streets with mixed speeds, signals, and restrictions on access and turns. West of it
 * lie a straight road, a one-way loop and a tunnel.
 */
final class TinyTown {
    static final int SIDE = 12;
    static final double BLOCK_DEGREES = 0.002;

    private final Sketch map = new Sketch();
    private final Random random;
    private final List<Street> streets = new ArrayList<>();

    private record Street(int way, int from, int to) {
        boolean touches(int junction) {
            return from == junction || to == junction;
        }
    }

    private TinyTown(long seed) {
        random = new Random(seed);
    }

    static Path write(Path file, long seed) throws IOException {
        TinyTown town = new TinyTown(seed);
        town.layGrid();
        town.restrictTurns();
        town.layOutskirts();
        return town.map.write(file);
    }

    private void layGrid() {
        for (int junction = 0; junction < SIDE * SIDE; junction++) {
            map.node(point(junction), sometimes(6, "highway=traffic_signals"));
        }
        for (int junction = 0; junction < SIDE * SIDE; junction++) {
            if (junction % SIDE < SIDE - 1) {
                street(junction, junction + 1, junction / SIDE % 3 == 1);
            }
            if (junction / SIDE < SIDE - 1) {
                street(junction + SIDE, junction, junction % SIDE % 3 == 1);
            }
        }
    }

    private void street(int from, int to, boolean oneWay) {
        String bend = point(
                (lat(from) + lat(to)) / 2 + random.nextDouble(-0.0003, 0.0003),
                (lon(from) + lon(to)) / 2 + random.nextDouble(-0.0003, 0.0003));
        map.node(bend, sometimes(6, "highway=stop"));
        int way = map.way(
                point(from) + " " + bend + " " + point(to),
                "maxspeed=" + (20 + 10 * random.nextInt(5)),
                "oneway=" + (oneWay ? "yes" : "no"),
                sometimes(12, "access=private"),
                sometimes(12, "vehicle=destination"));
        streets.add(new Street(way, from, to));
    }

    private void restrictTurns() {
        for (int count = 0; count < 40; count++) {
            Street via = streets.get(random.nextInt(streets.size()));
            Street before = other(via, via.from());
            String only = random.nextInt(4) == 0 ? "only" : "no";
            map.restriction(
                    before.way(), "node", map.node(point(via.from())), via.way(), "restriction=" + only + "_left_turn");
            via = streets.get(random.nextInt(streets.size()));
            map.restriction(
                    other(via, via.from()).way(),
                    "way",
                    via.way(),
                    other(via, via.to()).way(),
                    "restriction=no_u_turn");
        }
    }

    private Street other(Street street, int junction) {
        List<Street> others = streets.stream()
                .filter(other -> other.touches(junction) && !other.equals(street))
                .toList();
        return others.get(random.nextInt(others.size()));
    }

    private void layOutskirts() {
        String west = point(0, -0.02);
        String far = point(0, -0.03);
        map.way(point(0) + " " + west);
        map.way(west + " " + far, "oneway=yes");
        map.way(String.join(" ", far, point(-0.01, -0.03), point(-0.01, -0.02), west), "oneway=yes");
        map.way(String.join(" ", point(0), point(0.001, -0.001), point(0.001, -0.019), west), "tunnel=yes");
    }

    private String sometimes(int oneIn, String tag) {
        return random.nextInt(oneIn) == 0 ? tag : "note=none";
    }

    private static double lat(int junction) {
        int row = junction / SIDE;
        return row * BLOCK_DEGREES;
    }

    private static double lon(int junction) {
        return junction % SIDE * BLOCK_DEGREES;
    }

    private static String point(int junction) {
        return point(lat(junction), lon(junction));
    }

    private static String point(double lat, double lon) {
        return lon * Sketch.METRES_PER_DEGREE + "," + lat * Sketch.METRES_PER_DEGREE;
    }
}
