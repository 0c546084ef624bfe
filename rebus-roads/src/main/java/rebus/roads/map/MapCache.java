package rebus.roads.map;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;

/**
 * The folder that keeps the imports used last, each in a folder that is named after its format and content. Tidying is done as
 * far as it can be: a cache may be shared, or read-only.
 *
 * @param section where its settings are, such as {@code travel.graphhopper}
 */
public record MapCache(Path folder, String section) {
    private static final int KEPT = 5;
    private static final Duration LONGEST_IMPORT = Duration.ofDays(1);

    private static final Pattern DRAFT = Pattern.compile("importing-[-\\p{XDigit}]{36}");

    /** Fills an empty folder from an extract. Any failure but one of writing is taken for the extract's fault. */
    public interface Importer {
        void importInto(Path folder) throws IOException;
    }

    /**
     * The folder with an extract's import, which is made if it is not there.
     *
     * @param format such as {@code gh11-car3}; its numbers are versions
     * @param options whatever else decides the import
     */
    public Path imported(Path map, String format, String options, Importer importer) throws IOException {
        Path imported = folder.resolve(format + "-" + digest(map, options));
        imported.toFile().setLastModified(System.currentTimeMillis());
        if (!Files.isDirectory(imported)) {
            make(imported, map, importer);
            tidy(Pattern.compile(format.replaceAll("\\d+", "\\\\d+") + "-\\p{XDigit}{24}"));
        }
        return imported;
    }

    /** The failure of an import that cannot be loaded. */
    public static IOException damaged(Path imported, @Nullable Throwable cause) {
        return new IOException(
                "the imported map in " + imported + " is damaged; delete that folder to import it anew", cause);
    }

    /** Works in a folder of its own and renames it at the end, so that nobody ever loads half an import. */
    private void make(Path imported, Path map, Importer importer) throws IOException {
        Path unfinished = draft();
        try {
            Files.createDirectories(unfinished);
        } catch (IOException e) {
            throw new BadInputException(section + ".cache", "cannot write in " + folder + "; name another folder");
        }
        try {
            importer.importInto(unfinished);
            Files.move(unfinished, imported, StandardCopyOption.ATOMIC_MOVE);
        } catch (RuntimeException e) {
            throw new BadInputException(
                    section + ".map",
                    map + " cannot be imported (" + reason(e)
                            + "); give a whole OpenStreetMap extract with roads in it,"
                            + " as .osm.pbf, or as .osm.gz or .osm in UTF-8");
        } catch (OutOfMemoryError e) {
            throw new IOException(
                    "there is too little memory to import " + map + "; cut the extract to the area"
                            + " served, or give more, as in JAVA_OPTS=-Xmx8g",
                    e);
        } catch (IOException e) {
            boolean anotherProcessWasFirst = Files.isDirectory(imported);
            if (!anotherProcessWasFirst) {
                throw e;
            }
        } finally {
            delete(unfinished.toFile());
        }
    }

    private static String reason(Throwable failure) {
        Throwable cause = failure.getCause();
        if (cause != null) {
            return reason(cause);
        }
        String message = failure.getMessage();
        return message == null ? "it ends early" : message.replaceAll("[\\s\\p{C}]+", " ");
    }

    /** A name under which nobody looks for a map. */
    private Path draft() {
        return folder.resolve("importing-" + UUID.randomUUID());
    }

    /** Removes all of a kind but those used last, and what killed imports left. */
    private void tidy(Pattern kind) {
        for (File old : named(kind)
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .skip(KEPT)
                .toList()) {
            // Renamed first, so that nobody ever loads half a map.
            File draft = draft().toFile();
            if (old.renameTo(draft)) {
                delete(draft);
            }
        }
        long stale = System.currentTimeMillis() - LONGEST_IMPORT.toMillis();
        named(DRAFT).filter(draft -> draft.lastModified() < stale).forEach(MapCache::delete);
    }

    /** The operator may have named a folder with other things in it. */
    private Stream<File> named(Pattern name) {
        return entries(folder.toFile())
                .filter(entry -> name.matcher(entry.getName()).matches());
    }

    private static Stream<File> entries(File folder) {
        return Stream.ofNullable(folder.listFiles()).flatMap(Stream::of);
    }

    /** An import has no folders in it. */
    private static void delete(File imported) {
        if (!Files.isSymbolicLink(imported.toPath())) {
            entries(imported).forEach(File::delete);
        }
        imported.delete();
    }

    private static String digest(Path map, String options) throws IOException {
        try (InputStream file = Files.newInputStream(map)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(options.getBytes(StandardCharsets.UTF_8));
            new DigestInputStream(file, digest).transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digest.digest(), 0, 12);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
