package rebus.server.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Sets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import rebus.api.day.Day;
import rebus.core.live.state.DayState;
import rebus.io.json.DayWriter;

/** What a command has changed, as its event tells it. It names no values, so the history holds nothing more of a rider. */
public final class Differences {
    private Differences() {}

    /** The keys in which a request differs, with each attribute by itself. */
    public static List<String> ofRequest(StoredDay before, StoredDay after, String id) {
        return between(
                before,
                after,
                day -> day.requests().stream()
                        .filter(own -> own.id().equals(id))
                        .map(DayWriter::request));
    }

    /** Likewise for a vehicle. */
    public static List<String> ofVehicle(StoredDay before, StoredDay after, String id) {
        return between(
                before,
                after,
                day -> day.vehicles().stream()
                        .filter(own -> own.id().equals(id))
                        .map(DayWriter::vehicle));
    }

    /** How many requests have gone from one vehicle to another. */
    public static long moves(StoredDay before, StoredDay after) {
        DayState one = before.state();
        DayState other = after.state();
        return other.bookings().differences(one.bookings()).stream()
                .filter(id ->
                        other.booking(id).vehicleChanges() > one.booking(id).vehicleChanges())
                .count();
    }

    private static List<String> between(StoredDay before, StoredDay after, Function<Day, Stream<ObjectNode>> piece) {
        Map<String, JsonNode> one = fields(piece.apply(before.day()));
        Map<String, JsonNode> other = fields(piece.apply(after.day()));
        return Sets.union(one.keySet(), other.keySet()).stream()
                .filter(key -> !Objects.equals(one.get(key), other.get(key)))
                .toList();
    }

    private static Map<String, JsonNode> fields(Stream<ObjectNode> piece) {
        Map<String, JsonNode> fields = new LinkedHashMap<>();
        piece.forEach(node -> {
            node.path("attributes").forEachEntry(fields::put);
            node.remove("attributes");
            node.forEachEntry(fields::put);
        });
        return fields;
    }
}
