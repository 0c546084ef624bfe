package rebus.io.json;

import static rebus.io.cells.Typed.quoted;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Set;
import rebus.api.BadInputException;
import rebus.api.day.TravelTimes;
import rebus.api.text.TextFiles;
import rebus.io.memory.Allowance;

/** Builds the tree of one document within the limits. The rows of a travel matrix are kept as plain arrays. */
final class TreeParser {
    private static final int DEEPEST = 32;
    private static final int MOST_VALUES = 5_000_000;

    /** Each takes far more memory than a number or a text. */
    private static final int MOST_LISTS_AND_OBJECTS = 1_500_000;

    private static final int LONGEST_TEXT = 100_000;
    private static final int LONGEST_NUMBER = 100;

    // In the tree, and in the model that is made of it.
    private static final int BYTES_OF_A_LIST_OR_OBJECT = 160;
    private static final int BYTES_OF_A_VALUE = 80;
    private static final int BYTES_OF_A_CELL = 2 * Double.BYTES;

    private static final Set<String> MATRICES = Set.of("seconds", "metres");
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final JsonFactory PARSERS = JsonFactory.builder()
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(LONGEST_TEXT)
                    .maxNameLength(LONGEST_TEXT)
                    .maxNumberLength(LONGEST_NUMBER)
                    .build())
            .build();

    private final JsonParser parser;
    private final Faults faults;
    private final Allowance memory = new Allowance();
    private int values;
    private int listsAndObjects;

    private TreeParser(JsonParser parser, Faults faults) {
        this.parser = parser;
        this.faults = faults;
    }

    static JsonParser open(byte[] content) throws IOException {
        return PARSERS.createParser(TextFiles.reader(content));
    }

    /** Faults that leave the rest readable are gathered; the others are thrown. */
    static JsonNode parse(byte[] content, Faults faults) {
        TextFiles.requireWithin(content.length, Json.MOST_BYTES);
        try (JsonParser parser = open(content)) {
            TreeParser tree = new TreeParser(parser, faults);
            tree.memory.take(content.length);
            return tree.document();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private JsonNode document() throws IOException {
        try {
            if (parser.nextToken() == null) {
                throw new BadInputException("", "it is empty; give a JSON object");
            }
            JsonNode root = value(0);
            if (hasMore()) {
                throw fatal("there is more text after the end; remove it, or look for a bracket that closes too soon");
            }
            return root;
        } catch (StreamConstraintsException tooLong) {
            throw fatal("the value is too long; the limits are " + LONGEST_TEXT + " characters of text and "
                    + LONGEST_NUMBER + " digits");
        } catch (JsonProcessingException malformed) {
            throw fatal(describe(malformed));
        }
    }

    private boolean hasMore() throws IOException {
        try {
            return parser.nextToken() != null;
        } catch (JsonProcessingException notEvenJson) {
            return true;
        }
    }

    private JsonNode value(int depth) throws IOException {
        if (depth > DEEPEST) {
            throw fatal("lists and objects are nested more than " + DEEPEST + " deep; flatten them");
        }
        if (++values > MOST_VALUES) {
            throw fatal("there are more than " + MOST_VALUES + " values outside the matrix; split the file");
        }
        if (parser.currentToken().isStructStart() && ++listsAndObjects > MOST_LISTS_AND_OBJECTS) {
            throw fatal("there are more than " + MOST_LISTS_AND_OBJECTS + " lists and objects; split the file");
        }
        memory.take(BYTES_OF_A_VALUE + (parser.currentToken().isStructStart() ? BYTES_OF_A_LIST_OR_OBJECT : 0));
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(depth);
            case START_ARRAY -> (depth == 3 || depth == 4) && isMatrixRow(depth) ? row() : array(depth);
            case VALUE_STRING -> NODES.textNode(parser.getText());
            case VALUE_NUMBER_INT -> wholeNumber();
            case VALUE_NUMBER_FLOAT -> NODES.numberNode(finite());
            case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
            default -> NODES.nullNode();
        };
    }

    private JsonNode wholeNumber() throws IOException {
        return parser.getNumberType() == JsonParser.NumberType.INT
                ? NODES.numberNode(parser.getIntValue())
                : NODES.numberNode(parser.getBigIntegerValue());
    }

    private double finite() throws IOException {
        double number = parser.getDoubleValue();
        if (Double.isFinite(number)) {
            return number;
        }
        faults.add(pathOf(parser.getParsingContext()), parser.getText() + " is too large; give a smaller number");
        return 0;
    }

    private ObjectNode object(int depth) throws IOException {
        ObjectNode object = NODES.objectNode();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            if (object.has(name)) {
                faults.add(pathOf(parser.getParsingContext()), quoted(name) + " is given twice; keep one");
            }
            parser.nextToken();
            object.set(name, value(depth + 1));
        }
        return object;
    }

    private ArrayNode array(int depth) throws IOException {
        ArrayNode array = NODES.arrayNode();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            array.add(value(depth + 1));
        }
        return array;
    }

    private boolean isMatrixRow(int depth) {
        JsonStreamContext rows = parser.getParsingContext().getParent();
        JsonStreamContext travel = rows.getParent();
        return rows.inArray()
                && travel.inObject()
                && MATRICES.contains(travel.getCurrentName())
                && (depth == 3
                        ? "travel".equals(travel.getParent().getCurrentName())
                        : travel.getParent().inArray()
                                && "traffic"
                                        .equals(travel.getParent().getParent().getCurrentName()));
    }

    private JsonNode row() throws IOException {
        requireWithinMatrix(parser.getParsingContext().getParent().getCurrentIndex());
        double[] cells = new double[64];
        int size = 0;
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            requireWithinMatrix(size);
            if (size == cells.length) {
                cells = Arrays.copyOf(cells, 2 * size);
            }
            if (token.isNumeric()) {
                cells[size] = finite();
            } else if (token == JsonToken.VALUE_NULL) {
                cells[size] = TravelTimes.NO_WAY;
            } else {
                JsonNode wrong = value(5);
                faults.add(pathOf(parser.getParsingContext()), Field.shown(wrong) + " is not " + MatrixRow.CELL);
            }
            size++;
        }
        memory.take((long) BYTES_OF_A_CELL * size);
        double[] row = Arrays.copyOf(cells, size);
        return NODES.pojoNode(new MatrixRow(() -> row));
    }

    private void requireWithinMatrix(int index) {
        if (index >= Json.MOST_MATRIX_PLACES) {
            throw fatal("a matrix may have " + Json.MOST_MATRIX_PLACES
                    + " places at most; split the day, or give coordinates and no matrix");
        }
    }

    private static String pathOf(JsonStreamContext context) {
        if (context.inRoot()) {
            return "";
        }
        String outer = pathOf(context.getParent());
        if (context.inArray()) {
            return outer + "[" + context.getCurrentIndex() + "]";
        }
        return context.hasCurrentName() ? Faults.join(outer, context.getCurrentName()) : outer;
    }

    /** Jackson's own advice is for programmers, and names its features. */
    private static String describe(JsonProcessingException malformed) {
        String found = malformed.getOriginalMessage();
        if (malformed instanceof JsonEOFException || found.contains("end-of-input")) {
            return "the JSON stops before its end; look for a missing bracket or quote, or a file that was cut short";
        }
        if (found.contains("comment")) {
            return "JSON has no comments; remove this one, or keep it under \"attributes\"";
        }
        String what = found.split(": (?=was |expected|enable|has to|JSON)| \\(for ", 2)[0].replaceAll(
                " \\(code [^)]*\\)", "");
        return "this is not valid JSON (" + what
                + "); look for a comma too many or too few, or text that is not in straight double quotes";
    }

    private BadInputException fatal(String message) {
        JsonLocation at = parser.currentLocation();
        return new BadInputException("line " + at.getLineNr() + ", column " + at.getColumnNr(), message);
    }
}
