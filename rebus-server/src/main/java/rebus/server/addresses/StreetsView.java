package rebus.server.addresses;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rebus.api.BadInputException;
import rebus.api.day.Coordinates;
import rebus.api.plugin.StreetMap;
import rebus.io.json.Json;
import rebus.io.json.PlanWriter;

/** The streets of an area as JSON, with no more points than a screen can show. */
final class StreetsView {
    private static final double POINTS_ACROSS = 1000;
    private static final Pattern AREA = Pattern.compile("(-?\\d{1,3}(\\.\\d{1,20})?(,(?!$)|$)){4}");

    private StreetsView() {}

    static StreetMap.Area area(String text) {
        double[] ends = AREA.matcher(text).matches()
                ? Stream.of(text.split(",")).mapToDouble(Double::parseDouble).toArray()
                : new double[0];
        if (ends.length != 4
                || !(-90 <= ends[0] && ends[0] <= ends[2] && ends[2] <= 90)
                || !(-180 <= ends[1] && ends[1] <= ends[3] && ends[3] <= 180)) {
            throw new BadInputException(
                    "area", "this is not an area; give its south, west, north and east, like 42.50,1.51,42.52,1.54");
        }
        return new StreetMap.Area(new Coordinates(ends[0], ends[1]), new Coordinates(ends[2], ends[3]));
    }

    static ObjectNode of(Optional<StreetMap.Area> wanted, Optional<StreetMap> streets) {
        ObjectNode answer = Json.object();
        ArrayNode features = answer.putArray("features");
        streets.ifPresent(map -> {
            answer.put("credit", map.credit());
            map.area().ifPresent(all -> write(List.of(all.southWest(), all.northEast()), 0, answer.putArray("area")));
            wanted.ifPresent(area -> write(map, area, features));
        });
        return answer;
    }

    private static void write(StreetMap map, StreetMap.Area area, ArrayNode features) {
        double step = (area.northEast().lat() - area.southWest().lat()) / POINTS_ACROSS;
        for (StreetMap.Feature feature : map.features(area)) {
            ObjectNode json = features.addObject().put("kind", PlanWriter.word(feature.category()));
            write(feature.points(), step, json.put("name", feature.name()).putArray("points"));
        }
    }

    /** The ends stay, so that streets still meet. */
    private static void write(List<Coordinates> line, double step, ArrayNode numbers) {
        int kept = 0;
        for (int index = 0; index < line.size(); index++) {
            Coordinates point = line.get(index);
            double moved = Math.abs(point.lat() - line.get(kept).lat())
                    + Math.abs(point.lon() - line.get(kept).lon());
            if (index == 0 || index == line.size() - 1 || moved >= step) {
                numbers.add(point.lat()).add(point.lon());
                kept = index;
            }
        }
    }
}
