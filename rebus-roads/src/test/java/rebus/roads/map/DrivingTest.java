package rebus.roads.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static rebus.api.day.TravelTimes.NO_WAY;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rebus.api.BadInputException;
import rebus.api.day.Coordinates;
import rebus.api.day.TravelTimes;
import rebus.api.plugin.RoadNetwork;
import rebus.api.plugin.TravelQuery;
import rebus.roads.Given;

/** Which way a van takes, and how long that is. Each scene is an island of its own in one map, as an import is slow. */
class DrivingTest {
    private static final int SCENE_METRES = 10_000;

    private static final Sketch MAP = new Sketch();
    private static final Map<String, Integer> EAST_BY_SCENE = new HashMap<>();
    private static Map<String, Object> settings;
    private static RoadNetwork roads;

    @BeforeAll
    static void importScenes(@TempDir Path folder) throws IOException {
        drawShortCuts();
        drawPrivateGrounds();
        drawIslands();
        drawTurns();
        settings = Map.of(
                "map", MAP.write(folder.resolve("scenes.osm")).toString(),
                "cache", folder.resolve("cache").toString());
        roads = new GraphHopperSource().open(Given.parameters(settings));
    }

    @AfterAll
    static void close() throws IOException {
        roads.close();
    }

    private static void drawShortCuts() {
        shortCut("open");
        shortCut("private", "access=private");
        shortCut("residents", "motor_vehicle=destination");
        shortCut("low", "maxheight=2.2");
        shortCut("school", "motor_vehicle:conditional=no @ (Mo-Fr 07:30-08:30)");
        shortCut("night", "motor_vehicle:conditional=no @ (22:00-06:00)");
        MAP.node(in("gate", "200,0"), "barrier=gate", "access=private");
        shortCut("gate");
        MAP.node(in("bar", "200,0"), "maxheight=2");
        shortCut("bar");
    }

    /** 800 m straight across, or 6,800 m round. */
    private static void shortCut(String scene, String... tags) {
        way(scene, "0,0 0,3000 800,3000 800,0");
        way(scene, "0,0 200,0 800,0", tags);
    }

    private static void drawPrivateGrounds() {
        way("home", "0,0 2000,0 4000,0");
        way("home", "2000,0 2000,300 2000,600 3000,600 3000,200", "highway=service", "access=private");
        way("home", "2000,300 1900,300", "highway=service");
        way("home", "2000,600 1900,600", "highway=service");
        way("home", "3000,200 3100,200", "highway=service");

        way("estate", "0,0 4000,0");
        MAP.node(in("estate", "4000,20"), "barrier=gate", "access=private");
        way("estate", "4000,0 4000,20 4000,2000");

        way("villages", "0,0 0,4000");
        way("villages", "0,0 900,0", "access=private");
        way("villages", "900,0 900,3500");

        // A drive, and across the street from it a private short cut.
        way("facing", "0,0 0,3000 800,3000 800,0");
        way("facing", "-300,0 0,0 800,0", "access=private");
    }

    private static void drawIslands() {
        way("coast", "0,0 0,500 0,9000 0,90000");
        way("coast", "200,0 200,300");
        way("coast", "150,1000 150,1100", "highway=service");
        way("coast", "40,2000 40,2100");
        way("coast", "0,500 300,500", "oneway=yes");
    }

    private static void drawTurns() {
        crossroads("free");
        EAST_BY_SCENE.put("Kenya", 4_100_000);
        crossroads("Kenya");
        int stem = way("dead end", "0,-400 0,0");
        way("dead end", "0,0 400,0");
        int west = way("dead end", "0,0 -400,0");
        MAP.restriction(stem, "node", MAP.node(in("dead end", "0,0")), west, "restriction=no_left_turn");

        int[] arms = crossroads("no left");
        MAP.restriction(arms[0], "node", MAP.node(in("no left", "0,0")), arms[1], "restriction=no_left_turn");
        arms = crossroads("only right");
        MAP.restriction(
                arms[0],
                "node",
                MAP.node(in("only right", "0,0")),
                arms[3],
                "restriction:conditional=only_right_turn @ (Mo-Fr 16:00-18:00)");
        MAP.node(in("signals", "0,0"), "highway=traffic_signals");
        crossroads("signals");

        int up = way("divided", "0,-400 0,0", "oneway=yes");
        way("divided", "0,0 0,400 -20,400 -20,0", "oneway=yes");
        int gap = way("divided", "0,0 -20,0");
        int down = way("divided", "-20,0 -20,-400", "oneway=yes");
        way("divided", "-20,-400 0,-400", "oneway=yes");
        way("divided", "0,0 300,0");
        MAP.restriction(up, "way", gap, down, "restriction=no_u_turn");

        MAP.node(in("stop lines", "-10,0"), "highway=traffic_signals");
        MAP.node(in("stop lines", "10,0"), "highway=traffic_signals");
        MAP.node(in("stop lines", "200,0"), "highway=stop", "direction=backward");
        way("stop lines", "-400,0 -10,0 0,0 10,0 200,0 400,0");
        way("stop lines", "0,0 0,50", "highway=service");
    }

