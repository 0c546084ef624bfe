package rebus.server.agency.days;

import static rebus.server.storage.RecordKind.TRIPS;
import static rebus.server.storage.RecordKind.VEHICLES;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import rebus.api.day.Request;
import rebus.io.json.Json;
import rebus.server.record.Compact;
import rebus.server.storage.DaySource;
import rebus.server.storage.RecordKind;

/**
 * What the records say of one day, or what that day has taken in of them. Vehicles and trips are pieces of a day file by
 * their ids, with their places written out and the day's own times. A trip without a window is a will-call.
 */
public final class DayContent {
    /** Of a trip that was moved to an offered time: how far that is from the time first asked for. */
    static final String OFFSET = "offsetSeconds";

    private final ObjectNode document;

    private DayContent(ObjectNode document) {
        this.document = document;
    }

    static DayContent empty(Optional<ZoneId> zone) {
        ObjectNode document = Json.object();
        zone.ifPresent(own -> document.put("zone", own.getId()));
        return new DayContent(document);
    }

    /** From its stored form. */
    public static DayContent read(String text) {
        return new DayContent((ObjectNode) Compact.tree(text));
    }

    /** The source of a day from sheets: only its will-calls, whose windows mean nothing. */
    public static DaySource ofWillCalls(Optional<LocalDate> date, List<Request> willCalls) {
        DayContent content = empty(Optional.empty());
        for (Request request : willCalls) {
            content.trips().set(request.id(), Pieces.of(request).without(Pieces.TIMES));
        }
        return new DaySource(date, Optional.empty(), content.text());
    }

    /** Its stored form. */
    public String text() {
        return Compact.text(document);
    }

    Optional<ZoneId> zone() {
        return document.optional("zone").map(zone -> ZoneId.of(zone.asText()));
    }

    /** By id. */
    public ObjectNode vehicles() {
        return document.withObjectProperty("vehicles");
    }

    /** By id. */
    public ObjectNode trips() {
        return document.withObjectProperty("trips");
    }

    ObjectNode of(RecordKind kind) {
        return kind == VEHICLES ? vehicles() : trips();
    }

    /** By id, each change that the day refused: what was {@code wanted}, and what was said of it. */
    ObjectNode refused(RecordKind kind) {
        return document.withObjectProperty("refused").withObjectProperty(kind.many());
    }

    /** What was said of each change that the day refused. */
    public List<JsonNode> refusals() {
        return document.path("refused")
                .valueStream()
                .flatMap(JsonNode::valueStream)
                .map(refusal -> refusal.get("said"))
                .toList();
    }

    /** The ids of the will-calls that are not needed, as its keys. */
    ObjectNode dismissed() {
        return document.withObjectProperty("dismissed");
    }

    /** Whether a trip waits for its rider's call. */
    public static boolean isWillCall(JsonNode trip) {
        return trip.isObject() && !trip.has("pickup") && !trip.has("dropoff");
    }

    /** Forgets the trips that meet a test, and that others follow them. False if there are none. */
    public boolean forget(Predicate<JsonNode> isGone) {
        Set<String> gone = new HashSet<>();
        trips().forEachEntry((id, trip) -> gone.add(isGone.test(trip) ? id : ""));
        refused(TRIPS).forEachEntry((id, refusal) -> gone.add(isGone.test(refusal.path("wanted")) ? id : ""));
        gone.remove("");
        Stream.of(trips(), refused(TRIPS), dismissed()).forEach(byId -> byId.remove(gone));
        for (JsonNode trip : document.findParents("follows")) {
            if (gone.contains(trip.at("/follows/request").asText())) {
                ((ObjectNode) trip).remove("follows");
            }
        }
        return !gone.isEmpty();
    }
}
