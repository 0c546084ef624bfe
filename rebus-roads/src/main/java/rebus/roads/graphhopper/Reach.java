package rebus.roads.graphhopper;

import org.jspecify.annotations.Nullable;
import rebus.roads.graphhopper.RoadPoint.Position;

/**
 * A way between a place and the end of a key.
 *
 * @param weight as in {@link VanWeighting}
 * @param place where the way leaves the place, or arrives at it
 * @param nearer the same way, less its last arc
 */
record Reach(
        int key,
        double weight,
        double seconds,
        double metres,
        Position place,
        @Nullable Reach nearer) {}
