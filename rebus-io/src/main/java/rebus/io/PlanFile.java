package rebus.io;

import java.nio.file.Path;
import rebus.api.BadInputException;
import rebus.api.plan.Plan;
import rebus.api.text.TextFiles;
import rebus.io.json.Json;
import rebus.io.json.PlanReader;
import rebus.io.json.PlanWriter;
import rebus.io.output.AtomicFile;

/** Reads and writes plan files. One that was edited by hand needs only its routes, and the kind and job of each stop. */
public final class PlanFile {
    private PlanFile() {}

    /**
     * Reads a file.
     *
     * @throws BadInputException with every fault in it
     */
    public static Plan read(Path file) {
        return read(TextFiles.bytes(file, Json.MOST_BYTES), file.toString());
    }

    /**
     * Reads the content of a file, which faults call by the name of the source.
     *
     * @throws BadInputException with every fault in it
     */
    public static Plan read(byte[] content, String source) {
        return Json.read(content, source, PlanReader::plan);
    }

    /**
     * Writes a plan file. If that fails, a file that was there is left whole.
     *
     * @throws BadInputException if the file cannot be written
     */
    public static void write(Plan plan, Path file) {
        AtomicFile.write(file, out -> Json.write(PlanWriter.plan(plan), out));
    }

    /** The content of a plan file, in UTF-8. */
    public static byte[] bytes(Plan plan) {
        return Json.bytes(PlanWriter.plan(plan));
    }
}
