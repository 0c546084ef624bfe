package rebus.core.loading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import rebus.api.plugin.Plugin;

/** Compiles sources and packs them as a real jar. */
final class Jar {
    private static final Pattern PACKAGE = Pattern.compile("package ([\\w.]+);");
    private static final Pattern TYPE = Pattern.compile("(?:class|interface) (\\w+)");

    private final Map<String, byte[]> entries = new TreeMap<>();

    /** The source of a cost term whose description is the given expression. */
    static String term(String className, String name, String description) {
        return plugin(className, name, description, "");
    }

    /** The same, with statements for its bind method. */
    static String plugin(String className, String name, String description, String bind) {
        int dot = className.lastIndexOf('.');
        return (dot < 0 ? "" : "package " + className.substring(0, dot) + ";")
                + """
                import rebus.api.plugin.*;
                public class %s implements CostTerm {
                    public String name() { return "%s"; }
                    public String description() { return %s; }
                    public void bind(CostContext context) { %s }
                }
                """.formatted(className.substring(dot + 1), name, description, bind);
    }

    static Path locationOf(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    /** Compiles against the API and the given jars. A source that starts with "module" makes it modular. */
    static Jar compile(Path scratch, List<Path> libraries, String... sources) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "build");
        Path classes = Files.createDirectory(folder.resolve("classes"));
        boolean modular = Arrays.stream(sources).anyMatch(source -> source.startsWith("module"));
        String path = Stream.concat(libraries.stream(), Stream.of(locationOf(Plugin.class), locationOf(Nullable.class)))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        List<String> arguments =
                new ArrayList<>(List.of("-proc:none", "-d", classes.toString(), modular ? "-p" : "-cp", path));
        for (String source : sources) {
            Path file = folder.resolve(fileOf(source));
            Files.createDirectories(file.getParent());
            arguments.add(Files.writeString(file, source).toString());
        }
        StringWriter log = new StringWriter();
        int status = ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(new PrintWriter(log), new PrintWriter(log), arguments.toArray(String[]::new));
        assertThat(status).as("%s", log).isZero();
        Jar jar = new Jar();
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                jar.entries.put(
                        classes.relativize(file).toString().replace(File.separatorChar, '/'), Files.readAllBytes(file));
            }
        }
        return jar;
    }

    private static String fileOf(String source) {
        if (source.startsWith("module")) {
            return "module-info.java";
        }
        Matcher inPackage = PACKAGE.matcher(source);
        return (inPackage.find() ? inPackage.group(1).replace('.', '/') + "/" : "")
                + TYPE.matcher(source).results().findFirst().orElseThrow().group(1) + ".java";
    }

    Jar listing(String... terms) {
        return with("META-INF/services/rebus.api.plugin.CostTerm", String.join("\n", terms));
    }

    Jar with(String entry, String text) {
        entries.put(entry, text.getBytes(StandardCharsets.UTF_8));
        return this;
    }

    Jar with(String folder, Jar content) {
        content.entries.forEach((entry, bytes) -> entries.put(folder + entry, bytes));
        return this;
    }

    Jar without(String prefix) {
        entries.keySet().removeIf(entry -> entry.startsWith(prefix));
        return this;
    }

    Jar withCopyOf(Class<?> type) throws IOException {
        try (InputStream in = type.getResourceAsStream(type.getSimpleName() + ".class")) {
            entries.put(ClassFile.resourceOf(type.getName()), in.readAllBytes());
        }
        return this;
    }

    Jar forNextJava() {
        entries.forEach((entry, bytes) -> {
            if (entry.endsWith(".class")) {
                bytes[7] = (byte) (Runtime.version().feature() + 45);
            }
        });
        return this;
    }

    Path saveAs(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (var entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return file;
    }
}
