package rebus.io.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Finds the lines of some paths in a second pass, so that a document without faults pays nothing for them. */
final class Lines {
    private final Set<String> wanted = new HashSet<>();
    private final Map<String, Integer> found = new HashMap<>();

    private Lines() {}

    /** A path that is not in the document gets the line of the nearest value around it, unless that is the root. */
    static Map<String, Integer> of(byte[] content, Set<String> paths) {
        Lines lines = new Lines();
        for (String path : paths) {
            for (String outer = path; !outer.isEmpty(); outer = Faults.parent(outer)) {
                lines.wanted.add(outer);
            }
        }
        try (JsonParser parser = TreeParser.open(content)) {
            parser.nextToken();
            lines.walk(parser, "");
        } catch (IOException malformed) {
            // The first pass stopped at too many faults, before it came this far.
        }
        Map<String, Integer> result = new HashMap<>();
        for (String path : paths) {
            for (String outer = path; !outer.isEmpty() && !result.containsKey(path); outer = Faults.parent(outer)) {
                if (lines.found.containsKey(outer)) {
                    result.put(path, lines.found.get(outer));
                }
            }
        }
        return result;
    }

    private void walk(JsonParser parser, String path) throws IOException {
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                parser.nextToken();
                visit(parser, Faults.join(path, name));
            }
        } else if (parser.hasToken(JsonToken.START_ARRAY)) {
            for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
                visit(parser, path + "[" + index + "]");
            }
        }
    }

    private void visit(JsonParser parser, String path) throws IOException {
        if (wanted.contains(path)) {
            found.put(path, parser.currentTokenLocation().getLineNr());
            walk(parser, path);
        } else {
            parser.skipChildren();
        }
    }
}
