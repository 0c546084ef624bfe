package rebus.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import rebus.core.Plugins;

class StuckPluginTest extends WithDay {
    private final TestPlugins.Spinner spinner = new TestPlugins.Spinner();

    @BeforeEach
    void load() {
        restart(options -> options.plugins(() -> Plugins.installed().with(spinner))
                .settings(Running.QUICK.with("server.pluginTimeout", "0.3s")));
        server.put("days/s", Samples.DAY).ok();
    }

    @AfterEach
    void release() {
        spinner.released = true;
    }

    @Test
    void aCommandIsGivenUpAndTheDayGoesOn() {
        server.get("/health").ok();

        assertGivenUp(() -> server.post("days/s/requests", Samples.booking("trap", 10)));

        assertThat(server.as("").get("/health").refused(503).get("plugins").toString())
                .contains("spinner");
        assertThat(server.post("days/s/requests", Samples.booking("r3", 10)).revision())
                .isEqualTo(2);

        spinner.released = true;
        Await.until(() -> server.post("plugins/reload", "").status() == 200
                && server.get("/health").status() == 200);
        server.get("days/s/requests/trap").refused(404);
    }

    @Test
    void soIsAnyOtherCallAndThePluginCanBeSwitchedOff() {
        server.delete("days/s/requests/r2").ok();
        spinner.hangsInAll = true;

        assertGivenUp(() -> server.post("days/s/quotes", Samples.booking("r3", 10)));
        assertGivenUp(() -> server.post("days/s/replan", ""));
        assertGivenUp(() -> server.post("days/s/trials", "{'settings': {'objectives.driving.weight': 2}}"));
        assertGivenUp(() -> server.put("days/new", Samples.DAY));

        server.patch("days/s/settings", "{'settings': {'objectives.spinner.enabled': false}}")
                .ok();
        server.post("days/s/replan", "").ok();
        server.get("days/s/board").ok();
    }

    @Test
    void soIsASearchInTheBackground() {
        server.patch("days/s/settings", "{'settings': {'live.replanEvery': '0.1s'}}")
                .ok();

        String log = Log.during(() -> {
            spinner.hangsInAll = true;
            Await.until(() -> server.get("/metrics").text().contains("rebus_background_failures_total 1"));
        });

        assertThat(log).contains("spinner", "given up");
        assertThat(server.get("/health").refused(503).get("detail").asText()).contains("spinner");
    }

    private static void assertGivenUp(Supplier<Answer> call) {
        Log.during(() -> assertThat(call.get().refused(502).get("detail").asText())
                .contains("spinner", "did not return within 0.3s", "nothing was changed"));
    }
}