    /** The arms to the south, west, north and east. A ring road joins the last three. */
    private static int[] crossroads(String scene) {
        int[] arms = {
            way(scene, "0,-400 0,0"), way(scene, "0,0 -400,0"), way(scene, "0,0 0,400"), way(scene, "0,0 400,0")
        };
        way(scene, "-400,0 -400,400 0,400 400,400 400,0");
        return arms;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            open       | 0,50     | 800,50    | 900
            private    | 0,50     | 800,50    | 6700
            private    | 0,0      | 800,0     | 6800
            private    | 0,50     | 700,0     | 750
            private    | 100,0    | 800,50    | 750
            private    | 100,0    | 700,0     | 600
            private    | 10,5     | 800,50    | 6745
            residents  | 0,50     | 800,50    | 6700
            residents  | 0,50     | 700,0     | 750
            low        | 0,50     | 800,50    | 6700
            bar        | 0,50     | 800,50    | 6700
            gate       | 0,50     | 800,50    | 6700
            school     | 0,50     | 800,50    | 6700
            school     | 0,50     | 100,0     | 50
            night      | 0,50     | 800,50    | 900
            home       | 0,0      | 3000,210  | 3990
            home       | 0,0      | 3100,200  | 4100
            home       | 3100,200 | 0,0       | 4100
            estate     | 0,0      | 4000,1000 | 5000
            villages   | 900,900  | 500,0     | 1300
            facing     | -200,0   | 800,50    | 6950
            coast      | 200,0    | 200,300   | 300
            coast      | 0,0      | 150,1050  | 1050
            coast      | 0,0      | 40,2050   | 2050
            coast      | 0,0      | 200,500   | 500
            free       | 0,-100   | -100,0    | 200
            no left    | 0,-100   | -100,0    | 1600
            no left    | -100,0   | 0,-100    | 200
            dead end   | 0,-100   | -100,0    | 1000
            only right | 0,-100   | 0,100     | 1600
            divided    | 0,-100   | -20,-100  | 1020
            divided    | 100,0    | -20,-100  | 220
            divided    | -10,0    | -20,-100  | 110
            """)
    void theWayIsSoLong(String scene, String from, String to, double metres) throws IOException {
        assertThat(leg(roads, scene, from, to).metres(0, 0)).isCloseTo(metres, within(1.0));
        List<Coordinates> line =
                roads.path(Sketch.at(in(scene, from)), Sketch.at(in(scene, to))).orElseThrow();
        double degrees = 0;
        for (int index = 1; index < line.size(); index++) {
            Coordinates before = line.get(index - 1);
            degrees += Math.hypot(
                    line.get(index).lat() - before.lat(), line.get(index).lon() - before.lon());
        }
        assertThat(degrees * Sketch.METRES_PER_DEGREE).isCloseTo(metres, within(1.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            coast    | 0,0     | 200,100
            coast    | 200,100 | 0,0
            villages | 0,900   | 900,900
            """)
    void thereIsNoWayOverWaterOrThroughAPrivateRoad(String scene, String from, String to) throws IOException {
        assertThat(leg(roads, scene, from, to).seconds(0, 0)).isEqualTo(NO_WAY);
        assertThat(roads.path(Sketch.at(in(scene, from)), Sketch.at(in(scene, to))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            free       | 0,-100 | 0,100     | 3
            free       | 0,-100 | 100,0     | 8
            free       | 0,-100 | -100,0    | 12
            Kenya      | 0,-100 | 100,0     | 12
            Kenya      | 0,-100 | -100,0    | 8
            dead end   | 0,-100 | -100,0    | 47
            signals    | 0,-100 | 0,100     | 15
            signals    | 0,-100 | -100,0    | 24
            stop lines | -400,0 | 400,0     | 15
            stop lines | 400,0  | -400,0    | 21
            residents  | 0,50   | 700,0     | 0
            estate     | 0,0    | 4000,1000 | 15
            """)
    void turnsAndSignalsTakeTime(String scene, String from, String to, double extraSeconds) throws IOException {
        TravelTimes leg = leg(roads, scene, from, to);

        assertThat(leg.seconds(0, 0) - leg.metres(0, 0) / 10).isCloseTo(extraSeconds, within(0.11));
    }

    @Test
    void otherVehiclesAndHoursGetAnImportOfTheirOwn() throws IOException {
        Map<String, Object> cars = new HashMap<>(settings);
        cars.putAll(Map.of("vehicleHeightMetres", 2.2, "workingHours", "Mo-Su 09:00-23:00"));
        try (RoadNetwork other = new GraphHopperSource().open(Given.parameters(cars))) {
            assertThat(leg(other, "low", "0,50", "800,50").metres(0, 0)).isCloseTo(900, within(1.0));
            assertThat(leg(other, "school", "0,50", "800,50").metres(0, 0)).isCloseTo(900, within(1.0));
            assertThat(leg(other, "night", "0,50", "800,50").metres(0, 0)).isCloseTo(6700, within(1.0));
        }
        cars.put("workingHours", "weekdays");
        assertThatThrownBy(() -> new GraphHopperSource().open(Given.parameters(cars)))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("travel.graphhopper.workingHours: \"weekdays\"");
    }

    private static TravelTimes leg(RoadNetwork network, String scene, String from, String to) throws IOException {
        return network.times(TravelQuery.of(List.of(Sketch.at(in(scene, from))), List.of(Sketch.at(in(scene, to)))));
    }

    private static int way(String scene, String points, String... tags) {
        return MAP.way(in(scene, points), tags);
    }

    /** Moves points to where the scene is. */
    private static String in(String scene, String points) {
        EAST_BY_SCENE.putIfAbsent(scene, SCENE_METRES * EAST_BY_SCENE.size());
        int east = EAST_BY_SCENE.get(scene);
        return Pattern.compile("-?\\d+(?=,)")
                .matcher(points)
                .replaceAll(metres -> String.valueOf(east + Integer.parseInt(metres.group())));
    }
}
