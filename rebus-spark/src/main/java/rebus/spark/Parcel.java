package rebus.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;
import rebus.studies.design.Brief;
import rebus.studies.design.Study;
import rebus.studies.design.StudyFile;
import rebus.studies.running.Laboratory;

/** A study with its days, files of settings and plugin jars, so that executors need share no disk with the driver. */
final class Parcel implements Serializable {
    private static final long serialVersionUID = 1;

    private final Brief brief;
    private final Map<String, String> placeOfInput = new HashMap<>();
    private final Map<String, byte[]> contentAtPlace = new HashMap<>();
    private transient @Nullable Laboratory unpacked;

    Parcel(Study study) throws IOException {
        brief = study.brief();
        for (String input : study.inputs()) {
            Path source = brief.locate(input);
            // The name is kept, since its ending tells the format and messages quote it.
            String place = placeOfInput.size() + "/"
                    + source.toAbsolutePath().normalize().getFileName();
            placeOfInput.put(input, place);
            try (Stream<Path> files = Files.walk(source, FileVisitOption.FOLLOW_LINKS)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    String below = source.relativize(file).toString().replace('\\', '/');
                    contentAtPlace.put(below.isEmpty() ? place : place + "/" + below, Files.readAllBytes(file));
                }
            }
        }
    }

    /** Spark keeps one copy of a broadcast in each executor, so each unpacks and loads the plugins once. */
    synchronized Laboratory laboratory() {
        if (unpacked == null) {
            try {
                Path folder = unpack();
                unpacked = new Laboratory(
                        StudyFile.read(brief),
                        input -> folder.resolve(Objects.requireNonNull(placeOfInput.get(input))));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        return unpacked;
    }

    private Path unpack() throws IOException {
        Path folder = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "study");
        for (Map.Entry<String, byte[]> file : contentAtPlace.entrySet()) {
            Path target = folder.resolve(file.getKey());
            Files.createDirectories(target.getParent());
            Files.write(target, file.getValue());
        }
        for (String place : placeOfInput.values()) {
            if (Files.notExists(folder.resolve(place))) {
                Files.createDirectories(folder.resolve(place)); // An empty plugin folder.
            }
        }
        return folder;
    }
}
