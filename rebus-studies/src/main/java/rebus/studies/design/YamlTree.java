package rebus.studies.design;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.StringReader;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.io.json.Field;
import rebus.io.json.Json;

/**
 * Lets a reader of JSON read YAML. No object is constructed, and only plain whole numbers, true and false are not
 * text, so {@code 010}, {@code 1:30} and {@code no} stay as they were written.
 */
final class YamlTree {
    private static final int MOST_NODES = 100_000;
    private static final int DEEPEST = 20;
    private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d{0,17}");
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final Map<String, Integer> lines = new HashMap<>();
    private int visited;

    private YamlTree() {}

    /** As {@link Json#read}, with each fault's line. */
    static <T> T read(String text, String source, Function<Field, T> reader) {
        YamlTree yaml = new YamlTree();
        try {
            return Json.read(yaml.parse(text), source, reader);
        } catch (BadInputException bad) {
            throw new BadInputException(
                            bad.faults().stream().map(yaml::withLine).toList())
                    .in(source);
        }
    }

    private JsonNode parse(String text) {
        try {
            Node root = new Yaml().compose(new StringReader(text));
            if (!(root instanceof MappingNode)) {
                throw new BadInputException("", "this is not a study; write lines such as \"days:\" and \"settings:\"");
            }
            return tree(root, "", 0);
        } catch (MarkedYAMLException wrong) {
            throw new BadInputException(
                    "line " + (wrong.getProblemMark().getLine() + 1),
                    "this is not valid YAML (" + wrong.getProblem() + "); indent with spaces, and quote odd values");
        } catch (YAMLException wrong) {
            throw new BadInputException("", "this cannot be read as YAML (" + wrong.getMessage() + ")");
        }
    }

    private JsonNode tree(Node node, String path, int depth) {
        lines.putIfAbsent(path, lineOf(node));
        // Aliases can make a small file stand for a huge or endless tree.
        if (++visited > MOST_NODES || depth > DEEPEST) {
            throw new BadInputException(
                    "", "the limits are " + MOST_NODES + " values and " + DEEPEST + " levels; use fewer aliases");
        }
        if (!Tag.standardTags.contains(node.getTag())) {
            throw new BadInputException(path, "the tag " + node.getTag() + " means nothing in a study; remove it");
        }
        if (node instanceof SequenceNode sequence) {
            ArrayNode items = NODES.arrayNode();
            sequence.getValue().forEach(item -> items.add(tree(item, path + "[" + items.size() + "]", depth + 1)));
            return items;
        }
        return node instanceof MappingNode mapping ? object(mapping, path, depth) : scalar((ScalarNode) node);
    }

    private ObjectNode object(MappingNode mapping, String path, int depth) {
        ObjectNode object = NODES.objectNode();
        for (NodeTuple entry : mapping.getValue()) {
            String line = "line " + lineOf(entry.getKeyNode());
            if (!(entry.getKeyNode() instanceof ScalarNode key)) {
                throw new BadInputException(line, "this key is not plain text; put it in quotes");
            }
            if (object.has(key.getValue())) {
                throw new BadInputException(line, "\"" + key.getValue() + "\" is given twice; keep one");
            }
            String below = path.isEmpty() ? key.getValue() : path + "." + key.getValue();
            lines.put(below, lineOf(key));
            object.set(key.getValue(), tree(entry.getValueNode(), below, depth + 1));
        }
        return object;
    }

    private static JsonNode scalar(ScalarNode scalar) {
        String text = scalar.getValue();
        if (scalar.getTag().equals(Tag.NULL)) {
            return NODES.nullNode();
        } else if (scalar.isPlain() && WHOLE.matcher(text).matches()) {
            return NODES.numberNode(new BigInteger(text));
        } else if (scalar.isPlain() && (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"))) {
            return NODES.booleanNode(Boolean.parseBoolean(text));
        }
        return NODES.textNode(text);
    }

    private Fault withLine(Fault fault) {
        Integer line = lines.get(fault.place());
        return line == null || fault.place().isEmpty()
                ? fault
                : Fault.at("line " + line + ", " + fault.place(), fault.message());
    }

    private static int lineOf(Node node) {
        return node.getStartMark().getLine() + 1;
    }
}
