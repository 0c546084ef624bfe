package rebus.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import rebus.core.Settings;

/**
 * An empty server on the afternoon of Sunday 28 February 2027, whose clock the test sets. Its map is one straight road,
 * so distances can be counted by hand: the yard is at 0 km, number 10 at 1 km, number 20 at 2 km, the dialysis centre at 4
 * km and the library at 5 km.
 */
@Tag("browser")
abstract class InAgency {
    private static final double KM_PER_DEGREE = 111.19493;

    static Office office;
    static Screen screen;
    private static volatile Instant now;

    private static final class SetClock extends Clock {
        @Override
        public Instant instant() {
            return now;
        }

        @Override
        public ZoneId getZone() {
            return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
            return Clock.fixed(now, zone);
        }
    }

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        setClock("2027-02-28", "15:00");
        Path map = Files.writeString(
                folder.resolve("town.osm"),
                "<osm version='0.6'>"
                        + node(1, 0, "name=Council Yard")
                        + node(2, 1, "addr:housenumber=10", "addr:street=Mølle Road")
                        + node(3, 2, "addr:housenumber=20", "addr:street=Mølle Road")
                        + node(4, 4, "name=Fairview Dialysis Centre")
                        + node(5, 5, "name=Bibliothèque Centrale")
                        + "<way id='1'><nd ref='1'/><nd ref='2'/><nd ref='3'/><nd ref='4'/><nd ref='5'/>"
                        + "<tag k='highway' v='secondary'/><tag k='name' v='Mølle Road'/></way></osm>");
        Settings settings = Settings.none()
                .with("travel.source", "graphhopper")
                .with("travel.graphhopper.map", map.toString())
                .with("travel.graphhopper.cache", folder.resolve("cache").toString());
        office = new Office(folder, settings, new SetClock());
        screen = new Screen();
    }

    private static String node(int id, int km, String... tags) {
        StringBuilder node = new StringBuilder(
                String.format(Locale.ROOT, "<node id='%d' lat='%.7f' lon='1'>", id, 1 + km / KM_PER_DEGREE));
        for (String tag : tags) {
            node.append("<tag k='").append(tag.replace("=", "' v='")).append("'/>");
        }
        return node + "</node>";
    }

    @AfterAll
    static void stop() {
        if (screen != null) {
            screen.close();
        }
        if (office != null) {
            office.close();
        }
    }

    @AfterEach
    void noScriptFailed() {
        assertThat(screen.errors()).isEmpty();
    }

    static void setClock(String date, String time) {
        now = Instant.parse(date + "T" + time + ":00Z");
    }

    /** With single quotes for double ones, in the body and in the answer. */
    static String api(String method, String path, String body) {
        return new String(office.callApi(method, path, body.replace('\'', '"')), UTF_8)
                .replace('"', '\'')
                .replaceAll("(?<=[:,\\[{])\\s+|\\s+(?=[]}])", "");
    }

    static void save() {
        screen.press("Save");
        screen.seesNo("dialog");
    }
}
