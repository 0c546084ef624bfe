package rebus.roads.graphhopper;

import static com.graphhopper.json.Statement.If;

import com.graphhopper.GraphHopper;
import com.graphhopper.config.CHProfile;
import com.graphhopper.config.Profile;
import com.graphhopper.json.Statement.Op;
import com.graphhopper.util.CustomModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import rebus.api.BadInputException;

/** An extract prepared for cars. It is imported once, and then loaded from the cache. */
public final class CarMap {
    /** The name of the one profile. */
    public static final String PROFILE = "car";

    private static final List<String> NOT_FOR_CARS =
            List.of("footway", "cycleway", "path", "pedestrian", "steps", "bridleway");

    private CarMap() {}

    /** Loads the map from the cache, importing it first if it is not there. */
    public static GraphHopper load(Path map, Path cache) throws IOException {
        MapCache imports = new MapCache(cache);
        Path folder = imports.use(map);
        if (!Files.isDirectory(folder)) {
            importInto(folder, map, imports);
            imports.tidy();
        }
        GraphHopper hopper = configured(folder).setAllowWrites(false);
        String damaged = "the imported map in " + folder + " is damaged; delete that folder to import it anew";
        try {
            if (!hopper.load()) {
                throw new IOException(damaged);
            }
        } catch (RuntimeException e) {
            throw new IOException(damaged, e);
        }
        return hopper;
    }

    private static GraphHopper configured(Path folder) {
        // With no influence of distance and no priorities, an edge's weight is its seconds. The matrix relies on it.
        CustomModel fastest = new CustomModel()
                .setDistanceInfluence(0.0)
                .addToPriority(If("!car_access", Op.MULTIPLY, "0"))
                .addToSpeed(If("true", Op.LIMIT, "car_average_speed"));
        GraphHopper hopper = new GraphHopper()
                .setGraphHopperLocation(folder.toString())
                .setEncodedValuesString("car_access, car_average_speed")
                .setProfiles(new Profile(PROFILE).setCustomModel(fastest));
        hopper.getCHPreparationHandler().setCHProfiles(new CHProfile(PROFILE));
        hopper.getReaderConfig().setParseWayNames(false).setIgnoredHighways(NOT_FOR_CARS);
        return hopper;
    }

    /** Works in a folder of its own and renames it at the end, so that nobody ever loads half an import. */
    private static void importInto(Path folder, Path map, MapCache cache) throws IOException {
        Path unfinished = cache.draft();
        try {
            Files.createDirectories(unfinished);
        } catch (IOException e) {
            throw new BadInputException(
                    "travel.graphhopper.cache", "cannot write in " + cache.folder() + "; name another folder");
        }
        GraphHopper importer = configured(unfinished).setOSMFile(map.toString());
        try {
            importer.importAndClose();
            Files.move(unfinished, folder, StandardCopyOption.ATOMIC_MOVE);
        } catch (RuntimeException e) {
            throw new BadInputException(
                    "travel.graphhopper.map",
                    map + " cannot be imported (" + reason(e)
                            + "); give a whole OpenStreetMap extract with roads in it,"
                            + " as .osm.pbf, .osm.gz or .osm");
        } catch (OutOfMemoryError e) {
            throw new IOException(
                    "there is too little memory to import " + map + "; cut the extract to the area"
                            + " served, or give more, as in JAVA_OPTS=-Xmx8g",
                    e);
        } catch (IOException e) {
            boolean anotherProcessWasFirst = Files.isDirectory(folder);
            if (!anotherProcessWasFirst) {
                throw e;
            }
        } finally {
            importer.clean();
        }
    }

    private static String reason(Throwable failure) {
        Throwable cause = failure.getCause();
        if (cause != null) {
            return reason(cause);
        }
        String message = failure.getMessage();
        return message == null ? "it ends early" : message.replaceAll("[\\s\\p{C}]+", " ");
    }
}
