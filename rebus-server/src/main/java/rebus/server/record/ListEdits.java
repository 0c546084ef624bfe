package rebus.server.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import rebus.io.json.Field;

/**
 * A list, told by how it differs from an earlier one. Each edit is either a new item, or a pair {@code [from, to]} of indices
 * that keeps a stretch of the earlier list. So an item must not itself be written as an array.
 */
final class ListEdits {
    /** Items nearly always stay close to where they were, so that is where the search starts. */
    private static final int NEARBY = 8;

    private ListEdits() {}

    /** Empty if the lists are alike. */
    static <T> Optional<JsonNode> between(List<T> before, List<T> after, Function<T, ? extends JsonNode> writer) {
        ArrayNode edits = JsonNodeFactory.instance.arrayNode();
        int expected = 0;
        int index = 0;
        while (index < after.size()) {
            int from = find(after.get(index), before, expected);
            if (from < 0) {
                edits.add(writer.apply(after.get(index++)));
                continue;
            }
            expected = from;
            do {
                expected++;
                index++;
            } while (index < after.size()
                    && expected < before.size()
                    && Objects.equals(before.get(expected), after.get(index)));
            if (expected - from == before.size() && before.size() == after.size()) {
                return Optional.empty();
            }
            edits.addArray().add(from).add(expected);
        }
        return before.isEmpty() && after.isEmpty() ? Optional.empty() : Optional.of(edits);
    }

    private static <T> int find(T item, List<T> before, int expected) {
        for (int index = expected; index < Math.min(before.size(), expected + NEARBY); index++) {
            if (Objects.equals(before.get(index), item)) {
                return index;
            }
        }
        return before.indexOf(item);
    }

    /** The later list. Absent edits leave the earlier one as it is. */
    static <T> List<T> applied(List<T> before, Field edits, Function<Field, T> reader) {
        if (!edits.isPresent()) {
            return before;
        }
        List<T> after = new ArrayList<>();
        for (Field edit : edits.items()) {
            JsonNode node = edit.node();
            if (node.isArray()) {
                after.addAll(before.subList(node.get(0).intValue(), node.get(1).intValue()));
            } else {
                after.add(reader.apply(edit));
            }
        }
        return List.copyOf(after);
    }
}
