package rebus.roads.map;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import rebus.api.BadInputException;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.ParameterValues;
import rebus.api.plugin.RoadNetwork;
import rebus.api.plugin.StreetMap;

/** The OpenStreetMap extract that a source's settings name. */
public final class Extract {
    public static final Parameter<String> CACHE = Parameter.text(
                    "cache", "", "The folder that keeps imported maps; by default .cache/rebus/maps in the home folder")
            .optional();

    private final String section;
    private final ParameterValues parameters;
    private final Path map;
    private final Path cache;

    /** Refuses a file that cannot be read. */
    public Extract(String source, String file, ParameterValues parameters) {
        this.section = "travel." + source;
        this.parameters = parameters;
        map = path(section + ".map", file);
        if (!Files.isRegularFile(map) || !Files.isReadable(map)) {
            throw new BadInputException(
                    section + ".map",
                    "there is no file to read at " + map + "; name an OpenStreetMap extract such as city.osm.pbf");
        }
        cache = parameters
                .find(CACHE)
                .map(folder -> path("travel." + source + ".cache", folder))
                .orElseGet(Extract::usersCache);
    }

    RoadNetwork roads() throws IOException {
        return GraphHopperLoader.open(map, cache, parameters);
    }

    /** Imports them, unless the cache has them. */
    public StreetMap streets() throws IOException {
        return GraphHopperLoader.openStreets(map, cache, section);
    }

    private static Path usersCache() {
        String caches = System.getenv("XDG_CACHE_HOME");
        return caches == null || caches.isEmpty()
                ? Path.of(System.getProperty("user.home"), ".cache", "rebus", "maps")
                : Path.of(caches, "rebus", "maps");
    }

    private static Path path(String key, String text) {
        try {
            // No shell expands a tilde in a settings file, or after an equals sign.
            return text.startsWith("~/")
                    ? Path.of(System.getProperty("user.home"), text.substring(2))
                    : Path.of(text).toAbsolutePath().normalize();
        } catch (InvalidPathException e) {
            throw new BadInputException(key, "\"" + text + "\" is not a path: " + e.getReason());
        }
    }
}
