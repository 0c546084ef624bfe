package rebus.cli.commands;

import java.nio.file.Path;
import java.util.Optional;
import rebus.api.Product;
import rebus.cli.terminal.Interruption;
import rebus.cli.terminal.Terminal;

/**
 * One run of the program. A command or a set of options gets it by taking it as its constructor's only parameter.
 *
 * @param program the program's name
 * @param product its name and version for people
 * @param defaultPreset the preset that applies where neither the user nor the input names one
 * @param terminal where to print
 * @param interruption Ctrl-C
 */
public record Invocation(
        String program, Product product, String defaultPreset, Terminal terminal, Interruption interruption) {
    /** For a run that has not been interrupted. */
    public Invocation(String program, Product product, String defaultPreset, Terminal terminal) {
        this(program, product, defaultPreset, terminal, new Interruption());
    }

    /** The installation's folder, with {@code lib} and {@code testkit} in it, if a launcher started the program. */
    Optional<Path> home() {
        return Optional.ofNullable(System.getProperty("rebus.home")).map(Path::of);
    }

    /** Where plugin jars are dropped unless the user says otherwise. It need not exist. */
    Optional<Path> pluginFolder() {
        return Optional.ofNullable(System.getProperty("rebus.plugins"))
                .map(Path::of)
                .or(() -> home().map(home -> home.resolve("plugins")));
    }
}
