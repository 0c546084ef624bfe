package rebus.roads.map;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import rebus.api.BadInputException;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.ParameterValues;
import rebus.api.plugin.RoadNetwork;
import rebus.api.plugin.TravelSource;
import rebus.roads.RoadParameters;

/** Travel times from an OpenStreetMap extract, found in this process by GraphHopper. */
public final class GraphHopperSource implements TravelSource {
    private static final Parameter<String> MAP = Parameter.text(
                    "map", "", "The OpenStreetMap extract: a .osm.pbf, .osm.gz or .osm file")
            .required();
    private static final Parameter<String> CACHE = Parameter.text(
                    "cache", "", "The folder that keeps imported maps; by default .cache/rebus/maps in the home folder")
            .optional();

    @Override
    public String name() {
        return "graphhopper";
    }

    @Override
    public String description() {
        return "Travel times by van on an OpenStreetMap extract, with no server.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                MAP,
                CACHE,
                MapParameters.HEIGHT,
                MapParameters.WIDTH,
                MapParameters.LENGTH,
                MapParameters.WEIGHT,
                MapParameters.WORKING_HOURS,
                RoadParameters.MAX_SNAP_METRES,
                RoadParameters.TIME_FACTOR);
    }

    @Override
    public RoadNetwork open(ParameterValues parameters) throws IOException {
        Path map = path(MAP, parameters.get(MAP));
        if (!Files.isRegularFile(map) || !Files.isReadable(map)) {
            throw bad(
                    MAP, "there is no file to read at " + map + "; name an OpenStreetMap extract such as city.osm.pbf");
        }
        Path cache = parameters.find(CACHE).map(folder -> path(CACHE, folder)).orElseGet(GraphHopperSource::usersCache);
        return GraphHopperLoader.open(map, cache, parameters);
    }

    private static Path usersCache() {
        String caches = System.getenv("XDG_CACHE_HOME");
        return caches == null || caches.isEmpty()
                ? Path.of(System.getProperty("user.home"), ".cache", "rebus", "maps")
                : Path.of(caches, "rebus", "maps");
    }

    private Path path(Parameter<String> parameter, String text) {
        try {
            // No shell expands a tilde in a settings file, or after an equals sign.
            return text.startsWith("~/")
                    ? Path.of(System.getProperty("user.home"), text.substring(2))
                    : Path.of(text).toAbsolutePath().normalize();
        } catch (InvalidPathException e) {
            throw bad(parameter, "\"" + text + "\" is not a path: " + e.getReason());
        }
    }

    private BadInputException bad(Parameter<?> parameter, String message) {
        return new BadInputException("travel." + name() + "." + parameter.name(), message);
    }
}
