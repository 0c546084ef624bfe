package rebus.io.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import rebus.api.BadInputException;
import rebus.api.Product;
import rebus.api.day.Coordinates;
import rebus.api.day.RoadPaths;
import rebus.io.json.Json;
import rebus.io.json.PlanWriter;
import rebus.io.schedule.Certainty;
import rebus.io.schedule.Duty;
import rebus.io.schedule.Schedule;
import rebus.io.schedule.Visit;
import rebus.io.schedule.Ways;
import rebus.io.schedule.Words;

/** Routes and stops as GeoJSON (RFC 7946). Maps get passed around, so riders' names, phones and notes are left out. */
final class RouteFeatures {
    private RouteFeatures() {}

    static ObjectNode collection(Schedule schedule, RoadPaths roads, Product product) {
        ObjectNode collection = Json.object().put("type", "FeatureCollection").put("generator", product.toString());
        ArrayNode features = collection.putArray("features");
        for (Duty duty : schedule.duties()) {
            for (List<Visit> route : duty.routes()) {
                List<Coordinates> way = Ways.of(route, roads);
                if (way.size() > 1) {
                    add(features, "LineString", Json.array(way, RouteFeatures::position), duty)
                            .put("kind", "route")
                            .put("from", route.get(0).begin().toString())
                            .put("until", route.get(route.size() - 1).depart().toString());
                }
                for (int order = 0; order < route.size(); order++) {
                    stop(features, duty, route.get(order), order);
                }
            }
        }
        if (features.isEmpty() && !schedule.duties().isEmpty()) {
            throw new BadInputException(
                    "places", "they have no coordinates, which GeoJSON needs; give them lat and lon");
        }
        return collection;
    }

    private static void stop(ArrayNode features, Duty duty, Visit visit, int order) {
        visit.place().coordinates().ifPresent(point -> {
            ObjectNode properties = add(features, "Point", position(point), duty)
                    .put("kind", PlanWriter.word(visit.kind()))
                    .put("order", order)
                    .put("time", visit.begin().toString())
                    .put("place", Words.place(visit.place()));
            if (visit.isDone()) {
                properties.put("done", true).put("estimated", visit.certainty() == Certainty.ESTIMATED);
            }
            if (!visit.job().isEmpty()) {
                properties.put("job", visit.job());
            }
        });
    }

    /** Gives the new feature's properties. */
    private static ObjectNode add(ArrayNode features, String type, JsonNode coordinates, Duty duty) {
        ObjectNode feature = features.addObject().put("type", "Feature");
        ObjectNode properties =
                feature.putObject("properties").put("vehicle", duty.vehicle()).put("taxi", duty.isHire());
        feature.putObject("geometry").put("type", type).set("coordinates", coordinates);
        return properties;
    }

    private static ArrayNode position(Coordinates point) {
        return Json.array(List.of(point.lon(), point.lat()), Json::number);
    }
}
