package rebus.server;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;
import rebus.api.Product;
import rebus.core.Plugins;
import rebus.core.Roads;
import rebus.core.Settings;
import rebus.io.sheets.ImportSettings;
import rebus.server.access.Role;
import rebus.server.access.Tokens;
import rebus.server.agency.Agency;
import rebus.server.console.Assets;
import rebus.server.days.BackgroundTasks;
import rebus.server.days.Days;
import rebus.server.days.PluginSetup;
import rebus.server.http.AccessCheck;
import rebus.server.http.Listener;
import rebus.server.http.Operation;
import rebus.server.monitoring.Metrics;
import rebus.server.monitoring.PluginWatchdog;
import rebus.server.routes.Api;
import rebus.server.settings.ServerSettings;
import rebus.server.storage.Database;

/**
 * A running server: the HTTP API and the console, over days in SQLite or PostgreSQL. Its threads keep the program alive
 * until it is closed.
 *
 * <pre>{@code
 * Server server = Server.builder().data(Path.of("rebus-data")).start();
 * System.out.println(server.consoleLink());
 * }</pre>
 */
public final class Server implements AutoCloseable {
    /** What a header can carry unchanged. */
    private static final Pattern TOKEN = Pattern.compile("[!-~]([ -~]{0,1000}[!-~])?");

    private final Deque<Runnable> closing = new ArrayDeque<>();
    private volatile boolean stopping;
    private String url = "";
    private List<Operation> operations = List.of();
    private Optional<String> linkToken = Optional.empty();
    private boolean tokenLasts = true;

    private Server() {}

    /** By default: loopback, port 8080, SQLite in {@code rebus-data}, the installed plugins and the default preset. */
    public static Builder builder() {
        return new Builder();
    }

    private void start(Builder options) {
        Settings overrides = options.settings
                .declaring(ServerSettings.SECTION, ServerSettings.PARAMETERS)
                .declaring(ImportSettings.SECTION, ImportSettings.PARAMETERS);
        PluginSetup pluginSetup = new PluginSetup(
                options.plugins.get(), options.defaultPreset, Optional.ofNullable(options.preset), overrides);
        Duration searchTime = pluginSetup.planner().searchTime();
        Settings settings = pluginSetup.settings();
        ServerSettings own = ServerSettings.of(settings);

        Roads roads = Roads.of(pluginSetup.plugins(), settings);
        closing.push(roads::close);
        Database database = options.database == null ? Database.inFolder(options.data) : Database.at(options.database);
        closing.push(database::close);
        Tokens tokens = new Tokens(database.tokens(), options.clock);
        Optional.ofNullable(options.token).ifPresent(tokens::admitOperator);
        PluginWatchdog watchdog = new PluginWatchdog(own.pluginTimeout());
        closing.push(watchdog::close);
        Days days = new Days(database.store(), options.clock, watchdog, pluginSetup);
        Metrics metrics = new Metrics();
        BackgroundTasks background = new BackgroundTasks(days, watchdog, searchTime, metrics.registry());
        closing.push(background::close);

        Agency agency = new Agency(database, days, roads, options.clock);
        closing.push(agency::close);
        AccessCheck access = new AccessCheck(tokens, own.callsPerSecond());
        List<Operation> operations = new ArrayList<>(Assets.operations(options.product));
        operations.addAll(Api.operations(new Api.Parts(
                database,
                days,
                agency,
                tokens,
                access,
                metrics,
                watchdog,
                roads,
                options.plugins,
                own,
                options.product,
                searchTime,
                () -> stopping)));
        Listener listener = new Listener(operations, access, metrics, Assets.policy(own.tiles()));
        closing.push(listener::close);
        url = url(options.host, listener.listen(options.host, options.port));
        this.operations = List.copyOf(operations);
        if (options.token == null) {
            makeToken(tokens);
        }
        background.start();
        agency.start();
    }

    /** The first is kept. Only its hash is, so each later start makes one for its own link. */
    private void makeToken(Tokens tokens) {
        tokenLasts = tokens.list().stream().noneMatch(grant -> grant.role() == Role.DISPATCHER);
        linkToken = Optional.of(
                tokenLasts
                        ? tokens.issue(Role.DISPATCHER, "Operator (first start)", null, null)
                                .secret()
                        : tokens.issueForThisRun("Operator (until the server stops)"));
    }

