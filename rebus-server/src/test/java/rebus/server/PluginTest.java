package rebus.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rebus.core.Plugins;

class PluginTest extends WithDay {
    @Test
    void aTrialChangesNothingAndAdoptedWeightsLast() {
        String change = "{'settings': {'objectives.driving.weight': 10}}";
        double driving = term("driving");

        JsonNode trial = server.post("days/d/trials", change).ok();
        assertThat(trial.at("/tried/cost/terms/driving").doubleValue()).isGreaterThan(9 * driving);
        assertThat(term("driving")).isEqualTo(driving);

        server.patch("days/d/settings", change).ok();
        restart(UnaryOperator.identity());
        assertThat(term("driving")).isGreaterThan(9 * driving);
    }

    @Test
    void theSameSettingsAgainChangeNothingHoweverTheyAreSpelt() {
        for (String setting : List.of(
                "'objectives.driving.weight': 2.50",
                "'objectives.driving.weight': null",
                "'objectives.waiting.enabled': false",
                "'live.replanEvery': '600s'",
                "'live.leastGain': null",
                "'vehicles.van-1.objectives.driving.weight': '3.0'")) {
            String change = "{'settings': {" + setting + "}}";
            long revision = server.patch("days/d/settings", change).revision();

            Answer again = server.patch("days/d/settings", change);

            assertThat(again.header("Rebus-Changed")).as(setting).isEqualTo("false");
            assertThat(again.revision()).isEqualTo(revision);
        }
    }

    @Test
    void newPluginsAreLoadedAndABadJarLeavesTheRunningOnes(@TempDir Path jars) throws IOException {
        AtomicReference<Supplier<Plugins>> dropped = new AtomicReference<>(Plugins::installed);
        restart(options -> options.plugins(() -> dropped.get().get()));
        assertThat(term("levy")).isZero();

        dropped.set(PluginTest::withLevy);
        assertThat(Samples.texts(server.post("plugins/reload", "").ok(), "name"))
                .contains("levy");
        assertThat(term("levy")).isEqualTo(14);

        Files.writeString(jars.resolve("torn.jar"), "not a jar");
        dropped.set(() -> Plugins.load(jars));
        assertThat(server.post("plugins/reload", "").refused(422).get("detail").asText())
                .contains("torn.jar");
        dropped.set(() -> Plugins.installed().with(new TestPlugins.Tattler()));
        server.post("plugins/reload", "").refused(422);

        server.post("days/d/requests", Samples.booking("r3", 10)).ok();
        assertThat(term("levy")).isEqualTo(21);
    }

    @Test
    void aDayOpensWithAnAlertWhenItsPluginIsGone() {
        restart(options -> options.plugins(PluginTest::withLevy));
        server.put("days/levied", Samples.DAY).ok();
        JsonNode routes = server.get("days/levied/plan").ok().get("routes");

        restart(UnaryOperator.identity());

        assertThat(server.get("days/levied/plan").ok().get("routes")).isEqualTo(routes);
        assertThat(server.get("days/levied/alerts").ok().toString()).contains("plugin-gone", "levy");
        server.post("days/levied/requests", Samples.booking("r3", 10)).ok();
        server.patch("days/levied/settings", "{'settings': {'objectives.driving.weight': 2}}")
                .ok();
    }

    @Test
    void noCallCanNameAFileOrAHost() {
        restart(options -> options.plugins(PluginTest::withLevy));
        for (String key : List.of(
                "travel.source",
                "travel.osrm.url",
                "server.tiles",
                "objectives.levy.table",
                " objectives.levy.table ",
                "vehicles.van-1.objectives.levy.table")) {
            for (String call : List.of("PATCH", "POST")) {
                server.call(
                                call,
                                call.equals("POST") ? "days/d/trials" : "days/d/settings",
                                "{'settings': {'" + key + "': 'x'}}")
                        .refused(400);
            }
        }
        server.put("days/p?preset=..%2Fmine", Samples.DAY).refused(400);
        server.patch("days/d/settings", "{'settings': {'objectives.levy.amount': 1}}")
                .ok();
    }

    @Test
    void roadTimesAreFetchedOnceAndTheRoadsAreDrawn() {
        TestPlugins.Grid grid = new TestPlugins.Grid();
        UnaryOperator<Server.Builder> onRoads =
                options -> options.plugins(() -> Plugins.installed().with(grid))
                        .settings(Running.QUICK.with("travel.source", "grid"));
        restart(onRoads);
        server.put("days/roads", Samples.DAY).ok();
        grid.cells.set(0);
        server.post(
                        "days/roads/requests",
                        "{'id': 'r3', 'from': {'lat': 55.681, 'lon': 12.5}, 'to': 'oak', 'pickup': ['10:00', '10:30']}")
                .ok();
        assertThat(grid.cells.getAndSet(0)).isBetween(8, 10);
        JsonNode day = server.get("days/roads").ok();

        restart(onRoads);

        assertThat(server.get("days/roads").ok()).isEqualTo(day);
        assertThat(day.at("/travel/seconds")).hasSize(5);
        server.post("days/roads/requests", Samples.booking("r4", 12)).ok();
        assertThat(grid.cells).hasValue(0);
        assertThat(server.post("days/roads/paths", "{'legs': [['depot', 'elm']]}")
                        .ok()
                        .at("/paths/0")
                        .toString())
                .contains("[55.67,12.55]");
        assertThat(server.get("days/roads/exports/routes.geojson").ok().toString())
                .contains("[12.55,55.67]");
    }

    private static Plugins withLevy() {
        return Plugins.installed().with(new TestPlugins.Levy());
    }

    private double term(String name) {
        return server.get("days/d/plan").ok().at("/cost/terms/" + name).doubleValue();
    }
}
