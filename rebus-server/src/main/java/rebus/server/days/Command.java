package rebus.server.days;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.time.Instant;
import java.util.Collection;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import rebus.io.json.Json;
import rebus.server.access.Grant;
import rebus.server.record.Compact;
import rebus.server.record.Differences;
import rebus.server.record.StoredDay;
import rebus.server.storage.Entry;

/** What a command is, as its event tells it. Immutable. */
public final class Command {
    private final String kind;
    private final ObjectNode facts;

    private Command(String kind, ObjectNode facts) {
        this.kind = kind;
        this.facts = facts;
    }

    /** One of the server's own. */
    public static Command of(String kind) {
        return new Command(kind, Json.object());
    }

    /** The same, given with a token. Its holder's name is kept, as the token may be revoked. */
    public Command by(Grant token) {
        return with("by", token.id()).with("byName", token.label().isEmpty() ? null : token.label());
    }

    /** The same, about a request or break. */
    public Command forJob(@Nullable String id) {
        return with("job", id);
    }

    /** The same, about a vehicle. */
    public Command forVehicle(@Nullable String id) {
        return with("vehicle", id);
    }

    /** The same, with one more member in its event, unless that is null. */
    public Command with(String member, @Nullable String text) {
        return text == null ? this : new Command(kind, facts.deepCopy().put(member, text));
    }

    /** The same, with one more number in its event. */
    public Command with(String member, long number) {
        return new Command(kind, facts.deepCopy().put(member, number));
    }

    /** The request or break that it is about. */
    public @Nullable String job() {
        return facts.path("job").textValue();
    }

    /** What is stored of it. The notes are null if it left them alone. */
    Entry entry(long revision, Instant at, StoredDay before, StoredDay after, @Nullable DayNotes notes) {
        JsonNode routes = texts(before.routesChangedIn(after));
        ObjectNode event = Json.object()
                .put("revision", revision)
                .put("kind", kind)
                .put("time", after.now().toString())
                .put("at", at.toString())
                .setAll(facts);
        switch (kind) {
            case "request-changed" ->
                event.set(
                        "changed",
                        texts(Differences.ofRequest(
                                before, after, facts.path("job").asText())));
            case "vehicle-changed" ->
                event.set(
                        "changed",
                        texts(Differences.ofVehicle(
                                before, after, facts.path("vehicle").asText())));
            case "replanned" -> event.put("moved", Differences.moves(before, after));
            default -> {}
        }
        return new Entry(
                revision,
                ThreadLocalRandom.current().nextLong(1, Long.MAX_VALUE),
                Compact.bytes(event.set("routes", routes)),
                before.outcomeTo(after),
                notes == null ? null : notes.bytes());
    }

    private static JsonNode texts(Collection<String> items) {
        return Json.array(items, TextNode::valueOf);
    }
}
