package rebus.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import rebus.core.Plugins;
import rebus.core.Settings;
import rebus.server.http.Operation;

class AccessTest extends WithDay {
    @Test
    void withoutAValidTokenOnlyHealthAndTheDescriptionAnswer() {
        for (String token : List.of("", "wrong")) {
            restart(UnaryOperator.identity());
            assertThat(notRefused(server.as(token), "d", "van-1", 401))
                    .containsExactlyInAnyOrder("GET /health", "GET /openapi.json");
        }
        restart(UnaryOperator.identity());
        assertThat(server.as("").get("days/d/plan?token=" + server.token()).header("WWW-Authenticate"))
                .isEqualTo("Bearer");
        assertThat(server.as("").call("HEAD", "days/d/plan", "").status()).isEqualTo(405);
    }

    @Test
    void aViewerOnlyReads() {
        assertThat(notRefused(server.issue("{'role': 'viewer'}"), "d", "van-1", 403))
                .contains("GET /days/{day}/plan")
                .doesNotContain("GET /tokens")
                .filteredOn(line -> !line.startsWith("GET"))
                .containsExactly("POST /days/{day}/paths");
    }

    @Test
    void aDriverReachesOneRouteOfOneDay() {
        server.put("days/other", Samples.DAY).ok();
        Client driver = driverOf("van-1");
        List<String> anywhere = List.of("GET /health", "GET /openapi.json", "GET /me", "GET /display");
        List<String> ownDay = List.of("GET /days/{day}/events", "GET /days/{day}/clock", "POST /days/{day}/undo");
        String vehicle = "/days/{day}/vehicles/{vehicle}/";

        assertThat(notRefused(driver, "other", "van-1", 403)).containsExactlyInAnyOrderElementsOf(anywhere);
        assertThat(notRefused(driver, "d", "van-2", 403))
                .containsExactlyInAnyOrderElementsOf(Iterables.concat(anywhere, ownDay));
        assertThat(notRefused(driver, "d", "van-1", 403))
                .containsExactlyInAnyOrderElementsOf(Iterables.concat(
                        anywhere,
                        ownDay,
                        List.of(
                                "GET " + vehicle + "route",
                                "POST " + vehicle + "arrivals",
                                "POST " + vehicle + "no-shows")));
    }

    @Test
    void aDriverLearnsAndChangesNothingOfOtherRiders() {
        Client driver = driverOf("van-1");

        assertThat(driver.get("days/d/vehicles/van-1/route").text())
                .contains("Ada Lindgren", "12 Elm Street")
                .doesNotContain("Bo Madsen", "Oak Lane", "van-2");
        assertThat(driver.post("days/d/vehicles/van-1/arrivals", "{'kind': 'pickup', 'job': 'r2'}")
                        .refused(404)
                        .toString())
                .doesNotContain("van-2");
        driver.post("days/d/vehicles/van-1/no-shows", "{'job': 'r2'}").refused(404);
        assertThat(server.get("days/d/plan").revision()).isEqualTo(1);
    }

    @Test
    void aRevokedTokenIsRefusedAndItsStreamEnds() throws IOException {
        Client viewer = server.issue("{'role': 'viewer', 'label': 'Wall screen'}");
        assertThat(server.get("tokens").text()).contains("Wall screen").doesNotContain(viewer.token(), server.token());
        try (Events events = viewer.follow("d")) {
            events.next("opened");

            server.delete("tokens/" + viewer.get("me").ok().get("id").asText()).ok();
            server.post("days/d/requests", Samples.booking("r3", 10)).ok();

            assertThat(events.poll()).isEmpty();
        }
        viewer.get("days").refused(401);
    }

