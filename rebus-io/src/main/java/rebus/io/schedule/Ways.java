package rebus.io.schedule;

import java.util.ArrayList;
import java.util.List;
import rebus.api.day.Coordinates;
import rebus.api.day.Place;
import rebus.api.day.RoadPaths;

/** The line that a route takes on a map. */
public final class Ways {
    private Ways() {}

    /** Along the roads where they are known, else straight. Places without coordinates are left out. */
    public static List<Coordinates> of(List<Visit> route, RoadPaths roads) {
        List<Coordinates> line = new ArrayList<>();
        Place before = null;
        for (Visit visit : route) {
            Place place = visit.place();
            if (place.coordinates().isEmpty()) {
                continue;
            }
            if (before != null && !before.equals(place)) {
                roads.path(before, place).orElse(List.of()).forEach(point -> extend(line, point));
            }
            extend(line, place.coordinates().orElseThrow());
            before = place;
        }
        return line;
    }

    private static void extend(List<Coordinates> line, Coordinates point) {
        if (line.isEmpty() || !line.get(line.size() - 1).equals(point)) {
            line.add(point);
        }
    }
}
