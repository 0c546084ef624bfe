package rebus.server.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Preact and Leaflet out of their webjars, under names that hold no version. */
final class Libraries {
    private static final String HOOKS = "preact-hooks.js";
    private static final Map<String, Source> BY_NAME = Map.of(
            "preact.js",
            new Source("preact", "dist/preact.module.js"),
            HOOKS,
            new Source("preact", "hooks/dist/hooks.module.js"),
            "leaflet.js",
            new Source("leaflet", "dist/leaflet-src.esm.js"),
            "leaflet.css",
            new Source("leaflet", "dist/leaflet.css"));

    private record Source(String webjar, String file) {}

    private Libraries() {}

    static Optional<byte[]> read(String name) {
        Source source = name.startsWith("images/") ? new Source("leaflet", "dist/" + name) : BY_NAME.get(name);
        if (source == null) {
            return Optional.empty();
        }
        return resource("META-INF/resources/webjars/" + source.webjar() + "/" + version(source.webjar()) + "/"
                        + source.file())
                .map(content -> name.equals(HOOKS) ? withRelativeImport(content) : content);
    }

    /** A browser resolves the bare name only by an import map, which is an inline script. */
    private static byte[] withRelativeImport(byte[] hooks) {
        return new String(hooks, UTF_8)
                .replaceFirst("from\\s*\"preact\"", "from\"./preact.js\"")
                .getBytes(UTF_8);
    }

    private static String version(String webjar) {
        Properties about = new Properties();
        try {
            about.load(new ByteArrayInputStream(resource("META-INF/maven/org.webjars.npm/" + webjar + "/pom.properties")
                    .orElseThrow(() -> new IllegalStateException("the webjar " + webjar + " is not installed"))));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return about.getProperty("version", "");
    }

    private static Optional<byte[]> resource(String path) {
        return whole(Libraries.class.getClassLoader().getResourceAsStream(path));
    }

    static Optional<byte[]> whole(@Nullable InputStream content) {
        try (content) {
            return content == null ? Optional.empty() : Optional.of(content.readAllBytes());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