    private static String url(String host, int port) {
        String shown = host.equals("0.0.0.0") || host.equals("::") ? "127.0.0.1" : host;
        return "http://" + (shown.contains(":") && !shown.startsWith("[") ? "[" + shown + "]" : shown) + ":" + port;
    }

    /** Where it listens, such as {@code http://127.0.0.1:8080}. */
    public String url() {
        return url;
    }

    /** Opens the console as a dispatcher. A token that the operator gave is left out of it. */
    public String consoleLink() {
        return url + "/" + linkToken.map(token -> "#token=" + token).orElse("");
    }

    /** Whether the token of the {@link #consoleLink} will still be valid after a restart. */
    public boolean isLinkLasting() {
        return tokenLasts;
    }

    List<Operation> operations() {
        return operations;
    }

    /** Stops it. All that it has acknowledged is stored already. */
    @Override
    public synchronized void close() {
        stopping = true;
        while (!closing.isEmpty()) {
            closing.pop().run();
        }
    }

    /** The operator's choices. */
    public static final class Builder {
        private String host = "127.0.0.1";
        private int port = 8080;
        private Path data = Path.of("rebus-data");
        private @Nullable String database;
        private @Nullable String token;
        private Supplier<Plugins> plugins = Plugins::installed;
        private String defaultPreset = "default";
        private @Nullable String preset;
        private Settings settings = Settings.none();
        private Product product = Product.REBUS;
        private Clock clock = Clock.systemUTC();

        private Builder() {}

        /** The address to listen on. The server speaks plain HTTP, so put a proxy with TLS before any other than loopback. */
        public Builder host(String host) {
            if (host.isBlank()) {
                throw new BadInputException("host", "this is empty; give an address, such as 127.0.0.1");
            }
            this.host = host;
            return this;
        }

        /** The port; 0 takes a free one. */
        public Builder port(int port) {
            if (port < 0 || port > 65_535) {
                throw new BadInputException("port", port + " is out of range; give 1 to 65535, or 0 for a free one");
            }
            this.port = port;
            return this;
        }

        /** The folder of the SQLite database. It is made if need be. */
        public Builder data(Path folder) {
            this.data = folder;
            return this;
        }

        /** The JDBC URL of a PostgreSQL database, which takes the place of SQLite. Several servers may share it. */
        public Builder database(@Nullable String url) {
            this.database = url;
            return this;
        }

        /** A dispatcher's token of the operator's choosing. Without one, the server makes one for its link. */
        public Builder token(@Nullable String token) {
            if (token != null && !TOKEN.matcher(token).matches()) {
                throw new BadInputException(
                        "token",
                        "a header cannot carry this; use up to 1000 ASCII letters, digits and punctuation marks");
            }
            this.token = token;
            return this;
        }

        /** Loads the plugins, at the start and whenever a dispatcher asks for a reload. */
        public Builder plugins(Supplier<Plugins> loader) {
            this.plugins = loader;
            return this;
        }

        /** The preset of a day for which neither the call, the operator nor its file's format names one. */
        public Builder defaultPreset(String name) {
            this.defaultPreset = name;
            return this;
        }

        /** The preset of a day for which the call names none. */
        public Builder preset(@Nullable String name) {
            this.preset = name;
            return this;
        }

        /** What is set over any preset, the keys under {@code server} and {@code import} among it. */
        public Builder settings(Settings overrides) {
            this.settings = overrides;
            return this;
        }

        /** The name and version that the console, the exports and the API's description show. */
        public Builder product(Product product) {
            this.product = product;
            return this;
        }

        /** The wall clock. A jump of one that runs is followed only after it has lasted a minute. */
        public Builder clock(Clock clock) {
            this.clock = clock;
            return this;
        }

        /**
         * Opens the database, brings its tables up to date, and listens.
         *
         * @throws BadInputException if the settings are faulty, or the database or the port cannot be had
         */
        public Server start() {
            Server server = new Server();
            try {
                server.start(this);
                return server;
            } catch (RuntimeException | Error failure) {
                server.close();
                throw failure;
            }
        }
    }
}
