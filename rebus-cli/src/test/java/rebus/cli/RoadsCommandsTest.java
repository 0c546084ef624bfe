package rebus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rebus.cli.Ran.rebus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rebus.api.day.Day;
import rebus.io.DayFile;

/** A depot and a home lie 1.1 km apart, but the only road between them goes round a bay, and is three times as long. */
class RoadsCommandsTest {
    private static final String BAY = """
            <osm version="0.6">
              <node id="1" lat="0.01" lon="10.00"/> <node id="2" lat="0.02" lon="10.00"/>
              <node id="3" lat="0.02" lon="10.01"/> <node id="4" lat="0.01" lon="10.01"/>
              <way id="1">
                <nd ref="1"/> <nd ref="2"/> <nd ref="3"/> <nd ref="4"/>
                <tag k="highway" v="residential"/> <tag k="maxspeed" v="40"/>
              </way>
            </osm>
            """;
    private static final String DAY = """
            {"format": 1,
             "places": [{"id": "depot", "lat": 0.01, "lon": 10.00}, {"id": "home", "lat": 0.01, "lon": 10.01}],
             "vehicles": [{"id": "van", "start": "depot", "end": "depot", "shifts": [["7:00", "15:00"]], "layouts": [{"seat": 4}]}],
             "requests": [%s]}
            """;
    private static final String REQUEST = """
            {"id": "r1", "from": "home", "to": "depot", "pickup": ["8:00", "8:00"]}""";

    private static Path folder;
    private static Path config;
    private static Path day;
    private static Path plan;

    @BeforeAll
    static void planOnRoads(@TempDir Path temporary) throws IOException {
        folder = temporary;
        String settings = "travel.source=graphhopper\ntravel.graphhopper.map=" + write("bay.osm", BAY)
                + "\ntravel.graphhopper.cache=" + folder.resolve("cache");
        config = write("roads.properties", settings.replace('\\', '/'));
        day = write("day.json", DAY.formatted(REQUEST));
        plan = folder.resolve("plan.json");
        rebus("plan", day, "--config", config, "--time", 0, "--out", plan, "--geojson", folder.resolve("r.geojson"))
                .done();
    }

    @Test
    void thePlanIsTimedAndDrawnAlongTheRoad() {
        // 3,336 m at 10 m/s.
        assertThat(plan).content().contains("08:05:33.600").doesNotContain("graphhopper", "bay.osm");
        assertThat(folder.resolve("r.geojson")).content().containsPattern("10\\.01, ?0\\.02");
    }

    @Test
    void checkAndExplainNeedTheRoadsToo() {
        assertThat(rebus("check", day, plan).refused()).contains("travel.source");
        assertThat(rebus("explain", day, plan, "r1").refused()).contains("travel.source");
        assertThat(rebus("check", day, plan, "--config", config).done()).contains("6.67");
        assertThat(rebus("explain", day, plan, "r1", "--config", config).done()).contains("08:05");
    }

    @Test
    void importStoresTheMatrix() throws IOException {
        Path bookings = write("bookings.csv", """
                Trip ID,Pickup Time,Pickup Lat,Pickup Lon,Dropoff Lat,Dropoff Lon
                r1,8:00,0.01,10.01,0.01,10.00
                """);
        Path stored = folder.resolve("stored.json");

        rebus(
                        "import",
                        bookings,
                        "--fleet",
                        write("fleet.json", DAY.formatted("")),
                        "--config",
                        config,
                        "--out",
                        stored)
                .done();

        Day read = DayFile.read(stored).day();
        int from = read.places().indexOf(read.requests().get(0).from());
        int to = read.places().indexOf(read.requests().get(0).to());
        assertThat(read.travel().between(read.places()).metres(from, to)).isCloseTo(3336, within(1.0));
    }

    @Test
    void aRiderWithSwappedCoordinatesIsUnservedAndNamed() throws IOException {
        String swapped =
                DAY.formatted(REQUEST).replace("\"lat\": 0.01, \"lon\": 10.01", "\"lat\": 10.01, \"lon\": 0.01");

        Ran ran = rebus("plan", write("swapped.json", swapped), "--config", config, "--time", 0);

        assertThat(ran.status()).isZero();
        assertThat(ran.out()).contains("no way from depot to home");
        assertThat(ran.err()).contains("warning: place \"home\", the pickup of \"r1\": there is no road within 500 m");
    }

    private static Path write(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }
}
