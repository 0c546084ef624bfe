package rebus.core.settings;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.configuration2.PropertiesConfiguration.PropertiesReader;
import rebus.api.BadInputException;

/** Reads a properties file. It uses the library's reader alone, since its configurations follow includes and expand variables. */
final class PropertiesSettings extends PropertiesReader {
    private static final Pattern WINDOWS_PATH = Pattern.compile("\"?[A-Za-z]:\\\\(?!\\\\)");

    private PropertiesSettings(String text) {
        // The reader drops a last line that ends in a backslash.
        super(new StringReader(text + "\n"));
    }

    static List<Setting> parse(String text, String source) {
        List<Setting> settings = new ArrayList<>();
        PropertiesSettings reader = new PropertiesSettings(text);
        try (reader) {
            while (reader.nextProperty()) {
                settings.add(new Setting(
                        reader.getPropertyName(),
                        Keys.unquoted(reader.getPropertyValue()),
                        source,
                        reader.getLineNumber()));
            }
        } catch (IOException | RuntimeException unreadable) {
            throw new BadInputException(
                    "line " + reader.getLineNumber(),
                    "this line cannot be read; write it as key = value, and double each backslash");
        }
        return settings;
    }

    /** The library's tables of escapes slow a cold start, and few files need them. */
    @Override
    protected String unescapePropertyName(String name) {
        return name.contains("\\") ? super.unescapePropertyName(name) : name;
    }

    /** In {@code C:\maps\new}, the second backslash starts no line break. */
    @Override
    protected String unescapePropertyValue(String value) {
        return !value.contains("\\") || WINDOWS_PATH.matcher(value).lookingAt()
                ? value
                : super.unescapePropertyValue(value);
    }

    /** The library would end a key at a space or colon within a quoted id. */
    @Override
    protected void parseProperty(String line) {
        int end = Keys.indexOutsideQuotes(line, "=: \t");
        if (end > 0 && line.substring(0, end).contains(".\"")) {
            super.parseProperty("key" + line.substring(end));
            initPropertyName(line.substring(0, end));
        } else {
            super.parseProperty(line);
        }
    }
}
