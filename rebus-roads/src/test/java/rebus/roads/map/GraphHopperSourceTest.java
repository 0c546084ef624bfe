package rebus.roads.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static rebus.roads.Given.place;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.day.Coordinates;
import rebus.api.day.Place;
import rebus.api.day.TravelTimes;
import rebus.api.plugin.RoadNetwork;
import rebus.api.plugin.TravelQuery;
import rebus.roads.Given;
import rebus.roads.graphhopper.PairByPair;

class GraphHopperSourceTest {
    private static final double METRES_PER_DEGREE = 111_195;

    private static Path map;
    private static Path cache;
    private static RoadNetwork town;

    @BeforeAll
    static void importTown(@TempDir Path folder) throws IOException {
        map = TinyTown.write(folder.resolve("town.osm"), 1);
        cache = folder.resolve("cache");
        town = open(map, cache);
    }

    @AfterAll
    static void closeTown() throws IOException {
        town.close();
    }

    @Test
    void neighboursInOneStreetAreNotMovedToItsJunctions() throws IOException {
        TravelTimes times = square(town, List.of(place("a", -0.0002, -0.012), place("b", -0.0004, -0.011)));

        assertThat(times.metres(0, 1)).isCloseTo(111.2, within(0.2));
        assertThat(times.seconds(1, 0)).isCloseTo(11.1, within(0.1));
        assertThat(times.seconds(0, 0)).isZero();
    }

    @Test
    void goingBackInAOneWayStreetMeansGoingRound() throws IOException {
        TravelTimes times = square(town, List.of(place("first", 0, -0.024), place("second", 0, -0.025)));

        assertThat(times.metres(0, 1)).isCloseTo(0.001 * METRES_PER_DEGREE, within(1.0));
        assertThat(times.metres(1, 0)).isCloseTo(0.039 * METRES_PER_DEGREE, within(1.0));
    }

    @Test
    void aPlaceAboveATunnelIsServedFromTheStreet() throws IOException {
        TravelTimes times = square(town, List.of(place("above", 0.001, -0.01), place("street", 0, -0.01)));

        assertThat(times.metres(0, 1)).isCloseTo(0, within(0.2));
    }

    @Test
    void theMatrixAgreesWithGraphHopperOnEveryPair() throws IOException {
        List<Place> places = scatteredPlaces();
        TravelTimes times = square(town, places);

        try (PairByPair hopper = new PairByPair(map, Given.parameters(Map.of()), false)) {
            List<PairByPair.Stop> stops = places.stream().map(hopper::stop).toList();
            for (int from = 0; from < places.size(); from++) {
                for (int to = 0; to < places.size(); to++) {
                    PairByPair.Way way = hopper.way(stops.get(from), stops.get(to));
                    String pair = places.get(from) + " to " + places.get(to);
                    assertEquals(way.seconds(), times.seconds(from, to), 0.15, pair);
                    assertEquals(way.metres(), times.metres(from, to), 1, pair);
                }
            }
        }
    }

    @Test
    void aColumnAloneIsTheSameAsInTheWholeMatrix() throws IOException {
        List<Place> places = scatteredPlaces();
        TravelTimes whole = square(town, places);
        TravelTimes column = town.times(TravelQuery.of(places, List.of(places.get(7))));

        for (int from = 0; from < places.size(); from++) {
            assertThat(column.seconds(from, 0)).isEqualTo(whole.seconds(from, 7));
            assertThat(column.metres(from, 0)).isEqualTo(whole.metres(from, 7));
        }
    }

    @Test
    void aPathFollowsTheRoad() throws IOException {
        assertThat(town.path(place("second", 0, -0.025), place("first", 0, -0.024))
                        .orElseThrow())
                .startsWith(new Coordinates(0, -0.025))
                .containsSequence(new Coordinates(-0.01, -0.03), new Coordinates(-0.01, -0.02))
                .endsWith(new Coordinates(0, -0.024));
        assertThat(town.path(place("first", 0, -0.024), place("abroad", 40, 40)))
                .isEmpty();
    }

