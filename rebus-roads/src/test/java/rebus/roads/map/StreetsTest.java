package rebus.roads.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rebus.api.BadInputException;
import rebus.api.day.Coordinates;
import rebus.api.plugin.StreetMap;
import rebus.api.plugin.StreetMap.Address;
import rebus.api.plugin.StreetMap.Feature;
import rebus.roads.Given;
import rebus.roads.osrm.OsrmSource;

class StreetsTest {
    private static Path map;
    private static StreetMap streets;

    @BeforeAll
    static void draw(@TempDir Path folder) throws IOException {
        Sketch town = new Sketch();
        town.node("0,500", "place=village", "name=Ashby");
        town.node("9000,500", "place=village", "name=Berwick");
        town.way("0,0 200,0", "name=Mølleå Road");
        town.way("400,0 200,0", "name=Mølleå Road");
        town.way("9000,0 9100,0 9200,0", "name=Mølleå Road");
        town.way("0,0 0,300", "name=Rue de l&apos;Église", "highway=primary");
        town.way("200,0 200,50", "highway=service");
        town.node("100,20", "addr:housenumber=12;14", "addr:street=Mølleå Road", "addr:postcode=4711");
        town.line(
                "300,20 340,20 340,60 300,60 300,20",
                "building=yes",
                "name=Fairview Dialysis",
                "old_name=Kidney Unit",
                "addr:housenumber=30",
                "addr:street=Mølleå Road");
        int grounds = town.line("-100,100 -60,100 -60,140 -100,140 -100,100");
        town.relation("way", grounds, "outer", "type=multipolygon", "amenity=hospital", "name=County Hospital");
        int house = town.node("20,200", "addr:housenumber=7");
        town.relation("node", house, "house", "type=associatedStreet", "name=Rue de l&apos;Église");
        town.node("9000,20", "addr:housenumber=101", "addr:street=Mølleå Road");
        town.node("9200,20", "addr:housenumber=109", "addr:street=Mølleå Road");
        town.line("9000,20 9200,20", "addr:interpolation=odd");
        map = town.write(folder.resolve("town.osm"));
        streets = open(map, folder.resolve("cache"));
    }

    private static StreetMap open(Path file, Path cache) throws IOException {
        return new GraphHopperSource()
                .openStreets(Given.parameters(Map.of("map", file.toString(), "cache", cache.toString())))
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mollea road 14      | Mølleå Road 14    | Ashby   | 100  | 20
            MOLELA 12           | Mølleå Road 12    | Ashby   | 100  | 20
            mollea road berwick | Mølleå Road       | Berwick | 9100 | 0
            mollea road ashby   | Mølleå Road       | Ashby   | 200  | 0
            fairv               | Fairview Dialysis | Ashby   | 320  | 40
            dailysis            | Fairview Dialysis | Ashby   | 320  | 40
            kidney              | Fairview Dialysis | Ashby   | 320  | 40
            county hopsit       | County Hospital   | Ashby   | -80  | 120
            7 rue de leglise    | Rue de l'Église 7 | Ashby   | 20   | 200
            103 mollea          | Mølleå Road 103   | Berwick | 9050 | 20
            berwi               | Berwick           | ''      | 9000 | 500
            """)
    void itFindsHousesPlacesStreetsAndTowns(String typed, String title, String town, int east, int north) {
        Address best = streets.find(typed, 5).get(0);

        assertThat(best.name().isEmpty() ? best.line() : best.name()).isEqualTo(title);
        assertThat(best.town()).isEqualTo(town);
        assertThat(best.point().lat() * Sketch.METRES_PER_DEGREE).isCloseTo(north, within(1.0));
        assertThat(best.point().lon() * Sketch.METRES_PER_DEGREE).isCloseTo(east, within(1.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "*", "words:*", "quarry~2 AND (", "\u0000\ud800"})
    void signsAreNoSyntax(String typed) {
        assertThat(streets.find(typed, 5)).isEmpty();
    }

    @Test
    void aViewHasItsStreetsJoinedAndAWideOneOnlyTheLargeOnes() {
        assertThat(features("-50,-50", "500,400"))
                .extracting(
                        Feature::category,
                        Feature::name,
                        feature -> feature.points().size())
                .containsExactly(
                        tuple(Feature.Category.MAIN, "Rue de l'Église", 2),
                        tuple(Feature.Category.LOCAL, "Mølleå Road", 3),
                        tuple(Feature.Category.SERVICE, "", 2));
        assertThat(features("-50000,-50000", "50000,50000"))
                .extracting(Feature::name)
                .containsExactly("Ashby", "Berwick", "Rue de l'Église");
        assertThat(streets.credit()).contains("OpenStreetMap");
    }

    private static List<Feature> features(String southWest, String northEast) {
        return streets.features(new StreetMap.Area(point(southWest), point(northEast)));
    }

    private static Coordinates point(String metres) {
        return Sketch.at(metres).coordinates().orElseThrow();
    }

    @Test
    void anOsrmServerHasStreetsOnlyWithAnExtract(@TempDir Path cache) throws IOException {
        assertThat(new OsrmSource().openStreets(Given.parameters(Map.of()))).isEmpty();
        assertThat(new OsrmSource()
                        .openStreets(Given.parameters(Map.of("map", map.toString(), "cache", cache.toString())))
                        .orElseThrow()
                        .find("fairview", 5))
                .hasSize(1);
    }

    @Test
    void aBadExtractOrADamagedImportSaysWhatToDo(@TempDir Path folder) throws IOException {
        Path cache = folder.resolve("cache");
        Path cutOff = Files.writeString(
                folder.resolve("half.osm"), Files.readString(map).substring(0, 900));
        assertThatThrownBy(() -> open(cutOff, cache))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("travel.graphhopper.map", "half.osm");
        assertThat(cache).isEmptyDirectory();

        open(map, cache);
        try (Stream<Path> files = Files.walk(cache)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                byte[] content = Files.readAllBytes(file);
                content[content.length / 2]++;
                Files.write(file, content);
            }
        }
        assertThatThrownBy(() -> open(map, cache)).hasMessageContaining("delete that folder");
    }
}
