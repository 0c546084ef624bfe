package rebus.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Sound inputs, from which the targets start. */
final class Seeds {
    private Seeds() {}

    /** A file, by its path from the top of the project. */
    static byte[] of(String path) {
        try {
            return Files.readAllBytes(Path.of(System.getProperty("rebus.root", "."), path));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static byte[] day() {
        return of("rebus-fuzz/seeds/DayText/day.json");
    }
}
