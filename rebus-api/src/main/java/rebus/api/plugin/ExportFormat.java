package rebus.api.plugin;

import java.io.IOException;
import java.io.OutputStream;
import rebus.api.BadInputException;

/**
 * A kind of file that a plan is given out as, by {@code export} and the server. The file is called {@code <name>.<extension>},
 * and takes the place of a built-in one of that name.
 *
 * <p>Its settings are under {@code exports.<name>}. Only the operator gives them, and no plan records them. It needs API 1.1.
 */
public interface ExportFormat extends Plugin {
    /** The end of its file's name, in lower-case letters and digits and without the first dot, such as {@code csv}. */
    String extension();

    /** Its type over HTTP, such as {@code text/csv; charset=utf-8}. */
    default String mediaType() {
        return "application/octet-stream";
    }

    /**
     * Writes the file, which is kept only if this returns. The same plan must give the same bytes, on any machine. Riders' names
     * and notes may hold any text, so escape them as the format requires.
     *
     * @throws BadInputException if the day lacks something that the format needs; say what to add
     * @throws IOException as the stream's methods declare
     */
    void write(ExportContext context, OutputStream out) throws IOException;
}
