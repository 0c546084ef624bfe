package rebus.roads.graphhopper;

import java.io.IOException;
import java.nio.file.Path;
import rebus.roads.map.MapCache;

/** An extract prepared for the fleet. It is imported once, and then loaded from the cache. */
final class CarMap {
    /** The name of the one profile. */
    static final String PROFILE = "car";

    /** Change it with the rules of an import or GraphHopper's version, so that maps are imported anew. */
    private static final String FORMAT = "gh11-car3";

    private CarMap() {}

    /** Loads the map from the cache, importing it first if it is not there. */
    static VanHopper load(Path map, Path cache, VanProfile profile) throws IOException {
        Path folder = new MapCache(cache, "travel.graphhopper")
                .imported(
                        map,
                        FORMAT,
                        profile.fingerprint(),
                        empty -> new VanHopper(empty, profile)
                                .setOSMFile(map.toString())
                                .importAndClose());
        VanHopper hopper = new VanHopper(folder, profile);
        hopper.setAllowWrites(false);
        try {
            if (!hopper.load()) {
                throw MapCache.damaged(folder, null);
            }
        } catch (RuntimeException e) {
            throw MapCache.damaged(folder, e);
        }
        return hopper;
    }
}
