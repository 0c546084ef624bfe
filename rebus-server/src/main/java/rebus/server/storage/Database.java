package rebus.server.storage;

import com.google.common.base.Throwables;
import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import org.flywaydb.core.Flyway;
import rebus.api.BadInputException;
import rebus.api.text.TextFiles;

/** An open database whose tables are up to date. */
public final class Database implements AutoCloseable {
    private static final String FILE = "rebus.db";
    private static final int CONNECTIONS = 10;
    private static final long PATIENCE_MILLIS = 5000;

    private final HikariDataSource pool;
    private final Dialect dialect;
    private final Sql sql;

    private Database(HikariDataSource pool, Dialect dialect) {
        this.pool = pool;
        this.dialect = dialect;
        this.sql = new Sql(pool, dialect.preamble);
    }

    /** SQLite in a folder. What is made there can be read by its owner alone. */
    public static Database inFolder(Path folder) {
        Path file = fileIn(folder);
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder, permissions(folder, "rwx------"));
            }
            if (!Files.exists(file)) {
                Files.createFile(file, permissions(file, "rw-------"));
            }
        } catch (IOException failure) {
            String cause = failure instanceof FileAlreadyExistsException ? "it is a file" : TextFiles.cause(failure);
            throw new BadInputException(
                    folder.toString(), "data cannot be kept here (" + cause + "); name a folder that you may write to");
        }
        return sqlite(file, true);
    }

    /** As {@link #inFolder}, but it makes and upgrades nothing. */
    public static Database existingIn(Path folder) {
        if (!Files.isRegularFile(fileIn(folder))) {
            throw new BadInputException(
                    folder.toString(), "there is no " + FILE + " here; name the folder that serve was given as --data");
        }
        return sqlite(fileIn(folder), false);
    }

    /** The file that SQLite has in a folder. */
    public static Path fileIn(Path folder) {
        return folder.toAbsolutePath().resolve(FILE);
    }

    private static Database sqlite(Path file, boolean upgrades) {
        SqliteLibrary.load();
        return open("jdbc:sqlite:" + file.toUri(), Dialect.SQLITE, file.toString(), upgrades);
    }

    /** PostgreSQL at a JDBC URL, which no message repeats, since it may hold a password. */
    public static Database at(String url) {
        return postgresql(url, true);
    }

    /** As {@link #at}, but it makes and upgrades nothing. */
    public static Database existingAt(String url) {
        return postgresql(url, false);
    }

    private static Database postgresql(String url, boolean upgrades) {
        if (!url.startsWith("jdbc:postgresql:")) {
            throw new BadInputException(
                    "database", "this is not a PostgreSQL URL; write it like jdbc:postgresql://HOST/NAME?user=USER");
        }
        return open(url, Dialect.POSTGRESQL, "database", upgrades);
    }

    private static FileAttribute<?>[] permissions(Path path, String bits) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(bits))}
                : new FileAttribute<?>[0];
    }

    private static Database open(String url, Dialect dialect, String shownAs, boolean upgrades) {
        HikariConfig config = new HikariConfig();
        config.setPoolName("storage");
        config.setJdbcUrl(url);
        config.setMaximumPoolSize(CONNECTIONS);
        config.setMinimumIdle(1);
        config.setConnectionTimeout(PATIENCE_MILLIS);
        dialect.properties.forEach(config::addDataSourceProperty);
        HikariDataSource pool = null;
        try {
            pool = new HikariDataSource(config);
            migrate(pool, dialect, shownAs, upgrades);
            return new Database(pool, dialect);
        } catch (RuntimeException failure) {
            if (pool != null) {
                pool.close();
            }
            Throwables.throwIfInstanceOf(failure, BadInputException.class);
            String cause = String.valueOf(Throwables.getRootCause(failure).getMessage());
            throw new BadInputException(shownAs, "the database cannot be opened: " + cause.replace(url, "its URL"));
        }
    }

    private static void migrate(HikariDataSource pool, Dialect dialect, String shownAs, boolean upgrades) {
        Flyway flyway = Flyway.configure(Database.class.getClassLoader())
                .dataSource(pool)
                .locations("classpath:rebus-migrations")
                .placeholders(dialect.types)
                .failOnMissingLocations(true)
                .load();
        if (upgrades) {
            flyway.migrate();
        } else if (flyway.info().pending().length > 0) {
            throw new BadInputException(
                    shownAs,
                    "no server of this version has used this database; check that it is the right one, or start serve on it once to upgrade it");
        }
        if (Arrays.stream(flyway.info().all())
                .anyMatch(migration -> !migration.getState().isResolved())) {
            throw new BadInputException(
                    shownAs,
                    "a newer version of the program has upgraded this database; use that, or restore a backup");
        }
    }

    /** The stored days. */
    public DayStore store() {
        return new DayStore(sql, dialect);
    }

    /** The agency's records. */
    public RecordStore records() {
        return new RecordStore(sql);
    }

    /** What the agency keeps beside its days. */
    public DaySourceStore daySources() {
        return new DaySourceStore(sql, dialect);
    }

    /** What clears deleted rows out of the files. */
    public Compaction compaction() {
        return new Compaction(sql, new Sql(pool, ""), dialect);
    }

    /** The stored tokens. */
    public TokenTable tokens() {
        return new TokenTable(sql);
    }

    /** Throws {@link StorageException} unless a command could be stored now. */
    public void requireWritable() {
        store().tryWriting();
    }

    @Override
    public void close() {
        pool.close();
    }
}
