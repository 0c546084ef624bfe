package rebus.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Changes the values of a JSON document. Changed bytes seldom get past its syntax, and these always do. */
final class Edits {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final JsonNode EXTREMES = parse("""
            [0, 1, -1, 2, 0.5, -0.0, 1e-9, 1e-300, 90, 180, 864000, 1000000, 1e9, 2147483647, 2147483648, 1e18, 1e308,
             "", " ", "0:00", "240:00", "239:59:59.999", "8:00", "240h", "0.001s", "\\u0000", "\\ud800", "=1", "a/b",
             null, true, [], {}, [[]], [{}], ["0:00", "240:00"], ["240:00", "240:00"], ["0:00", "0:00"]]
            """.getBytes(UTF_8));

    /** A member of an object, or an item of a list. */
    private record Slot(JsonNode parent, String name, int index) {
        JsonNode get() {
            return parent.isObject() ? parent.path(name) : parent.path(index);
        }

        void set(JsonNode value) {
            if (parent instanceof ObjectNode object) {
                object.set(name, value);
            } else {
                ((ArrayNode) parent).set(index, value);
            }
        }

        void remove() {
            if (parent instanceof ObjectNode object) {
                object.remove(name);
            } else {
                ((ArrayNode) parent).remove(index);
            }
        }

        void exchangeWith(Slot other) {
            JsonNode own = get().deepCopy();
            set(other.get().deepCopy());
            other.set(own);
        }
    }

    private Edits() {}

    /** The document with up to so many edits, as the fuzzer chooses. */
    static byte[] of(byte[] document, int most, FuzzedDataProvider data) {
        JsonNode root = parse(document);
        for (int edits = 0; edits < most && data.remainingBytes() > 0 && !root.isEmpty(); edits++) {
            List<Slot> slots = new ArrayList<>();
            collect(root, slots);
            Slot slot = data.pickValue(slots);
            switch (data.consumeInt(0, 7)) {
                case 0 -> slot.remove();
                case 1 -> slot.set(data.pickValue(slots).get().deepCopy());
                case 2 -> slot.exchangeWith(data.pickValue(slots));
                case 3 -> slot.set(TextNode.valueOf(data.consumeString(12)));
                default ->
                    slot.set(EXTREMES.path(data.consumeInt(0, EXTREMES.size() - 1))
                            .deepCopy());
            }
        }
        try {
            return JSON.writeValueAsBytes(root);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void collect(JsonNode node, List<Slot> slots) {
        node.fieldNames().forEachRemaining(name -> slots.add(new Slot(node, name, 0)));
        for (int index = 0; node.isArray() && index < node.size(); index++) {
            slots.add(new Slot(node, "", index));
        }
        node.forEach(child -> collect(child, slots));
    }

    private static JsonNode parse(byte[] document) {
        try {
            return JSON.readTree(document);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
