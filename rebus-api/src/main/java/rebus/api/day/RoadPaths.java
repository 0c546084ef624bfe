package rebus.api.day;

import java.util.List;
import java.util.Optional;

/** The shapes of the roads between places, for drawing routes on a map. */
@FunctionalInterface
public interface RoadPaths {
    /** Knows no road. */
    RoadPaths NONE = (from, to) -> Optional.empty();

    /** The line from one place to the other, both included; empty where a map has to draw a straight one. */
    Optional<List<Coordinates>> path(Place from, Place to);
}
