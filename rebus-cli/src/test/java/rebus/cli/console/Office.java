package rebus.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.Clock;
import java.util.Optional;
import rebus.api.day.Day;
import rebus.api.day.StopKind;
import rebus.api.plan.Plan;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.Parameter;
import rebus.core.Plugins;
import rebus.core.Settings;
import rebus.io.DayFile;
import rebus.io.PlanFile;
import rebus.server.Server;

/** A real server, and what it holds of the day {@code test}, read past the console. */
final class Office implements AutoCloseable {
    static final String TOKEN = "console-test-token";
    private static final String DAY = "/api/v1/days/test";

    private final Path folder;
    private final Settings settings;
    private final Clock clock;
    private Server server;

    /** A plugin that the console has never heard of. */
    private static final class Washing extends DeclaredPlugin implements CostTerm {
        private static final Parameter<Double> PRICE = Parameter.number("perWash", 0, "What it costs to wash one");

        Washing() {
            super("washing", "Each vehicle that goes out is washed.", PRICE);
        }

        @Override
        public void bind(CostContext context) {
            double price = context.get(PRICE);
            context.useCost(vehicle -> price);
        }
    }

    Office(Path folder) {
        this(folder, Settings.none(), Clock.systemUTC());
    }

    Office(Path folder, Settings settings, Clock clock) {
        this.folder = folder;
        this.settings = settings;
        this.clock = clock;
        server = start(0);
    }

    private Server start(int port) {
        return Server.builder()
                .port(port)
                .data(folder)
                .token(TOKEN)
                .plugins(() -> Plugins.installed().with(new Washing()))
                .clock(clock)
                .settings(settings.with("search.time", "0.2s")
                        .with("server.firstSearch", "0s")
                        .with("live.replanEvery", "0s"))
                .start();
    }

    /** Leaves the database as a standby would that got no write after a revision. */
    void loseChangesAfter(long revision) throws Exception {
        Office.class
                .getModule()
                .addReads(ModuleLayer.boot().findModule("java.sql").orElseThrow());
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("rebus.db"));
                Statement statement = database.createStatement()) {
            statement.execute("DELETE FROM entries WHERE revision > " + revision);
        }
    }

    /** Stops the server, and starts it again at the same address afterwards. */
    void whileDown(Runnable work) {
        int port = URI.create(server.url()).getPort();
        server.close();
        try {
            work.run();
        } finally {
            server = start(port);
        }
    }

    String url() {
        return server.url();
    }

    String link() {
        return url() + "/#token=" + TOKEN;
    }

    /** Makes the day afresh, with its clock at six. */
    void openDay() throws IOException {
        send("DELETE", DAY, "").disconnect();
        try (InputStream file = Office.class.getResourceAsStream("day.json")) {
            call("PUT", "", new String(file.readAllBytes(), UTF_8));
        }
        setClock("06:00");
    }

    void setClock(String time) {
        call("PUT", "/clock", "{\"time\": \"" + time + "\"}");
    }

    Plan plan() {
        return PlanFile.read(call("GET", "/plan", ""), "plan");
    }

    Day day() {
        return DayFile.read(call("GET", "", ""), "day").day();
    }

    Optional<String> vehicleOf(String job) {
        return plan().routes().stream()
                .filter(route ->
                        route.stops().stream().anyMatch(stop -> stop.job().equals(Optional.of(job))))
                .map(Route::vehicle)
                .findFirst();
    }

    Stop stop(StopKind kind, String job) {
        return plan().routes().stream()
                .flatMap(route -> route.stops().stream())
                .filter(stop -> stop.kind() == kind && stop.job().equals(Optional.of(job)))
                .findFirst()
                .orElseThrow();
    }

    /** A call below the day's path that must succeed. */
    byte[] call(String method, String path, String body) {
        return callApi(method, "/days/test" + path, body);
    }

    /** The same below the API's root. */
    byte[] callApi(String method, String path, String body) {
        try {
            HttpURLConnection answer = send(method, "/api/v1" + path, body);
            assertThat(answer.getResponseCode()).as("%s %s", method, path).isLessThan(300);
            try (InputStream content = answer.getInputStream()) {
                return content.readAllBytes();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private HttpURLConnection send(String method, String path, String body) throws IOException {
        var connection = (HttpURLConnection) URI.create(url() + path).toURL().openConnection();
        connection.setRequestMethod(method);
        connection.setRequestProperty("Authorization", "Bearer " + TOKEN);
        connection.setRequestProperty("Content-Type", "application/json");
        if (!body.isEmpty()) {
            connection.setDoOutput(true);
            connection.getOutputStream().write(body.getBytes(UTF_8));
        }
        connection.getResponseCode();
        return connection;
    }

    @Override
    public void close() {
        server.close();
    }
}
