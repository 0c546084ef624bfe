package rebus.cli.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rebus.api.BadInputException;
import rebus.api.plan.Statistic;
import rebus.api.text.TextFiles;
import rebus.core.PluginKind;

/** A Maven project with a working plugin and its test, which builds with nothing of REBUS but the copies that it holds. */
public final class PluginProject {
    private static final Pattern NAME = Pattern.compile("[a-z0-9]{1,30}(-[a-z0-9]{1,30}){0,5}");

    /** The kinds of plugin that there is a template for. */
    public enum Kind {
        /** A cost term. */
        COST("Cost", PluginKind.COST_TERM),
        /** A constraint. */
        CONSTRAINT("Rule", PluginKind.CONSTRAINT),
        /** A statistic. */
        STATISTIC("Statistic", PluginKind.STATISTIC),
        /** An export format. */
        EXPORT("Export", PluginKind.EXPORT_FORMAT);

        private final String suffix;
        private final PluginKind plugin;

        Kind(String suffix, PluginKind plugin) {
            this.suffix = suffix;
            this.plugin = plugin;
        }
    }

    private final String name;
    private final Kind kind;
    private final String className;

    /** Refuses a name that a plugin cannot have as bad input. */
    public PluginProject(String name, Kind kind) {
        if (!NAME.matcher(name).matches()) {
            String tidied = name.replaceAll("(?<=[a-z])(?=[A-Z])|[ _.]+", "-").toLowerCase(Locale.ROOT);
            throw new BadInputException(
                    "",
                    "\"" + name
                            + "\" cannot name a plugin; use a few words of lower-case letters and digits, joined by hyphens, such as "
                            + (NAME.matcher(tidied).matches() ? tidied : "ride-comfort"));
        }
        if (kind == Kind.STATISTIC
                && Stream.of(Statistic.values()).anyMatch(own -> own.key().equals(name))) {
            throw new BadInputException(
                    "", "\"" + name + "\" is a built-in statistic; choose another name, such as my-" + name);
        }
        this.name = name;
        this.kind = kind;
        String words = Arrays.stream(name.split("-"))
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
        // The suffix also keeps a name such as "parameter" apart from the types of the API.
        boolean needsPrefix = Character.isDigit(name.charAt(0))
                || (words + kind.suffix).equals(kind.plugin.contract().getSimpleName());
        this.className = (needsPrefix ? "The" : "") + words + kind.suffix;
    }

    /** The plugin's source file within the project. */
    public String source() {
        return "src/main/java/site/" + className + ".java";
    }

    /** Writes the project into a folder that is new or empty, with jars from the installation at {@code home}. */
    public void write(Path folder, Path home) {
        try {
            requireVacant(folder);
            Sdk sdk = Sdk.of(home);
            Path copies = Files.createDirectories(folder.resolve("sdk"));
            Files.copy(sdk.api(), copies.resolve("rebus-api.jar"));
            Files.copy(sdk.testkit(), copies.resolve("rebus-testkit.jar"));
            for (Path jar : sdk.engine()) {
                Files.copy(jar, copies.resolve(jar.getFileName()));
            }
            for (Map.Entry<String, String> file : texts(sdk).entrySet()) {
                Path path = folder.resolve(file.getKey());
                Files.createDirectories(path.getParent());
                Files.writeString(path, file.getValue());
            }
        } catch (IOException failure) {
            throw new BadInputException(folder.toString(), "cannot be written: " + TextFiles.cause(failure));
        }
    }

    private static void requireVacant(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> entries = Files.list(folder)) {
                if (entries.allMatch(entry -> entry.endsWith(".git"))) {
                    return;
                }
            }
        }
        if (Files.exists(folder)) {
            throw new BadInputException(
                    folder.toString(), "this is not an empty folder, and nothing is overwritten; name a new one");
        }
    }

    private Map<String, String> texts(Sdk sdk) throws IOException {
        String engine = sdk.engine().stream()
                .map(jar -> "            <element>${rebus.sdk}/" + jar.getFileName() + "</element>")
                .collect(Collectors.joining("\n"));
        return Map.of(
                "pom.xml",
                template("pom.xml").replace("@VERSION@", sdk.version()).replace("@ENGINE@", engine),
                "README.md",
                template("README.md"),
                ".gitignore",
                "target/\n",
                source(),
                template(kind.suffix + ".java"),
                "src/test/java/site/" + className + "Test.java",
                template(kind.suffix + "Test.java"),
                "src/main/resources/META-INF/services/" + kind.plugin.contract().getName(),
                "site." + className + "\n");
    }

    private String template(String file) throws IOException {
        try (InputStream in = PluginProject.class.getResourceAsStream(file + ".template")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .replace("@NAME@", name)
                    .replace("@CLASS@", className)
                    .replace("@TRY@", kind == Kind.EXPORT ? " --format " + name : "")
                    .replace("@SECTION@", kind.plugin.section());
        }
    }
}
