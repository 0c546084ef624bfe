package rebus.io;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import rebus.api.text.TextFiles;

/** What a file starts with, which tells its format. */
enum Opening {
    JSON,
    NUMBER,
    OTHER;

    static Opening of(byte[] content) {
        if (content.length > 1 && content[0] == 'P' && content[1] == 'K') {
            return OTHER; // A workbook.
        }
        try (Reader text = TextFiles.reader(content)) {
            int first = text.read();
            while (Character.isWhitespace(first)) {
                first = text.read();
            }
            if (first >= '0' && first <= '9') {
                return NUMBER;
            }
            // The JSON reader has the better words for an empty file, a list and a comment.
            return first < 0 || "{[/".indexOf(first) >= 0 ? JSON : OTHER;
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
