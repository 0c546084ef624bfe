package rebus.io.sheets;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rebus.api.text.TextFiles;
import rebus.io.grid.Grid;

/** A file that the user gave, from a disk or over the network. Its kind is told by its content, never by its name. */
public final class Upload {
    private final String name;
    private final Supplier<byte[]> source;
    private byte @Nullable [] content;

    private Upload(String name, Supplier<byte[]> source) {
        this.name = name;
        this.source = source;
    }

    /** Content, with the name by which messages call it. */
    public static Upload of(String name, byte[] content) {
        return new Upload(name, () -> content);
    }

    /** A file, which is read when it is needed. */
    public static Upload of(Path file) {
        return new Upload(file.toString(), () -> TextFiles.bytes(file, Grid.MOST_BYTES));
    }

    String name() {
        return name;
    }

    /** It is read once, since a pipe cannot be read again. */
    byte[] content() {
        if (content == null) {
            content = source.get();
        }
        return content;
    }
}
