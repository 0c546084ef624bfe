package rebus.core.loading;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.jar.JarFile;

/**
 * A private copy of a dropped jar. Classes load lazily, so reading the dropped file would break once it is replaced.
 *
 * <p>The copy is deleted as it is opened, so a killed program leaves nothing. Its space is freed when it is collected.
 */
final class JarCopy extends JarFile {
    private final Path original;
    private final JarUrls urls;

    private JarCopy(Path copy, Path original) throws IOException {
        super(copy.toFile(), true, OPEN_READ | OPEN_DELETE, Runtime.version());
        this.original = original.toAbsolutePath().normalize();
        this.urls = new JarUrls(this, original);
    }

    static JarCopy of(Path original) throws IOException {
        Path copy = Files.createTempFile("rebus-plugin-", ".jar");
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                Files.copy(original, out);
            }
            return new JarCopy(copy, original);
        } catch (IOException unreadable) {
            Files.deleteIfExists(copy);
            throw unreadable;
        }
    }

    /** That of the dropped file, which is where a plugin expects to be. */
    URI location() {
        return original.toUri();
    }

    Optional<URL> find(String resource) {
        return Optional.ofNullable(getJarEntry(resource))
                .map(entry -> urls.of(isMultiRelease() ? entry.getRealName() : resource));
    }

    @Override
    public String getName() {
        return original.toString();
    }

    /** Libraries close the jar that a resource's connection gives them, and this one could not be opened again. */
    @Override
    public void close() {}
}
