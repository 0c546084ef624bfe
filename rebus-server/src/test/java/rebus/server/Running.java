package rebus.server;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import rebus.api.Product;
import rebus.core.Settings;
import rebus.server.console.Assets;
import rebus.server.http.Operation;

/** A real server on a free port of loopback, called as its dispatcher. */
public final class Running extends Client implements AutoCloseable {
    static final String TOKEN = "the-dispatchers-token";

    /** Short searches, and none in the background. */
    static final Settings QUICK =
            Settings.none().with(Map.of("server.firstSearch", "0", "search.time", "0.1s", "live.replanEvery", "0"));

    private final Server server;

    private Running(Server server) {
        super(server.url(), TOKEN);
        this.server = server;
    }

    public static Running start(Path folder) {
        return start(Storage.sqlite(folder));
    }

    public static Running start(Storage storage) {
        return start(storage, UnaryOperator.identity());
    }

    public static Running start(Storage storage, UnaryOperator<Server.Builder> options) {
        return new Running(options.apply(builder(storage).token(TOKEN)).start());
    }

    static Server.Builder builder(Storage storage) {
        return Server.builder()
                .port(0)
                .data(storage.folder())
                .database(storage.postgres().orElse(null))
                .settings(QUICK);
    }

    /** The operations of the API, without the console's files. */
    List<Operation> operations() {
        return server.operations().stream()
                .filter(operation -> Assets.operations(Product.REBUS).stream()
                        .noneMatch(asset -> asset.path().equals(operation.path())))
                .toList();
    }

    @Override
    public void close() {
        server.close();
    }
}
