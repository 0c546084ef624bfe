package rebus.io;

import java.nio.file.Path;
import rebus.api.BadInputException;
import rebus.api.day.Day;
import rebus.api.text.TextFiles;
import rebus.io.benchmark.Benchmark;
import rebus.io.json.DayReader;
import rebus.io.json.DayWriter;
import rebus.io.json.Json;
import rebus.io.json.Opening;
import rebus.io.output.AtomicFile;

/**
 * A day as a file holds it. Day files and the benchmark files of Cordeau, of Li and Lim, and of Sartori and Buriol are told apart by their content.
 *
 * <pre>{@code
 * Day day = DayFile.read(Path.of("monday.json")).day();
 * }</pre>
 */
public final class DayFile {
    private final Day day;
    private final String preset;

    private DayFile(Day day, String preset) {
        this.day = day;
        this.preset = preset;
    }

    /**
     * Reads a file.
     *
     * @throws BadInputException with every fault in it
     */
    public static DayFile read(Path file) {
        return read(TextFiles.bytes(file, Json.MOST_BYTES), file.toString());
    }

    /**
     * Reads the content of a file, which faults call by the name of the source.
     *
     * @throws BadInputException with every fault in it
     */
    public static DayFile read(byte[] content, String source) {
        try {
            return switch (Opening.of(content)) {
                case NUMBER -> of(Benchmark.read(content));
                case NAME -> of(Benchmark.readNamed(content));
                case JSON -> new DayFile(Json.read(content, source, DayReader::day), "default");
                case OTHER ->
                    throw new BadInputException(
                            "",
                            "this is not a day file, a Cordeau file or a Li & Lim file;"
                                    + " if it is a sheet of bookings, name the vehicles with --fleet");
            };
        } catch (BadInputException faulty) {
            throw faulty.in(source);
        }
    }

    private static DayFile of(Benchmark benchmark) {
        return new DayFile(benchmark.day(), benchmark.preset());
    }

    /**
     * Writes a day file. If that fails, a file that was there is left whole.
     *
     * @throws BadInputException if the file cannot be written
     */
    public static void write(Day day, Path file) {
        AtomicFile.write(file, out -> Json.write(DayWriter.day(day), out));
    }

    /** The content of a day file, in UTF-8. */
    public static byte[] bytes(Day day) {
        return Json.bytes(DayWriter.day(day));
    }

    /** The day. */
    public Day day() {
        return day;
    }

    /** The preset that suits the file's format: {@code default}, {@code distance} or {@code fleet-first}. */
    public String preset() {
        return preset;
    }
}
