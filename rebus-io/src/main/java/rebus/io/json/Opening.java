package rebus.io.json;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import rebus.api.text.TextFiles;

/** What a file starts with, which tells its format. */
public enum Opening {
    /** A brace, or what the JSON reader has the best words for: a bracket, a comment, nothing at all. */
    JSON,
    /** A digit. */
    NUMBER,
    /** {@code NAME:}, as a Sartori and Buriol file does. */
    NAME,
    /** Anything else. */
    OTHER;

    private static final String NAME_KEY = "NAME:";

    /** It refuses text that is not Unicode as bad input. */
    public static Opening of(byte[] content) {
        if (content.length > 1 && content[0] == 'P' && content[1] == 'K') {
            return OTHER; // A workbook.
        }
        String start = firstCharacters(content);
        int first = start.isEmpty() ? -1 : start.charAt(0);
        if (first >= '0' && first <= '9') {
            return NUMBER;
        }
        if (start.equals(NAME_KEY)) {
            return NAME;
        }
        return first < 0 || "{[/".indexOf(first) >= 0 ? JSON : OTHER;
    }

    /** Whether content of any kind starts with a brace. */
    public static boolean isObject(byte[] content) {
        return TextFiles.unicodeOf(content).isPresent()
                ? firstCharacters(content).startsWith("{")
                : content.length > 0 && content[0] == '{';
    }

    /** After any white space, as many as the longest opening has. */
    private static String firstCharacters(byte[] content) {
        try (Reader text = TextFiles.reader(content)) {
            int first = text.read();
            while (Character.isWhitespace(first)) {
                first = text.read();
            }
            StringBuilder start = new StringBuilder();
            for (int next = first; next >= 0 && start.length() < NAME_KEY.length(); next = text.read()) {
                start.append((char) next);
            }
            return start.toString();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
