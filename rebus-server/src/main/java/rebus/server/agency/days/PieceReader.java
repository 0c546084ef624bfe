package rebus.server.agency.days;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.io.json.DayReader;
import rebus.io.json.Field;
import rebus.io.json.Json;
import rebus.io.json.KnownPlaces;
import rebus.server.agency.records.Occurrences;

/**
 * Reads {@link Pieces} for one day, and gives them ids that fit it. A day's places never change, so one that has moved comes
 * as a new place. Each van may call its break "lunch", though a day needs an id for each.
 */
final class PieceReader {
    private final Map<String, Place> places = new LinkedHashMap<>();
    private final List<Place> added = new ArrayList<>();

    /** The vehicle of each break. A request's id is here without one. */
    private final Map<String, String> owners = new HashMap<>();

    PieceReader(Day day) {
        day.places().forEach(place -> places.put(place.id(), place));
        day.requests().forEach(request -> owners.put(request.id(), ""));
        day.vehicles().forEach(vehicle -> vehicle.breaks().forEach(pause -> owners.put(pause.id(), vehicle.id())));
    }

    /** The places that the day lacks. */
    List<Place> added() {
        return List.copyOf(added);
    }

    Request request(JsonNode piece) {
        ObjectNode own = piece.<ObjectNode>deepCopy().without(DayContent.OFFSET);
        owners.putIfAbsent(own.path("id").asText(), "");
        return read(own, DayReader::request);
    }

    FleetVehicle vehicle(JsonNode piece) {
        ObjectNode own = piece.deepCopy();
        String vehicle = own.path("id").asText();
        for (JsonNode pause : own.path("breaks")) {
            String id = pause.path("id").asText();
            id = vehicle.equals(owners.get(vehicle + "-" + id)) ? vehicle + "-" + id : id;
            while (!owners.computeIfAbsent(id, free -> vehicle).equals(vehicle)) {
                id = vehicle + "-" + id;
            }
            ((ObjectNode) pause).put("id", id);
        }
        return read(own, DayReader::vehicle);
    }

    private <T> T read(ObjectNode piece, BiFunction<Field, KnownPlaces, T> reader) {
        List<Place> used = new ArrayList<>();
        Occurrences.forEachPlace(piece, written -> {
            Place place = fitted(Json.read(written, "", KnownPlaces.orNew(List.of())::read));
            used.add(place);
            return TextNode.valueOf(place.id());
        });
        return Json.read(piece, "", root -> reader.apply(root, KnownPlaces.only(used)));
    }

    private Place fitted(Place wanted) {
        Place place = wanted;
        for (int number = 2; !places.getOrDefault(place.id(), place).equals(place); number++) {
            place = wanted.toBuilder().id(wanted.id() + " (" + number + ")").build();
        }
        if (places.putIfAbsent(place.id(), place) == null) {
            added.add(place);
        }
        return place;
    }
}
