package rebus.core.loading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import rebus.api.BadInputException;

/** A folder into which jars, and subfolders of jars, are dropped. */
public final class PluginFolder {
    private static final int DEEPEST = 8;

    private PluginFolder() {}

    /** The installed providers together with those in the folder. A single jar may stand for the folder. */
    public static Catalogue read(Path folder, Catalogue installed) {
        Catalogue.Builder catalogue = installed.toBuilder();
        for (Path entry : entries(folder)) {
            String name = String.valueOf(entry.getFileName());
            try {
                List<Path> jars = jarsOf(entry);
                if (!jars.isEmpty()) {
                    Bundle.load(entry, jars, catalogue);
                }
            } catch (LoadingFault fault) {
                catalogue.refuse(name + ":", fault);
            } catch (IOException | UncheckedIOException unreadable) {
                catalogue.refuse(
                        name + ":",
                        new LoadingFault("cannot be loaded (" + unreadable + "); check that it can be read, and that "
                                + System.getProperty("java.io.tmpdir") + " can be written"));
            }
        }
        return catalogue.build();
    }

    private static List<Path> entries(Path folder) {
        if (Files.isRegularFile(folder) && hasEnding(folder, ".jar")) {
            return List.of(folder);
        }
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(
                    folder.toString(), "there is no such plugin folder; create it, or name another");
        }
        try (Stream<Path> entries = Files.list(folder)) {
            // Somebody who is trying a plugin out names Maven's target folder, whose subfolders are only the jar's
            // makings.
            boolean isBuildOutput = Files.isDirectory(folder.resolve("maven-archiver"));
            return entries.filter(entry -> !isHidden(entry) && !(isBuildOutput && Files.isDirectory(entry)))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) {
            throw new BadInputException(folder.toString(), "the plugin folder cannot be read; check its permissions");
        }
    }

    private static List<Path> jarsOf(Path entry) throws IOException {
        List<Path> files;
        try (Stream<Path> walk = Files.walk(entry, DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
            files = walk.filter(file -> !Files.isDirectory(file) && !isHidden(file))
                    .sorted()
                    .toList();
        }
        List<Path> jars = files.stream().filter(file -> hasEnding(file, ".jar")).toList();
        if (jars.isEmpty() && files.stream().anyMatch(file -> hasEnding(file, ".class") || hasEnding(file, ".zip"))) {
            throw new LoadingFault("is not a jar, nor a folder of jars; drop the plugin's jar here instead");
        }
        return jars;
    }

    /** Such as the {@code ._name.jar} that macOS leaves beside a file. */
    private static boolean isHidden(Path file) {
        return String.valueOf(file.getFileName()).startsWith(".");
    }

    private static boolean hasEnding(Path file, String ending) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(ending);
    }
}
