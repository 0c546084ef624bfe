package rebus.server.days;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rebus.io.json.Json;
import rebus.server.record.Compact;

/**
 * What the server stores about a day's history, of which the live day knows nothing.
 *
 * @param undone the revisions whose commands have been taken back
 * @param lost the revisions that storage has lost, whose numbers are used again
 * @param alerts those about lost changes that nobody has acknowledged, as the API shows them; never modified
 * @param raised the ids of all such alerts so far, so that a second server that notices the loss raises none again
 * @param sheets by vehicle or hire, the revision at which its sheet was last given out
 * @param mergedUpTo the days of the revisions before this one are no longer stored, as a rider was erased from them
 */
public record DayNotes(
        List<Long> undone,
        List<Revisions> lost,
        List<JsonNode> alerts,
        List<String> raised,
        Map<String, Long> sheets,
        long mergedUpTo) {
    /** Those of a new day. */
    public static final DayNotes NONE = new DayNotes(List.of(), List.of(), List.of(), List.of(), Map.of(), 0);

    /** From the first to the last, both included. */
    public record Revisions(long first, long last) {}

    /** If a caller's revision may be a lost one of that number: the latest revision that it surely shares with the day. */
    public OptionalLong lastSharedWith(long revision) {
        return lost.stream()
                .filter(range -> range.first <= revision && revision <= range.last)
                .mapToLong(range -> lastSharedWith(range.first - 1).orElse(range.first - 1))
                .min();
    }

    /** After the command of a revision has been taken back. */
    public DayNotes withUndone(long revision) {
        return new DayNotes(joined(undone, List.of(revision)), lost, alerts, raised, sheets, mergedUpTo);
    }

    /** After the sheets of some vehicles have been given out. */
    DayNotes withSheets(Collection<String> vehicles, long revision) {
        if (vehicles.isEmpty()) {
            return this;
        }
        Map<String, Long> all = new TreeMap<>(sheets);
        vehicles.forEach(vehicle -> all.put(vehicle, revision));
        return new DayNotes(undone, lost, alerts, raised, all, mergedUpTo);
    }

    /** After some requests have been erased by the command of a revision. */
    DayNotes withoutRequests(Set<String> ids, long revision) {
        List<JsonNode> others = alerts.stream()
                .filter(alert -> !ids.contains(alert.path("job").asText()))
                .toList();
        return new DayNotes(undone, lost, others, raised, sheets, revision);
    }

    /** Without the alert of this id, nor those that it is the cause of. */
    public DayNotes acknowledging(String id) {
        List<JsonNode> open = alerts.stream()
                .filter(alert ->
                        !idOf(alert).equals(id) && !alert.path("cause").asText().equals(id))
                .toList();
        return new DayNotes(undone, lost, open, raised, sheets, mergedUpTo);
    }

    /** With those of these alerts that have not been raised before. */
    DayNotes withLoss(Revisions revisions, List<JsonNode> candidates) {
        List<JsonNode> fresh = candidates.stream()
                .filter(alert -> !raised.contains(idOf(alert)))
                .toList();
        return new DayNotes(
                undone,
                lost.contains(revisions) ? lost : joined(lost, List.of(revisions)),
                joined(alerts, fresh),
                joined(raised, fresh.stream().map(DayNotes::idOf).toList()),
                sheets,
                mergedUpTo);
    }

    private static String idOf(JsonNode alert) {
        return alert.path("id").asText();
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    byte[] bytes() {
        ObjectNode node = Json.object().set("undone", Json.array(undone, LongNode::valueOf));
        node.set(
                "lost",
                Json.array(lost, range -> node.arrayNode().add(range.first).add(range.last)));
        node.set("alerts", Json.array(alerts, Function.identity()));
        sheets.forEach(node.putObject("sheets")::put);
        node.put("mergedUpTo", mergedUpTo);
        return Compact.bytes(node.set("raised", Json.array(raised, TextNode::valueOf)));
    }

    /** From their stored form. */
    public static DayNotes read(byte[] stored) {
        JsonNode node = Compact.tree(stored);
        return new DayNotes(
                node.path("undone").valueStream().map(JsonNode::longValue).toList(),
                node.path("lost")
                        .valueStream()
                        .map(range -> new Revisions(
                                range.get(0).longValue(), range.get(1).longValue()))
                        .toList(),
                node.path("alerts").valueStream().toList(),
                node.path("raised").valueStream().map(JsonNode::asText).toList(),
                node.path("sheets")
                        .propertyStream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, sheet -> sheet.getValue().longValue())),
                node.path("mergedUpTo").longValue());
    }
}