    @Test
    void theFirstLinkLastsAndALaterOneEndsWithItsServer() {
        List<String> tokens = new ArrayList<>();
        for (int start = 0; start < 2; start++) {
            try (Server unattended = Running.builder(Storage.sqlite(folder)).start()) {
                assertThat(unattended.consoleLink()).startsWith("http://127.0.0.1:");
                tokens.add(unattended.consoleLink().replaceFirst(".*#token=", ""));
                new Client(unattended.url(), tokens.get(start)).get("tokens").ok();
            }
        }

        server.as(tokens.get(0)).get("tokens").ok();
        server.as(tokens.get(1)).get("tokens").refused(401);
    }

    @Test
    void thePolicyNamesNoHostButTheOperatorsTiles() {
        assertThat(server.as("").get("/console/vendor/preact.js").header("Content-Security-Policy"))
                .contains("default-src 'none'")
                .doesNotContain("http", "unsafe", "*");

        restart(options ->
                options.settings(Running.QUICK.with("server.tiles", "https://{s}.tiles.example.org/{z}/{x}/{y}.png")));

        assertThat(server.get("/health").header("Content-Security-Policy"))
                .contains("img-src 'self' data: https://*.tiles.example.org;");
        assertThat(server.get("me").ok().at("/tiles/template").asText()).startsWith("https://{s}.tiles");
        assertThatThrownBy(() -> restart(
                        options -> options.settings(Settings.none().with("server.tiles", "https://a; b/{z}/{x}/{y}"))))
                .hasMessageContaining("server.tiles");
    }

    @Test
    void onlyTheConsolesOwnFilesAreServed() {
        Client anybody = server.as("");
        for (String library :
                List.of("preact.js", "preact-hooks.js", "leaflet.js", "leaflet.css", "images/layers.png")) {
            assertThat(anybody.get("/console/vendor/" + library).status())
                    .as(library)
                    .isEqualTo(200);
        }
        assertThat(anybody.get("/console/vendor/preact-hooks.js").text()).contains("\"./preact.js\"");
        for (String outside : List.of(
                "..%2Fmodule-info.class",
                "..%2Frebus%2Fserver%2Froutes%2Fopenapi.yaml", "vendor/images/..%2Fleaflet.js")) {
            assertThat(anybody.get("/console/" + outside).status()).as(outside).isIn(400, 404);
        }
    }

    @Test
    void logsAndMetricsHoldNoRidersDataOrTokens() {
        restart(options -> options.plugins(() -> Plugins.installed().with(new TestPlugins.Tattler())));
        String log = Log.during(() -> {
            server.get("days/Lindgren/requests/Lindgren").refused(404);
            server.get("/Lindgren").refused(404);
            server.put("days/Lindgren", Samples.DAY).refused(502);
        });

        assertThat(log)
                .contains("PUT /api/v1/days/{day}: incident", "Tattler")
                .doesNotContain("Lindgren", "Elm", server.token());
        assertThat(server.get("/metrics").text())
                .contains("rebus_calls_seconds_count{method=\"PUT\",path=\"/api/v1/days/{day}\",status=\"502\"} 1")
                .doesNotContain("Lindgren", server.token());
    }

    /** The operations that do not answer with this refusal. */
    private List<String> notRefused(Client client, String day, String vehicle, int refusal) {
        return server.operations().stream()
                .filter(operation -> {
                    String path = operation
                            .path()
                            .replace("{day}", day)
                            .replace("{vehicle}", vehicle)
                            .replaceAll("\\{\\w+}", "x");
                    // A faulty id ends an event stream before it begins.
                    HttpRequest.Builder request = client.request(path).header("Last-Event-ID", "x");
                    request.method(operation.method(), HttpRequest.BodyPublishers.noBody());
                    // There are more operations than one may call at once without a token.
                    AtomicInteger status = new AtomicInteger();
                    Await.until(() ->
                            status.updateAndGet(last -> client.send(request).status()) != 429);
                    return status.get() != refusal;
                })
                .map(operation -> operation.method() + " " + operation.path().replace(Operation.API, ""))
                .toList();
    }
}
