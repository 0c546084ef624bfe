package rebus.server.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.IntToDoubleFunction;
import rebus.api.day.TravelMatrix;
import rebus.api.day.TravelTimes;
import rebus.io.json.Json;

/**
 * The cells that new places add to a matrix, so that opening a day asks no source for them. Each place has the times and
 * distances out to, and in from, itself and the places before it.
 */
final class MatrixGrowth {
    private MatrixGrowth() {}

    static ArrayNode write(int known, TravelMatrix grown) {
        ArrayNode places = JsonNodeFactory.instance.arrayNode();
        for (int index = known; index < grown.size(); index++) {
            int place = index;
            ObjectNode node = places.addObject();
            node.set("secondsOut", cells(place, other -> grown.seconds(place, other)));
            node.set("secondsIn", cells(place, other -> grown.seconds(other, place)));
            if (grown.hasMetres()) {
                node.set("metresOut", cells(place, other -> grown.metres(place, other)));
                node.set("metresIn", cells(place, other -> grown.metres(other, place)));
            }
        }
        return places;
    }

    private static ArrayNode cells(int last, IntToDoubleFunction cell) {
        ArrayNode cells = JsonNodeFactory.instance.arrayNode(last + 1);
        for (int other = 0; other <= last; other++) {
            cells.add(Json.number(cell.applyAsDouble(other)));
        }
        return cells;
    }

    static TravelMatrix applied(TravelMatrix known, JsonNode places) {
        return known.extended(known.size() + places.size(), new TravelTimes() {
            @Override
            public double seconds(int from, int to) {
                return cell("secondsOut", "secondsIn", from, to);
            }

            @Override
            public double metres(int from, int to) {
                return cell("metresOut", "metresIn", from, to);
            }

            private double cell(String out, String in, int from, int to) {
                JsonNode cell = places.get(Math.max(from, to) - known.size())
                        .get(from >= to ? out : in)
                        .get(Math.min(from, to));
                return cell.isNull() ? NO_WAY : cell.doubleValue();
            }
        });
    }
}
