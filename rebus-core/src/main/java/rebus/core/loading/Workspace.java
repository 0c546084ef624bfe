package rebus.core.loading;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.lang.ref.Cleaner;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A private folder for copies of jars. Classes load lazily, so reading the dropped file would break once it is replaced. */
final class Workspace {
    private static final Cleaner CLEANER = Cleaner.create();
    private static final Set<Path> IN_USE = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime()
                .addShutdownHook(new Thread(() -> IN_USE.forEach(Workspace::delete), "rebus-plugin-copies"));
    }

    private Workspace() {}

    /** A new folder, which is deleted when its owner is collected or the program ends. */
    static Path ownedBy(Object owner) throws IOException {
        Path folder = Files.createTempDirectory("rebus-plugin-");
        IN_USE.add(folder);
        CLEANER.register(owner, () -> delete(folder));
        return folder;
    }

    private static void delete(Path folder) {
        try {
            MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
            IN_USE.remove(folder);
        } catch (IOException stillOpen) {
            // Windows keeps open jars. They lie in the temporary folder, which the system clears.
        }
    }
}
