package rebus.core.settings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.text.TextFiles;

/** Reads a YAML or properties file as keys and texts. Nothing in it is expanded, included or run. */
public final class SettingsFile {
    static final int MOST_BYTES = 2 << 20;

    private static final Pattern COMMENT = Pattern.compile("(?<![^\\r\\n])[ \\t]*+#[^\\r\\n]*");

    /** A no-break space beside a separator or as indentation, as text copied from a web page has. */
    private static final Pattern PASTED_SPACE = Pattern.compile("(?<=^|\\G|[\\s:=])\\u00A0|\\u00A0(?=[\\s:=]|$)");

    private SettingsFile() {}

    /** The settings of a file, in order. */
    public static List<Setting> read(Path file) {
        byte[] content = TextFiles.bytes(file, MOST_BYTES);
        try {
            String text =
                    TextFiles.decode(TextFiles.unicodeOf(content).isPresent() ? content : withoutComments(content));
            return parse(PASTED_SPACE.matcher(text).replaceAll(" "), file.toString());
        } catch (BadInputException unreadable) {
            throw unreadable.in(file.toString());
        }
    }

    /** A file in a code page is only ambiguous if its accents are outside the comments. The lines keep their numbers. */
    private static byte[] withoutComments(byte[] content) {
        return COMMENT.matcher(new String(content, ISO_8859_1)).replaceAll("").getBytes(ISO_8859_1);
    }

    /** The settings of a text, in order. The source names it in messages, and may tell its format by its ending. */
    public static List<Setting> parse(String text, String source) {
        try {
            List<Setting> settings =
                    isYaml(text, source) ? YamlSettings.parse(text, source) : PropertiesSettings.parse(text, source);
            refuseRepeats(settings);
            return settings;
        } catch (BadInputException wrong) {
            throw wrong.in(source);
        }
    }

    private static boolean isYaml(String text, String source) {
        String name = source.toLowerCase(Locale.ROOT);
        if (name.endsWith(".yaml") || name.endsWith(".yml") || name.endsWith(".json")) {
            return true;
        }
        return !name.endsWith(".properties")
                && text.lines()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                        .findFirst()
                        .map(SettingsFile::startsYaml)
                        .orElse(false);
    }

    private static boolean startsYaml(String line) {
        int separator = Keys.indexOutsideQuotes(line, "=:");
        return !line.startsWith("!") && (separator < 0 || line.charAt(separator) == ':');
    }

    /** Within one file a repeat is a slip, and somebody who edits the first would see no effect. */
    private static void refuseRepeats(List<Setting> settings) {
        Map<String, Setting> seen = new HashMap<>();
        List<Fault> faults = new ArrayList<>();
        for (Setting setting : settings) {
            Setting first = seen.putIfAbsent(setting.key(), setting);
            if (first != null && !first.value().equals(setting.value())) {
                faults.add(setting.fault("\"" + setting.value() + "\" contradicts \"" + first.value() + "\" on line "
                        + first.line() + "; keep one of the two"));
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
    }
}
