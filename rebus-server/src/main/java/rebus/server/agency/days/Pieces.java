package rebus.server.agency.days;

import static rebus.server.http.Operation.onDay;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Streams;
import java.util.List;
import java.util.function.UnaryOperator;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.Window;
import rebus.io.json.DayWriter;
import rebus.io.json.Json;
import rebus.server.agency.records.Occurrences;
import rebus.server.record.Compact;

/** Requests and vehicles as JSON with their places written out, in which form they can be compared and merged. */
public final class Pieces {
    /** A trip's times, which only make sense together. */
    static final List<String> TIMES = List.of("pickup", "dropoff", "desired", "promised", "promisedTime");

    private Pieces() {}

    /** A request. */
    public static ObjectNode of(Request request) {
        return withPlaces(DayWriter.request(request), List.of(request.from(), request.to()));
    }

    static ObjectNode of(FleetVehicle vehicle, Day day) {
        return withPlaces(DayWriter.vehicle(vehicle), day.places());
    }

    private static ObjectNode withPlaces(ObjectNode piece, List<Place> places) {
        Occurrences.forEachPlace(
                piece,
                id -> places.stream()
                        .filter(place -> place.id().equals(id.asText()))
                        .findFirst()
                        .<JsonNode>map(DayWriter::place)
                        .orElse(id));
        return (ObjectNode) Compact.tree(Compact.bytes(piece));
    }

    /** A day's piece with only those fields changed in which its record has changed. So what a dispatcher did on the day stays. */
    static ObjectNode merged(ObjectNode onDay, JsonNode before, ObjectNode after) {
        if (!before.isObject()) {
            return after.deepCopy();
        }
        ObjectNode merged = onDay.deepCopy();
        takeChanges(merged, before, after);
        merged.set("attributes", onDay.deepCopy().withObjectProperty("attributes"));
        takeChanges(merged.withObjectProperty("attributes"), before.path("attributes"), after.path("attributes"));
        if (differ(before, after, TIMES)) {
            TIMES.forEach(name -> merged.set(name, after.get(name)));
        } else if (differ(before.path("from"), after.path("from"), List.of("lat", "lon"))) {
            // The promise was for another door.
            merged.remove(List.of("promised", "promisedTime"));
        }
        return merged.removeNulls().deepCopy();
    }

    private static void takeChanges(ObjectNode target, JsonNode before, JsonNode after) {
        Streams.concat(Streams.stream(before.fieldNames()), Streams.stream(after.fieldNames()))
                .filter(name -> !before.path(name).equals(after.path(name)))
                .forEach(name -> target.set(name, after.get(name)));
        target.removeNulls();
    }

    private static boolean differ(JsonNode one, JsonNode other, List<String> names) {
        return names.stream().anyMatch(name -> !one.path(name).equals(other.path(name)));
    }

    /** Whether two trips differ in no more than names, phones, notes and the like. */
    static boolean differOnlyInWords(JsonNode one, JsonNode other) {
        return one.isObject() && other.isObject() && bare(one).equals(bare(other));
    }

    private static JsonNode bare(JsonNode piece) {
        ObjectNode bare = piece.<ObjectNode>deepCopy().without("attributes");
        Occurrences.forEachPlace(bare, place -> place.<ObjectNode>deepCopy().retain("lat", "lon"));
        return bare;
    }

    /** Replaces each window of a piece, and each single time as a window without width. */
    static void retime(ObjectNode piece, UnaryOperator<Window> change) {
        for (String name : List.of("pickup", "dropoff", "promised", "window")) {
            piece.optional(name).ifPresent(own -> piece.set(name, DayWriter.window(change.apply(window(own)))));
        }
        for (String name : List.of("desired", "promisedTime")) {
            piece.optional(name)
                    .map(time -> change.apply(Window.of(time.asText(), time.asText())))
                    .ifPresent(time -> piece.set(name, DayWriter.window(time).get(0)));
        }
        piece.path("breaks").forEach(pause -> retime((ObjectNode) pause, change));
        piece.optional("shifts")
                .map(shifts -> shifts.valueStream()
                        .map(shift -> change.apply(window(shift)))
                        .filter(shift -> !shift.width().isZero())
                        .toList())
                .ifPresent(shifts -> piece.set("shifts", Json.array(shifts, DayWriter::window)));
    }

    /** Moves all its times. */
    public static void shift(ObjectNode piece, long millis) {
        retime(
                piece,
                window -> new Window(
                        ClockTime.nearest(window.opens().millis() + millis),
                        ClockTime.nearest(window.closes().millis() + millis)));
    }

    /** When a trip's last window closes. */
    static ClockTime latest(JsonNode trip) {
        return DayContent.isWillCall(trip)
                ? ClockTime.LAST
                : window(trip.has("dropoff") ? trip.get("dropoff") : trip.get("pickup"))
                        .closes();
    }

    private static Window window(JsonNode pair) {
        return Window.of(pair.get(0).asText(), pair.get(1).asText());
    }

    /** The rider's name, or else the id. */
    static String name(String id, JsonNode piece) {
        return piece.at("/attributes/name").asText(id);
    }
}
