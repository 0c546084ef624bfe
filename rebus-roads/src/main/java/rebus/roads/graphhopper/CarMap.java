package rebus.roads.graphhopper;

import com.graphhopper.GraphHopper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import rebus.api.BadInputException;

/** An extract prepared for the fleet. It is imported once, and then loaded from the cache. */
final class CarMap {
    /** The name of the one profile. */
    static final String PROFILE = "car";

    private CarMap() {}

    /** Loads the map from the cache, importing it first if it is not there. */
    static VanHopper load(Path map, Path cache, VanProfile profile) throws IOException {
        MapCache imports = new MapCache(cache);
        Path folder = imports.use(map, profile);
        if (!Files.isDirectory(folder)) {
            importInto(folder, map, imports, profile);
            imports.tidy();
        }
        VanHopper hopper = new VanHopper(folder, profile);
        hopper.setAllowWrites(false);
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

    /** Works in a folder of its own and renames it at the end, so that nobody ever loads half an import. */
    private static void importInto(Path folder, Path map, MapCache cache, VanProfile profile) throws IOException {
        Path unfinished = cache.draft();
        try {
            Files.createDirectories(unfinished);
        } catch (IOException e) {
            throw new BadInputException(
                    "travel.graphhopper.cache", "cannot write in " + cache.folder() + "; name another folder");
        }
        GraphHopper importer = new VanHopper(unfinished, profile).setOSMFile(map.toString());
        try {
            importer.importAndClose();
            Files.move(unfinished, folder, StandardCopyOption.ATOMIC_MOVE);
        } catch (RuntimeException e) {
            throw new BadInputException(
                    "travel.graphhopper.map",
                    map + " cannot be imported (" + reason(e)
                            + "); give a whole OpenStreetMap extract with roads in it,"
                            + " as .osm.pbf, or as .osm.gz or .osm in UTF-8");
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
