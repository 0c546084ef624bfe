package rebus.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.POJONode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.Set;

/** Writes a tree with one line for each thing that a person would move or compare: a request, a stop, a row. */
final class TreePrinter {
    private static final Set<String> LISTED = Set.of("stops", "reasons", "seconds", "metres", "vehicles");
    private static final JsonFactory GENERATORS =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    private TreePrinter() {}

    static void print(JsonNode tree, OutputStream out) throws IOException {
        try (JsonGenerator generator = GENERATORS.createGenerator(out)) {
            generator.setPrettyPrinter(new Layout());
            write(tree, generator);
            generator.writeRaw('\n');
        }
    }

    /** By hand, since starting an object mapper takes longer than planning a small day. */
    private static void write(JsonNode node, JsonGenerator out) throws IOException {
        if (node.isObject()) {
            out.writeStartObject();
            for (Map.Entry<String, JsonNode> field : node.properties()) {
                out.writeFieldName(field.getKey());
                write(field.getValue(), out);
            }
            out.writeEndObject();
        } else if (node.isArray()) {
            out.writeStartArray();
            for (JsonNode item : node) {
                write(item, out);
            }
            out.writeEndArray();
        } else if (node instanceof POJONode held && held.getPojo() instanceof MatrixRow row) {
            row.write(out);
        } else if (node.isTextual()) {
            out.writeString(node.textValue());
        } else if (node.isNumber()) {
            out.writeNumber(node.asText());
        } else if (node.isBoolean()) {
            out.writeBoolean(node.booleanValue());
        } else {
            out.writeNull();
        }
    }

    private static final class Layout extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;

        private int indent;

        private static boolean isListed(JsonGenerator out) {
            JsonStreamContext context = out.getOutputContext();
            JsonStreamContext outer = context.getParent();
            return context.getNestingDepth() <= 2 || (outer.inObject() && LISTED.contains(outer.getCurrentName()));
        }

        private void newLine(JsonGenerator out) throws IOException {
            out.writeRaw("\n" + "  ".repeat(indent));
        }

        @Override
        public void beforeArrayValues(JsonGenerator out) throws IOException {
            if (isListed(out)) {
                indent++;
                newLine(out);
            }
        }

        @Override
        public void beforeObjectEntries(JsonGenerator out) throws IOException {
            beforeArrayValues(out);
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
            out.writeRaw(',');
            if (isListed(out)) {
                newLine(out);
            } else {
                out.writeRaw(' ');
            }
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
            writeArrayValueSeparator(out);
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
            out.writeRaw(": ");
        }

        @Override
        public void writeEndArray(JsonGenerator out, int values) throws IOException {
            close(out, values, ']');
        }

        @Override
        public void writeEndObject(JsonGenerator out, int entries) throws IOException {
            close(out, entries, '}');
        }

        private void close(JsonGenerator out, int size, char bracket) throws IOException {
            if (size > 0 && isListed(out)) {
                indent--;
                newLine(out);
            }
            out.writeRaw(bracket);
        }
    }
}
