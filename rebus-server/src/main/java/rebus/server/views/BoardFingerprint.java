package rebus.server.views;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Maps;
import com.google.common.hash.Hashing;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import rebus.io.json.Json;
import rebus.server.record.Compact;

/** A hash of each item in a board's long lists. That is enough to tell later which items a caller who has that board lacks. */
final class BoardFingerprint {
    /** The lists that are sent item by item, by their JSON pointers. The figures of the vehicles are objects. */
    private static final List<String> LISTS = List.of(
            "/places",
            "/vehicles",
            "/trips",
            "/alerts",
            "/handout/notices",
            "/plan/routes",
            "/plan/unserved",
            "/plan/statistics/vehicles",
            "/statistics/planned/vehicles",
            "/statistics/actual/vehicles");

    /** In place of the hash of a piece that callers may have in several forms. */
    private static final long UNKNOWN = 0;

    private final Map<String, Listing> lists;

    /** If it is not settled, callers may have other items too, or another order. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Listing(List<String> keys, long[] hashes, boolean settled) {
        static Listing of(JsonNode items) {
            return new Listing(
                    items.isObject()
                            ? ImmutableList.copyOf(items.fieldNames())
                            : items.valueStream().map(BoardFingerprint::key).toList(),
                    items.valueStream().mapToLong(BoardFingerprint::hash).toArray(),
                    true);
        }

        /** For each item, whether another listing has it as it is here. */
        boolean[] sharedWith(Listing other) {
            Map<String, Long> theirs = Maps.newHashMapWithExpectedSize(other.keys.size());
            for (int index = 0; index < other.hashes.length; index++) {
                theirs.put(other.keys.get(index), other.hashes[index]);
            }
            boolean[] shared = new boolean[hashes.length];
            for (int index = 0; index < hashes.length; index++) {
                shared[index] = hashes[index] == theirs.getOrDefault(keys.get(index), UNKNOWN);
            }
            return shared;
        }

        Listing or(Listing other) {
            boolean[] shared = sharedWith(other);
            long[] agreed = new long[hashes.length];
            for (int index = 0; index < hashes.length; index++) {
                agreed[index] = shared[index] ? hashes[index] : UNKNOWN;
            }
            return new Listing(keys, agreed, settled && other.settled && keys.equals(other.keys));
        }

        boolean onlyAppendsTo(Listing earlier) {
            return earlier.settled
                    && keys.size() >= earlier.keys.size()
                    && keys.subList(0, earlier.keys.size()).equals(earlier.keys);
        }
    }

    private BoardFingerprint(Map<String, Listing> lists) {
        this.lists = Map.copyOf(lists);
    }

    static BoardFingerprint of(JsonNode board) {
        return new BoardFingerprint(Maps.toMap(LISTS, pointer -> Listing.of(board.at(pointer))));
    }

    /** For a caller who has this board or the other. The boards of one revision differ as the wall clock goes on. */
    BoardFingerprint or(BoardFingerprint other) {
        return new BoardFingerprint(
                Maps.toMap(LISTS, pointer -> listing(pointer).or(other.listing(pointer))));
    }

    /** For a caller of whose list at this pointer nothing is known. */
    BoardFingerprint withUnknown(String list) {
        return new BoardFingerprint(Maps.filterKeys(lists, name -> !name.equals(list)));
    }

    /** The board that this was taken from, without the items that a caller with an earlier one has. */
    ObjectNode changes(ObjectNode board, BoardFingerprint earlier) {
        ObjectNode order = Json.object();
        return ((ObjectNode) changes("", board, earlier, order)).set("order", order);
    }

    private JsonNode changes(String pointer, JsonNode part, BoardFingerprint earlier, ObjectNode order) {
        ObjectNode members = Json.object();
        if (!lists.containsKey(pointer)) {
            if (LISTS.stream().noneMatch(list -> list.startsWith(pointer + "/"))) {
                return part;
            }
            part.forEachEntry((name, inner) -> members.set(name, changes(pointer + "/" + name, inner, earlier, order)));
            return members;
        }
        Listing own = listing(pointer);
        if (!own.onlyAppendsTo(earlier.listing(pointer))) {
            order.set(pointer, Json.array(own.keys, TextNode::valueOf));
        }
        boolean[] shared = own.sharedWith(earlier.listing(pointer));
        List<Integer> changed = IntStream.range(0, shared.length)
                .filter(index -> !shared[index])
                .boxed()
                .toList();
        if (part.isArray()) {
            return Json.array(changed, part::get);
        }
        changed.stream().map(own.keys::get).forEach(key -> members.set(key, part.get(key)));
        return members;
    }

    private Listing listing(String name) {
        return lists.getOrDefault(name, new Listing(List.of(), new long[0], false));
    }

    /** Only routes and the unserved have no id. */
    private static String key(JsonNode item) {
        return item.has("stops")
                ? item.path("vehicle").asText() + "/" + item.path("shift").asText()
                : item.path(item.has("id") ? "id" : "job").asText();
    }

    private static long hash(JsonNode piece) {
        return Hashing.farmHashFingerprint64().hashBytes(Compact.bytes(piece)).asLong();
    }
}
