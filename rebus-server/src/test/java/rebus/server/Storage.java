package rebus.server;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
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

    /** Leaves every day as a standby would that got no later write. */
    public void loseEntriesAfter(long revision) {
        execute("DELETE FROM entries WHERE revision > " + revision);
    }

    /** The revisions in a table of entries. */
    public List<Long> revisions(String table) {
        try (Connection connection = connect();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("SELECT revision FROM " + table + " ORDER BY revision")) {
            List<Long> revisions = new ArrayList<>();
            while (rows.next()) {
                revisions.add(rows.getLong(1));
            }
            return revisions;
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    public void acceptEntries() {
        execute(postgres.isPresent() ? "ALTER TABLE entries DROP CONSTRAINT no_room" : "DROP TRIGGER no_room");
    }
}
