package rebus.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Option;
import rebus.api.BadInputException;

/** The option that says where the public data is, to be mixed into a benchmark. */
public final class DataFolder {
    @Option(names = "--data", paramLabel = "DIR", description = "The folder of public data.")
    private Path folder =
            Path.of(System.getProperty("rebus.data", "../shared/data")).normalize();

    /** A file or folder in it, such as {@code maps/andorra.osm.pbf}. A benchmark whose data is absent says so and stops. */
    public Path resolve(String name) {
        Path path = folder.resolve(name);
        if (!Files.exists(path)) {
            throw new BadInputException(
                    path.toString(), "not found, so the benchmark is skipped; name the folder of data with --data");
        }
        return path;
    }
}
