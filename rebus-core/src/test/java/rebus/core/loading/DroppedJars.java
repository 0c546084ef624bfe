package rebus.core.loading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import rebus.api.day.Coordinates;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.Window;
import rebus.core.LoadedPlugin;
import rebus.core.Plugins;

/** A plugin folder, and the means to fill it. */
abstract class DroppedJars {
    static final String TOLL = Jar.term("acme.Toll", "toll", "\"Tolls\"");

    @TempDir
    Path scratch;

    @TempDir
    Path folder;

    Jar compile(String... sources) throws IOException {
        return Jar.compile(scratch, List.of(), sources);
    }

    Jar toll() throws IOException {
        return compile(TOLL).listing("acme.Toll");
    }

    static String moduleOfToll(String requires) {
        return "module acme { requires rebus.api; " + requires
                + " provides rebus.api.plugin.CostTerm with acme.Toll; }";
    }

    /** A library whose one method gives its version. */
    static String rates(String version) {
        return "package rates; public class Rates { public static String version() { return \"" + version + "\"; } }";
    }

    /** One ride of about eleven kilometres. */
    static Day oneRider() {
        Place town = Place.builder("town").coordinates(new Coordinates(55, 12)).build();
        Place farm =
                Place.builder("farm").coordinates(new Coordinates(55.1, 12)).build();
        Window morning = Window.of("08:00", "12:00");
        return Day.builder()
                .places(List.of(town, farm))
                .vehicles(List.of(FleetVehicle.builder("van", town, town)
                        .shifts(List.of(morning))
                        .layouts(List.of(Load.of("seat", 1)))
                        .build()))
                .requests(List.of(
                        Request.builder("ann", town, farm).pickup(morning).build()))
                .build();
    }

    LoadedPlugin loadOne() {
        List<LoadedPlugin> loaded = Plugins.load(folder).list();
        assertThat(loaded).hasSize(1);
        return loaded.get(0);
    }
}
