package rebus.server;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import rebus.server.storage.Database;

/** An empty database of either kind, which any number of servers may open. */
public record Storage(Path folder, Optional<String> postgres) {
    public static Storage sqlite(Path folder) {
        return new Storage(folder, Optional.empty());
    }

    /** A schema of its own in the database that REBUS_TEST_POSTGRES names. Tag the test "postgres". */
    public static Storage postgres(Path folder) {
        String url = Objects.requireNonNull(System.getenv("REBUS_TEST_POSTGRES"), "REBUS_TEST_POSTGRES is not set");
        String schema = "test_" + UUID.randomUUID().toString().replace("-", "");
        Storage storage =
                new Storage(folder, Optional.of(url + (url.contains("?") ? "&" : "?") + "currentSchema=" + schema));
        storage.execute("CREATE SCHEMA " + schema);
        return storage;
    }

    public Database open() {
        return postgres.map(Database::at).orElseGet(() -> Database.inFolder(folder));
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(postgres.orElse("jdbc:sqlite:" + folder.resolve("rebus.db")));
    }

    public void execute(String command) {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute(command);
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** Makes the database refuse every new entry, as a full disk would. */
    public void refuseEntries() {
        execute(
                postgres.isPresent()
                        ? "ALTER TABLE entries ADD CONSTRAINT no_room CHECK (false) NOT VALID"
                        : "CREATE TRIGGER no_room BEFORE INSERT ON entries BEGIN SELECT RAISE(ABORT, 'full'); END");
    }

    public void acceptEntries() {
        execute(postgres.isPresent() ? "ALTER TABLE entries DROP CONSTRAINT no_room" : "DROP TRIGGER no_room");
    }
}
