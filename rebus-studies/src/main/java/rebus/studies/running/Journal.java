package rebus.studies.running;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import rebus.api.BadInputException;
import rebus.api.text.TextFiles;
import rebus.io.json.Field;
import rebus.io.json.Json;
import rebus.studies.design.Run;

/**
 * A line for each run that is done, so that a study can go on after an interruption. Runs are known by their
 * fingerprints: a study that was edited keeps those that still hold, and no others.
 */
public final class Journal implements AutoCloseable {
    private final Path file;
    private final Provenance provenance;
    private final FileChannel channel;
    private final Map<String, Map<String, Double>> earlier = new HashMap<>();

    /**
     * Opens the journal in a folder, which is made if need be, and keeps other studies out of it.
     *
     * @throws BadInputException if it cannot be written
     */
    public Journal(Path folder, Provenance provenance) {
        this.provenance = provenance;
        file = folder.resolve("journal.jsonl");
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            channel = FileChannel.open(file, CREATE, READ, WRITE);
            if (channel.tryLock() == null) {
                channel.close();
                throw new BadInputException(folder.toString(), "another study is writing here; wait, or name another");
            }
            var lines = new BufferedReader(new InputStreamReader(Channels.newInputStream(channel), UTF_8));
            lines.lines().filter(line -> !line.isBlank()).forEach(this::remember);
        } catch (IOException failure) {
            throw unwritable(failure);
        }
    }

    /** The result of a run that an earlier start finished. */
    public Optional<Result> find(Run run) {
        return Optional.ofNullable(earlier.get(provenance.fingerprint(run))).map(figures -> Result.of(run, figures));
    }

    /** Records a result. A failed run is left out, so that the next start tries it again. */
    public void add(Result result) {
        if (result.failed()) {
            return;
        }
        ObjectNode line = Json.object().put("run", provenance.fingerprint(result.run()));
        ObjectNode figures = line.putObject("figures");
        result.figures().forEach(figures::put);
        // The line break goes first, since a process that was killed may have left half a line.
        ByteBuffer bytes = ByteBuffer.wrap(("\n" + line).getBytes(UTF_8));
        try {
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
        } catch (IOException failure) {
            throw unwritable(failure);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException failure) {
            throw unwritable(failure);
        }
    }

    private void remember(String line) {
        try {
            var entry = Json.read(line.getBytes(UTF_8), "", Journal::entry);
            earlier.put(entry.getKey(), entry.getValue());
        } catch (BadInputException torn) {
            // That run is simply done again.
        }
    }

    private static Map.Entry<String, Map<String, Double>> entry(Field line) {
        Map<String, Double> figures = new HashMap<>();
        line.need("figures")
                .entries()
                .forEach(
                        (key, value) -> figures.put(key.intern(), value.number().orElse(0.0)));
        return Map.entry(line.need("run").text().orElse(""), figures);
    }

    private BadInputException unwritable(IOException failure) {
        return new BadInputException(file.toString(), "cannot be written: " + TextFiles.cause(failure));
    }
}
