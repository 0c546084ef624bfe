package rebus.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import rebus.api.BadInputException;
import rebus.api.text.TextFiles;

/**
 * Reads JSON strictly and writes it for people.
 *
 * <pre>{@code
 * ClockTime time = Json.read(body, "", root -> root.object("time").need("time").time().orElse(ClockTime.FIRST));
 * }</pre>
 */
public final class Json {
    /** The largest file that is read. */
    public static final int MOST_BYTES = 512 * TextFiles.MEGABYTE;

    /** The most places that a travel matrix may have. */
    public static final int MOST_MATRIX_PLACES = 5000;

    /** The version of the day and plan formats. */
    static final int FORMAT = 1;

    private static final double LARGEST_WHOLE = 1e15;

    private Json() {}

    /**
     * Parses content and hands its root to a reader. The reader goes on past a faulty value with any stand-in, so it must
     * change nothing: its result is returned only if there was no fault.
     *
     * @throws BadInputException with every fault up to a thousand, each with its line and path
     */
    public static <T> T read(byte[] content, String source, Function<Field, T> reader) {
        return checked(faults -> TreeParser.parse(content, faults), source, reader, paths -> Lines.of(content, paths));
    }

    /** The same for a tree, whose faults have paths but no lines. */
    public static <T> T read(JsonNode tree, String source, Function<Field, T> reader) {
        return checked(faults -> tree, source, reader, paths -> Map.of());
    }

    private static <T> T checked(
            Function<Faults, JsonNode> parser,
            String source,
            Function<Field, T> reader,
            Function<Set<String>, Map<String, Integer>> lines) {
        Faults faults = new Faults();
        try {
            T result = reader.apply(Field.root(parser.apply(faults), faults));
            if (faults.isEmpty()) {
                return result;
            }
        } catch (Faults.TooMany enough) {
            // Those found so far are told below.
        } catch (BadInputException fatal) {
            throw fatal.in(source);
        }
        throw faults.refusal(lines).in(source);
    }

    /** A tree in UTF-8, with one line for each place, vehicle, request, stop and row of a matrix. */
    public static byte[] bytes(JsonNode tree) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            write(tree, out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toByteArray();
    }

    /** Writes what {@link #bytes} gives, and leaves the stream open. */
    public static void write(JsonNode tree, OutputStream out) throws IOException {
        TreePrinter.print(tree, out);
    }

    /** A new, empty object. */
    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    /** An array with a node for each item. */
    public static <T> ArrayNode array(Collection<T> items, Function<T, ? extends JsonNode> writer) {
        ArrayNode array = JsonNodeFactory.instance.arrayNode(items.size());
        items.forEach(item -> array.add(writer.apply(item)));
        return array;
    }

    /** A number that is written without a needless fraction. JSON has no infinity, so that is null. */
    public static JsonNode number(double value) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        if (!Double.isFinite(value)) {
            return nodes.nullNode();
        }
        if (value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE) {
            return value == (int) value ? nodes.numberNode((int) value) : nodes.numberNode((long) value);
        }
        return nodes.numberNode(value);
    }

    /** An attribute's value: text, a number, a flag, or a list or map of those. */
    static JsonNode free(Object value) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        if (value instanceof Map<?, ?> map) {
            ObjectNode object = object();
            map.forEach((key, item) -> object.set(key.toString(), free(item)));
            return object;
        }
        if (value instanceof Collection<?> items) {
            return array(items, Json::free);
        }
        if (value instanceof Number number) {
            return nodes.numberNode(new BigDecimal(number.toString()));
        }
        return value instanceof Boolean flag ? nodes.booleanNode(flag) : nodes.textNode(value.toString());
    }
}
