package rebus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;

/** Builds a stranger's plugin, to be dropped into a folder. */
final class PluginJar {
    private PluginJar() {}

    /** A folder below the scratch one, with a cost term whose {@code bind(context)} has this body. */
    static Path costTerm(Path scratch, String name, String body) throws IOException {
        Path classes = scratch.resolve("classes-" + name);
        Path services = Files.createDirectories(classes.resolve("META-INF/services"));
        Files.writeString(services.resolve("rebus.api.plugin.CostTerm"), "Term");
        Path source = Files.writeString(
                classes.resolve("Term.java"), """
                public class Term implements rebus.api.plugin.CostTerm {
                    public String name() { return "NAME"; }
                    public String description() { return "For a test."; }
                    public void bind(rebus.api.plugin.CostContext context) { BODY }
                }
                """.replace("NAME", name).replace("BODY", body));
        Path folder = Files.createDirectories(scratch.resolve(name));
        Path api = Path.of(System.getProperty("rebus.root"), "rebus-api", "target", "classes");
        run("javac", "-proc:none", "-cp", api.toString(), source.toString());
        run("jar", "-cf", folder.resolve(name + ".jar").toString(), "-C", classes.toString(), ".");
        return folder;
    }

    private static void run(String tool, String... args) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, args))
                .isZero();
    }
}