    @Test
    void everyPlaceFarFromARoadIsNamed() {
        List<Place> places =
                List.of(place("near", -0.004, -0.01), place("field", -0.005, -0.01), place("abroad", 40, 40));

        assertThatThrownBy(() -> square(town, places))
                .hasMessageContaining("no road within 500 m of lat 40.0, lon 40.0")
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        refusal -> assertThat(refusal.faults().stream().map(Fault::place))
                                .containsExactly("field", "abroad"));
    }

    @Test
    void theReachAndTheTimeFactorAreSettings() throws IOException {
        Map<String, Object> settings =
                Map.of("map", map.toString(), "cache", cache.toString(), "maxSnapMetres", 6000.0, "timeFactor", 2.0);
        try (RoadNetwork slow = new GraphHopperSource().open(Given.parameters(settings))) {
            TravelTimes times = square(slow, List.of(place("farm", -0.01, -0.08), place("bend", -0.01, -0.02)));

            assertThat(times.seconds(0, 1))
                    .isGreaterThanOrEqualTo(222.3)
                    .isCloseTo(times.metres(0, 1) / 5, within(0.2));
        }
    }

    @Test
    void theCacheKeepsTheMapsUsedLastAndWhatIsNotItsOwn(@TempDir Path folder) throws IOException {
        Path imports = folder.resolve("imports");
        List<Path> old =
                new ArrayList<>(List.of(imports.resolve("notes"), imports.resolve("importing-" + new UUID(0, 0))));
        for (int number = 0; number < 6; number++) {
            old.add(imports.resolve("gh10-car1-" + Integer.toString(number).repeat(24)));
        }
        for (Path entry : old) {
            Files.createFile(Files.createDirectories(entry).resolve("edges"));
            Files.setLastModifiedTime(entry, FileTime.fromMillis(1000L * old.indexOf(entry)));
        }

        open(TinyTown.write(folder.resolve("town.osm"), 2), imports).close();

        assertThat(list(imports)).hasSize(6).contains(old.get(0)).containsAll(old.subList(4, 8));
    }

    @Test
    void anImportUnderTheRulesOfVersionOneIsNotLoaded(@TempDir Path folder) throws Exception {
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(map));
        Path old = Files.createDirectory(
                folder.resolve("gh11-car1-" + HexFormat.of().formatHex(digest, 0, 12)));

        open(map, folder).close();

        assertThat(list(folder)).hasSize(2);
        assertThat(old).isEmptyDirectory();
    }

    @Test
    void aMapIsImportedOnceAndAgainWhenItChanges(@TempDir Path folder) throws IOException {
        Path file = TinyTown.write(folder.resolve("town.osm"), 2);
        Path imports = folder.resolve("imports");
        open(file, imports).close();
        Path edges = list(imports).get(0).resolve("edges");
        Files.setLastModifiedTime(edges, FileTime.fromMillis(0));

        open(file, imports).close();
        assertThat(list(imports)).hasSize(1);
        assertThat(Files.getLastModifiedTime(edges)).isEqualTo(FileTime.fromMillis(0));

        Files.delete(edges);
        assertThatThrownBy(() -> open(file, imports)).hasMessageContaining("is damaged; delete that folder");

        open(TinyTown.write(file, 3), imports).close();
        assertThat(list(imports)).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "id,lat,lon", "<html/>", "<osm version='0.6'/>", "<osm><node id='1' lat='1' lo"})
    void aFileThatIsNoMapIsRefusedAndLeavesNothing(String content, @TempDir Path folder) throws IOException {
        assertRefused(Files.writeString(folder.resolve("bad.osm"), content), folder.resolve("imports"));
    }

    @Tag("public-data")
    @Test
    void aDownloadThatBrokeOffIsRefused(@TempDir Path folder) throws IOException {
        Path andorra = Path.of(System.getProperty("rebus.data", ""), "maps", "andorra.osm.pbf");
        byte[] whole = Files.readAllBytes(andorra);

        assertRefused(
                Files.write(folder.resolve("cut.osm.pbf"), Arrays.copyOf(whole, whole.length - 100)),
                folder.resolve("imports"));
    }

    @Test
    void aMissingMapOrAnUnusableCacheNamesItsSetting() {
        assertThatThrownBy(() -> open(map.resolveSibling("absent.pbf"), cache))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("travel.graphhopper.map", "absent.pbf");
        assertThatThrownBy(() -> open(map, map))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("travel.graphhopper.cache");
    }

    private static void assertRefused(Path file, Path imports) throws IOException {
        assertThatThrownBy(() -> open(file, imports))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(file + " cannot be imported");
        assertThat(list(imports)).isEmpty();
    }

    /** Some are at junctions, and some share a street. */
    private static List<Place> scatteredPlaces() {
        Random random = new Random(5);
        double width = (TinyTown.SIDE - 1) * TinyTown.BLOCK_DEGREES;
        List<Place> places = new ArrayList<>(List.of(place("corner", 0, 0), place("junction", 0.002, 0.008)));
        for (int pair = 0; pair < 20; pair++) {
            double lat = random.nextDouble(width - 0.0002);
            double lon = random.nextDouble(width - 0.0002);
            places.add(place(
                    "on junction " + pair,
                    TinyTown.BLOCK_DEGREES * (pair % 12),
                    TinyTown.BLOCK_DEGREES * random.nextInt(12)));
            places.add(place("house " + pair, lat, lon));
            places.add(place("next door " + pair, lat + 0.0002, lon + 0.0002));
        }
        return places;
    }

    private static RoadNetwork open(Path file, Path imports) throws IOException {
        return new GraphHopperSource()
                .open(Given.parameters(Map.of("map", file.toString(), "cache", imports.toString())));
    }

    private static TravelTimes square(RoadNetwork network, List<Place> places) throws IOException {
        return network.times(TravelQuery.of(places, places));
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        }
    }
}
