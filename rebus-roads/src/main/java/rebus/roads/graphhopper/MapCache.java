package rebus.roads.graphhopper;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The folder that keeps the maps used last, each in a folder that is named after its content and profile. Tidying is done as far as
 * it can be: a cache may be shared, or read-only.
 */
record MapCache(Path folder) {
    /** Change it with the rules of an import or GraphHopper's version, so that maps are imported anew. */
    private static final String FORMAT = "gh11-car3";

    private static final int KEPT = 5;
    private static final Duration LONGEST_IMPORT = Duration.ofDays(1);

    // The operator may have named a folder with other things in it.
    private static final Pattern IMPORTED = Pattern.compile("gh\\d+-car\\d+-\\p{XDigit}{24}");
    private static final Pattern DRAFT = Pattern.compile("importing-[-\\p{XDigit}]{36}");

    /** Where the import of an extract belongs. If it is there, it now counts as the one used last. */
    Path use(Path map, VanProfile profile) throws IOException {
        Path imported = folder.resolve(FORMAT + "-" + digest(map, profile));
        imported.toFile().setLastModified(System.currentTimeMillis());
        return imported;
    }

    /** A name under which nobody looks for a map. */
    Path draft() {
        return folder.resolve("importing-" + UUID.randomUUID());
    }

    /** Removes all but the maps used last, and what killed imports left. */
    void tidy() {
        for (File old : named(IMPORTED)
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

    private static String digest(Path map, VanProfile profile) throws IOException {
        try (InputStream file = Files.newInputStream(map)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(profile.fingerprint().getBytes(StandardCharsets.UTF_8));
            new DigestInputStream(file, digest).transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digest.digest(), 0, 12);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
