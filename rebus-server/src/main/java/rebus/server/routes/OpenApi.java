package rebus.server.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.yaml.snakeyaml.Yaml;
import rebus.api.Product;
import rebus.io.json.Json;
import rebus.server.record.Compact;

/** The API's description as one JSON document, with the schemas of day and plan files bundled into it. */
final class OpenApi {
    private static final String SCHEMAS = "#/components/schemas/";
    private static final String LIKE = "x-like";
    private static final String OTHER_FIELDS = "additionalProperties";
    private static final Pattern INTO_FILE = Pattern.compile("(?:(\\w+)\\.schema\\.json)?(?:#/\\$defs/(.+))?");

    private OpenApi() {}

    static byte[] document(Product product, List<String> exports) {
        ObjectNode document = yaml("openapi.yaml");
        ObjectNode agency = yaml("openapi-agency.yaml");
        for (String part : List.of("/paths", "/components/parameters", "/components/schemas")) {
            document.withObject(part).setAll(agency.withObject(part));
        }
        document.withObject("/info").put("title", product.name());
        document.withObject("/components/parameters/file/schema").set("enum", Json.array(exports, TextNode::valueOf));
        relink(document, "");
        ObjectNode schemas = document.withObject("/components/schemas");
        for (String file : List.of("day", "plan")) {
            ObjectNode schema = (ObjectNode) Compact.tree(resource(file + ".schema.json"));
            relink(schema, file);
            schema.path("$defs").forEachEntry((name, piece) -> schemas.set(file + "." + name, piece));
            schemas.set(file, schema.remove(List.of("$schema", "$id", "$defs")));
        }
        schemas.findParents(LIKE).forEach(variant -> fillIn((ObjectNode) variant, schemas));
        // Answers hold pieces of files, and a client made from this document must let them gain fields.
        schemas.propertyStream()
                .filter(schema -> schema.getKey().matches("(day|plan)(\\..*)?"))
                .flatMap(schema -> objectsIn(schema.getValue()))
                .filter(object -> object.path(OTHER_FIELDS).equals(BooleanNode.FALSE))
                .toList()
                .forEach(object -> object.remove(OTHER_FIELDS));
        return Json.bytes(document);
    }

    private static ObjectNode yaml(String name) {
        Object yaml = new Yaml().load(new String(resource(name), UTF_8));
        return new ObjectMapper().valueToTree(yaml);
    }

    private static Stream<ObjectNode> objectsIn(JsonNode node) {
        Stream<ObjectNode> inner = node.valueStream().flatMap(OpenApi::objectsIn);
        return node instanceof ObjectNode object ? Stream.concat(Stream.of(object), inner) : inner;
    }

    /** JSON Schema can narrow a schema but not widen it, and a call may say more than a file. */
    private static void fillIn(ObjectNode variant, ObjectNode schemas) {
        JsonNode model = schemas.get(variant.remove(LIKE).asText());
        model.forEachEntry((keyword, value) -> variant.putIfAbsent(keyword, value.deepCopy()));
        model.path("properties").forEachEntry(variant.withObject("/properties")::putIfAbsent);
    }

    private static void relink(JsonNode schema, String ownFile) {
        for (JsonNode link : schema.findParents("$ref")) {
            Matcher target = INTO_FILE.matcher(link.get("$ref").asText());
            if (target.matches()) {
                String file = Objects.requireNonNullElse(target.group(1), ownFile);
                ((ObjectNode) link)
                        .put("$ref", SCHEMAS + file + (target.group(2) == null ? "" : "." + target.group(2)));
            }
        }
    }

    private static byte[] resource(String name) {
        try (InputStream content = Objects.requireNonNull(OpenApi.class.getResourceAsStream(name), name)) {
            return content.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
