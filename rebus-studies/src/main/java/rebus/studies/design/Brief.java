package rebus.studies.design;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rebus.api.text.TextFiles;

/**
 * A study as it was asked for: its file's text, and what the command adds. With the files that it names, it is all that
 * another machine needs.
 *
 * @param source the name of its file, or {@code paper}
 * @param text the content of that file
 * @param preset the preset of settings that name none
 * @param plugins the plugin folder of settings that name none, as an absolute path
 * @param days how many days to generate, whatever the file says
 * @param seed the seed of those days, whatever the file says
 */
public record Brief(
        String source,
        String text,
        String preset,
        @Nullable String plugins,
        @Nullable Integer days,
        @Nullable Long seed)
        implements Serializable {
    private static final String PAPER = "paper";

    /** Reads the study file of this name, or the paper's study. */
    public static Brief read(
            String source, String preset, @Nullable Path plugins, @Nullable Integer days, @Nullable Long seed) {
        String text = source.equals(PAPER) ? paper() : TextFiles.read(Path.of(source), TextFiles.MEGABYTE);
        String folder = plugins == null ? null : plugins.toAbsolutePath().toString();
        return new Brief(source, text, preset, folder, days, seed);
    }

    /** Whether it is the paper's study. */
    public boolean isPaper() {
        return source.equals(PAPER);
    }

    /** Where a file that it names lies on the machine that read it. */
    public Path locate(String named) {
        return Path.of(source).resolveSibling(named);
    }

    private static String paper() {
        try (InputStream in = Objects.requireNonNull(Brief.class.getResourceAsStream("paper.yaml"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
