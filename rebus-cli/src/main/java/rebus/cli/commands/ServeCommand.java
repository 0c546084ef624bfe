package rebus.cli.commands;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rebus.cli.terminal.Terminal;
import rebus.server.Server;

@Command(
        name = "serve",
        description = "Run live days, with the HTTP API and the console.",
        footer = "%nREBUS_TOKEN sets the dispatcher's token. Without it, the printed link holds one.",
        sortOptions = false)
final class ServeCommand implements Callable<Integer> {
    private static final int PAUSE_MILLIS = 100;

    /** Libraries log a lot, and Jetty's warnings quote paths, which hold riders' ids. JAVA_OPTS can change any of these. */
    private static final Map<String, String> LOGGING = Map.of(
            "defaultLogLevel", "error",
            "log.rebus", "info",
            "log.io.javalin", "off",
            "log.com.zaxxer", "off",
            "showDateTime", "true",
            "dateTimeFormat", "yyyy-MM-dd'T'HH:mm:ssXXX",
            "showThreadName", "false",
            "showLogName", "false");

    private final Invocation invocation;

    @Option(names = "--port", paramLabel = "N", description = "Default: 8080. 0 takes a free one.")
    int port = 8080;

    @Option(names = "--host", paramLabel = "ADDRESS", description = "The address to listen on. Default: 127.0.0.1.")
    String host = "127.0.0.1";

    @Option(names = "--data", paramLabel = "DIR", description = "Where SQLite keeps the days. Default: rebus-data.")
    Path data = Path.of("rebus-data");

    @Option(
            names = "--database",
            paramLabel = "JDBC_URL",
            description = "A PostgreSQL database to use instead. Default: REBUS_DATABASE, which keeps a password out of"
                    + " the list of processes.")
    @Nullable
    String database;

    @Mixin
    SettingsOptions settings;

    ServeCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() throws InterruptedException, UnknownHostException {
        quietenLibraries();
        Optional<String> token = environment("REBUS_TOKEN");
        Optional<String> url = Optional.ofNullable(database).or(() -> environment("REBUS_DATABASE"));
        try (Server server = Server.builder()
                .host(host)
                .port(port)
                .data(data)
                .database(url.orElse(null))
                .token(token.orElse(null))
                .product(invocation.product())
                .plugins(settings::loadPlugins)
                .defaultPreset(invocation.defaultPreset())
                .preset(settings.preset)
                .settings(settings.overrides())
                .start()) {
            BooleanSupplier interrupted = invocation.interruption().watch();
            announce(
                    server,
                    token.isPresent(),
                    url.isPresent() ? "PostgreSQL" : data.toAbsolutePath().toString());
            while (!interrupted.getAsBoolean()) {
                Thread.sleep(PAUSE_MILLIS);
            }
        }
        return ExitStatus.DONE;
    }

    static void quietenLibraries() {
        LOGGING.forEach((key, value) -> System.getProperties().putIfAbsent("org.slf4j.simpleLogger." + key, value));
    }

    private void announce(Server server, boolean tokenGiven, String storage) throws UnknownHostException {
        Terminal terminal = invocation.terminal();
        terminal.say("Open the console: " + server.consoleLink());
        if (tokenGiven) {
            terminal.say("It asks for the token in REBUS_TOKEN.");
        } else if (server.isLinkLasting()) {
            terminal.say(
                    "Keep this link to yourself, and keep it: it holds the dispatcher's token, which is shown only now.");
        } else {
            terminal.say("This link works until the server stops. Tokens issued earlier still work too.");
        }
        terminal.say("Days are stored in " + storage + ". Ctrl-C stops the server.");
        if (!InetAddress.getByName(host).isLoopbackAddress()) {
            terminal.warn("Listening on " + host + " without TLS. Let only a proxy with TLS reach it.");
        }
        terminal.verbatim().flush();
    }

    static Optional<String> environment(String name) {
        return Optional.ofNullable(System.getenv(name)).map(String::strip).filter(value -> !value.isEmpty());
    }
}
