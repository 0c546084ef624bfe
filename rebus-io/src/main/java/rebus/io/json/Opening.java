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
    /** Anything else. */
    OTHER;

    /** It refuses text that is not Unicode as bad input. */
    public static Opening of(byte[] content) {
        if (content.length > 1 && content[0] == 'P' && content[1] == 'K') {
            return OTHER; // A workbook.
        }
        int first = firstCharacter(content);
        if (first >= '0' && first <= '9') {
            return NUMBER;
        }
        return first < 0 || "{[/".indexOf(first) >= 0 ? JSON : OTHER;
    }

    /** Whether content of any kind starts with a brace. */
    public static boolean isObject(byte[] content) {
        return TextFiles.unicodeOf(content).isPresent()
                ? firstCharacter(content) == '{'
                : content.length > 0 && content[0] == '{';
    }

    private static int firstCharacter(byte[] content) {
        try (Reader text = TextFiles.reader(content)) {
            int first = text.read();
            while (Character.isWhitespace(first)) {
                first = text.read();
            }
            return first;
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
