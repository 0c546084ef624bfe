package rebus.server.days;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import rebus.io.json.Json;
import rebus.server.record.Compact;
import rebus.server.record.StoredDay;

/**
 * What a command is, as its event tells it.
 *
 * @param by the id of the caller's token; null for what the server does by itself
 */
public record Command(
        String kind,
        @Nullable String by,
        @Nullable String job,
        @Nullable String vehicle) {
    /** One of the server's own. */
    public static Command of(String kind) {
        return new Command(kind, null, null, null);
    }

    /** The same, about a request or break. */
    public Command forJob(@Nullable String id) {
        return new Command(kind, by, id, vehicle);
    }

    /** The same, about a vehicle. */
    public Command forVehicle(@Nullable String id) {
        return new Command(kind, by, job, id);
    }

    byte[] event(long revision, Instant at, StoredDay before, StoredDay after) {
        ObjectNode event = Json.object()
                .put("revision", revision)
                .put("kind", kind)
                .put("time", after.now().toString())
                .put("at", at.toString())
                .put("by", by)
                .put("job", job)
                .put("vehicle", vehicle)
                .removeNulls();
        return Compact.bytes(event.set("routes", Json.array(before.routesChangedIn(after), TextNode::valueOf)));
    }
}
