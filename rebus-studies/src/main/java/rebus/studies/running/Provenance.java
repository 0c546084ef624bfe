package rebus.studies.running;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;
import rebus.api.Product;
import rebus.api.day.Day;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.io.DayFile;
import rebus.io.json.Json;
import rebus.studies.design.Run;
import rebus.studies.design.Study;
import rebus.studies.design.StudyDay;

/** All that a study's results depend on: the program, each variant's settings and jars, and the days. */
public final class Provenance {
    private final Laboratory laboratory;
    private final ObjectNode program = Json.object();
    private final List<ObjectNode> variants = new ArrayList<>();
    private final List<ObjectNode> days = new ArrayList<>();
    private final Map<String, Map<String, String>> jarsByFolder = new HashMap<>();

    /** Hashes the files as they are now. */
    public Provenance(Laboratory laboratory, Product product) {
        this.laboratory = laboratory;
        program.put("name", product.name()).put("version", product.version().isEmpty() ? version() : product.version());
        ObjectNode jars = program.putObject("jars");
        ownJars().forEach(jars::put);
        laboratory.setups().forEach(setup -> variants.add(describe(setup)));
        laboratory.study().days().forEach(day -> days.add(describe(day)));
    }

    /** The same for two runs, of any studies, only if they must give the same figures. */
    String fingerprint(Run run) {
        String all = program + "\n" + variants.get(run.variant()) + "\n" + days.get(run.day()) + "\n" + run.seed();
        return Hashing.sha256().hashString(all, UTF_8).toString();
    }

    /** The record that is left beside the results. */
    public ObjectNode json() {
        Study study = laboratory.study();
        ObjectNode json = Json.object();
        json.set("program", program.deepCopy().put("java", Runtime.version().toString()));
        json.putObject("study")
                .put("source", study.brief().source())
                .put("text", study.brief().text());
        ArrayNode seeds = json.putArray("seeds");
        study.seeds().forEach(seeds::add);
        ArrayNode settings = json.putArray("settings");
        for (int index = 0; index < variants.size(); index++) {
            settings.addObject().put("name", study.variants().get(index).name()).setAll(variants.get(index));
        }
        json.putArray("days").addAll(days);
        return json;
    }

    private ObjectNode describe(Setup setup) {
        ObjectNode json = Json.object();
        json.put("iterations", setup.iterations())
                .put("simulate", setup.variant().isSimulated());
        setup.variant().vehicles().ifPresent(size -> json.put("vehicles", size));
        setup.variant().maxExcessRide().ifPresent(limit -> json.put("maxExcessRideSeconds", limit.toMillis() / 1e3));
        ObjectNode keys = json.putObject("keys");
        setup.settings().asMap().forEach(keys::put);
        ObjectNode jars = json.putObject("pluginJars");
        setup.variant()
                .plugins()
                .ifPresent(folder ->
                        jarsByFolder.computeIfAbsent(folder, this::droppedJars).forEach(jars::put));
        return json;
    }

    private ObjectNode describe(StudyDay day) {
        return day instanceof StudyDay.Generated generated
                ? Json.object().put("generate", generated.recipe()).put("seed", generated.seed())
                : Json.object().put("file", day.name()).put("sha256", sha256(laboratory.locate(day.name())));
    }

    private Map<String, String> droppedJars(String input) {
        Path folder = laboratory.locate(input);
        Path base = Files.isDirectory(folder) ? folder : folder.resolveSibling("");
        Map<String, String> hashes = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            files.filter(file -> Files.isRegularFile(file) && file.toString().matches("(?is).*\\.jar"))
                    .forEach(jar -> hashes.put(base.relativize(jar).toString(), sha256(jar)));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return hashes;
    }

    private static Map<String, String> ownJars() {
        Stream<Class<?>> plugins = Plugins.installed().list().stream()
                .map(loaded -> loaded.plugin().getClass());
        Map<String, String> hashes = new TreeMap<>();
        Stream.concat(Stream.of(Day.class, Planner.class, DayFile.class, Study.class), plugins)
                .flatMap(type -> jarOf(type).stream())
                .distinct()
                .forEach(jar -> hashes.put(String.valueOf(jar.getFileName()), sha256(jar)));
        return hashes;
    }

    private static Optional<Path> jarOf(Class<?> type) {
        return Optional.ofNullable(type.getProtectionDomain().getCodeSource())
                .map(CodeSource::getLocation)
                .filter(location -> location.getProtocol().equals("file"))
                .map(location -> Path.of(URI.create(location.toString().replace(" ", "%20"))))
                .filter(Files::isRegularFile);
    }

    private static String sha256(Path file) {
        try {
            return MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static String version() {
        Properties build = new Properties();
        try (InputStream in =
                Provenance.class.getResourceAsStream("/META-INF/maven/rebus/rebus-studies/pom.properties")) {
            if (in != null) {
                build.load(in);
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return build.getProperty("version", "unpackaged");
    }
}
