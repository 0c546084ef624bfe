package rebus.server.days;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.io.json.DayWriter;
import rebus.io.json.Json;
import rebus.server.days.DayNotes.Revisions;
import rebus.server.record.Compact;
import rebus.server.storage.Entry;
import rebus.server.storage.Written;

/** Tells the dispatchers what storage has lost: one alert for the loss, which is the cause of one for each lost command. */
final class LossAlerts {
    private static final Map<String, String> NOUNS = Map.of(
            "booked", "the booking",
            "request-changed", "the change",
            "cancelled", "the cancellation",
            "no-show", "the no-show",
            "arrived", "the arrival report",
            "moved", "the move",
            "breakdown", "the breakdown",
            "vehicle-added", "the addition",
            "vehicle-withdrawn", "the withdrawal");

    private LossAlerts() {}

    /** For commands that this server knew, and storage no longer has. The day is as it was after them. */
    static List<JsonNode> ofLostEvents(Revisions lost, List<Written> events, Day before, ClockTime now) {
        String message = "the database has lost " + text(lost) + ", as happens when a standby takes over that lacks the"
                + " last writes; the day is back at revision " + (lost.first() - 1);
        return alerts(lost, message, events, job -> request(before, job), now);
    }

    /** For entries that were set aside because they followed a gap. */
    static List<JsonNode> ofGap(Revisions lost, List<Entry> setAside, ClockTime now) {
        Revisions missing = new Revisions(lost.first(), setAside.get(0).revision() - 1);
        String message = "the database has lost " + text(missing) + ", of which nothing is known, and the later changes"
                + " built on that; the day is back at revision " + (lost.first() - 1);
        List<Written> events = setAside.stream().map(Entry::writtenEvent).toList();
        Map<String, JsonNode> requests = requestsIn(setAside);
        return alerts(lost, message, events, job -> Optional.ofNullable(requests.get(job)), now);
    }

    /** For a day that the database had lost altogether. */
    static JsonNode ofLostDay(DayVersion last) {
        String id = "lost-day-" + Long.toHexString(last.stamp());
        return alert(id, id, last.live().now().toString())
                .put(
                        "message",
                        "the database had lost this whole day, and the server has stored it again as it stood at revision "
                                + last.revision() + "; its history and its drivers' links are lost, so issue new ones");
    }

    private static List<JsonNode> alerts(
            Revisions lost,
            String message,
            List<Written> events,
            Function<String, Optional<JsonNode>> requests,
            ClockTime now) {
        String cause = id(events.get(0)) + "-to-" + lost.last();
        List<JsonNode> alerts = new ArrayList<>();
        alerts.add(alert(cause, cause, now.toString()).put("message", message));
        for (Written written : events) {
            JsonNode event = Compact.tree(written.json());
            // What the server did by itself, it does again.
            if (event.has("by")) {
                alerts.add(describe(
                        event, alert(id(written), cause, event.path("time").asText()), requests));
            }
        }
        return alerts;
    }

    private static ObjectNode describe(
            JsonNode event, ObjectNode alert, Function<String, Optional<JsonNode>> requests) {
        String kind = event.path("kind").asText();
        Optional<String> job = event.optional("job").map(JsonNode::asText);
        Optional<String> vehicle = event.optional("vehicle").map(JsonNode::asText);
        job.ifPresent(id -> alert.put("job", id));
        vehicle.ifPresent(id -> alert.put("vehicle", id));
        if (kind.equals("booked") || kind.equals("request-changed")) {
            job.flatMap(requests).ifPresent(request -> alert.set("request", request));
        }
        return alert.put(
                "message",
                NOUNS.getOrDefault(kind, "the command \"" + kind + "\"")
                        + job.or(() -> vehicle).map(id -> " of " + id).orElse("") + " is lost; enter it again");
    }

    private static ObjectNode alert(String id, String cause, String time) {
        return Json.object()
                .put("id", id)
                .put("cause", cause)
                .put("kind", "lost-change")
                .put("urgency", "now")
                .put("action", "enter-again")
                .put("time", time)
                .put("rule", "storage");
    }

    private static String id(Written event) {
        return "lost-" + event.revision() + "-" + Long.toHexString(event.stamp());
    }

    private static String text(Revisions range) {
        return range.first() == range.last()
                ? "revision " + range.first()
                : "revisions " + range.first() + " to " + range.last();
    }

    /** As it can be booked again: with its promise, and its places spelt out, as they may be lost too. */
    private static Optional<JsonNode> request(Day day, String id) {
        return day.requests().stream()
                .filter(request -> request.id().equals(id))
                .findFirst()
                .map(request -> {
                    ObjectNode node = DayWriter.request(request);
                    node.set("from", DayWriter.place(request.from()));
                    return node.set("to", DayWriter.place(request.to()));
                });
    }

    /** Only 1.0.0 left gaps. Its outcomes list each new or changed request and place whole, among pairs of indices. */
    private static Map<String, JsonNode> requestsIn(List<Entry> entries) {
        Map<String, JsonNode> places = new HashMap<>();
        Map<String, JsonNode> requests = new HashMap<>();
        for (Entry entry : entries) {
            JsonNode outcome = Compact.tree(entry.outcome());
            outcome.path("places").forEach(place -> places.put(place.path("id").asText(), place));
            for (JsonNode item : outcome.path("requests")) {
                if (item instanceof ObjectNode request) {
                    for (String end : List.of("from", "to")) {
                        request.set(end, places.getOrDefault(request.path(end).asText(), request.get(end)));
                    }
                    requests.put(request.path("id").asText(), request);
                }
            }
        }
        return requests;
    }
}
