package rebus.server.storage;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;

/**
 * Loads SQLite's native library. The driver unpacks it into the temporary folder and removes it only at an orderly exit, so
 * each kill would leave a copy. Here it is removed as soon as it is loaded.
 */
final class SqliteLibrary {
    private static final String UNPACK_TO = "org.sqlite.tmpdir";
    private static final String PREFIX = "rebus-sqlite-";

    /** A folder that is older belongs to no server that is starting. */
    private static final Duration LEFT_OVER = Duration.ofMinutes(1);

    private static boolean loaded;

    private SqliteLibrary() {}

    static synchronized void load() {
        if (loaded) {
            return;
        }
        String chosen = System.getProperty(UNPACK_TO);
        Path parent = Path.of(chosen == null ? System.getProperty("java.io.tmpdir") : chosen);
        try {
            Path folder = Files.createTempDirectory(parent, PREFIX);
            System.setProperty(UNPACK_TO, folder.toString());
            try {
                DriverManager.getConnection("jdbc:sqlite::memory:").close();
                loaded = true;
            } finally {
                String unused =
                        chosen == null ? System.clearProperty(UNPACK_TO) : System.setProperty(UNPACK_TO, chosen);
                remove(folder);
            }
            removeLeftOvers(parent);
        } catch (IOException | SQLException failure) {
            // Opening the database tries again, and says what is wrong.
        }
    }

    /** Those of a kill during the start, and all on Windows, which keeps a library that is in use. */
    private static void removeLeftOvers(Path parent) throws IOException {
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(parent, PREFIX + "*")) {
            for (Path folder : folders) {
                if (Files.getLastModifiedTime(folder)
                        .toInstant()
                        .isBefore(Instant.now().minus(LEFT_OVER))) {
                    remove(folder);
                }
            }
        }
    }

    private static void remove(Path folder) {
        try {
            MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        } catch (IOException inUse) {
            // A later start removes it.
        }
    }
}
