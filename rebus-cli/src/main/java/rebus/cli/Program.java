package rebus.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Properties;
import rebus.api.Product;
import rebus.cli.commands.Commands;
import rebus.cli.commands.Invocation;
import rebus.cli.terminal.Terminal;

/**
 * The command line. A vendor's variant is a main method of one statement:
 *
 * <pre>{@code Program.named("acme").title("Acme Rides").version("2.4").defaultPreset("acme").runAndExit(args);}</pre>
 */
public final class Program {
    private final String name;
    private final Product product;
    private final String defaultPreset;

    private Program(String name, Product product, String defaultPreset) {
        this.product = product;
        this.name = name;
        this.defaultPreset = defaultPreset;
    }

    /** Runs {@code rebus}. */
    public static void main(String[] args) {
        named("rebus").runAndExit(args);
    }

    /** The program under the name that is typed to start it, and that its help and its messages use. */
    public static Program named(String name) {
        return new Program(
                name, new Product(name.equals("rebus") ? Product.REBUS.name() : name, ownVersion()), "default");
    }

    /** The same program, with another name than the typed one in its version, reports, sheets and console. */
    public Program title(String title) {
        return new Program(name, new Product(title, product.version()), defaultPreset);
    }

    /** The same program, with a version of its own beside its title. By default it shows that of REBUS. */
    public Program version(String version) {
        return new Program(name, new Product(product.name(), version), defaultPreset);
    }

    /** The same program, with the preset that applies where neither the user nor the input names one. */
    public Program defaultPreset(String preset) {
        return new Program(name, product, preset);
    }

    /** Runs one command on the standard streams, and ends the process with its exit status. */
    public void runAndExit(String... args) {
        // Our own code needs no locale, but plugins and libraries may be less careful.
        Locale.setDefault(Locale.ROOT);
        var out = new FileOutputStream(FileDescriptor.out);
        var err = new FileOutputStream(FileDescriptor.err);
        System.exit(run(new Terminal(out, err, isWatched()), args));
    }

    /** Runs one command in this process, for tests, and gives its exit status. */
    int run(OutputStream out, OutputStream err, String... args) {
        return run(new Terminal(out, err, false), args);
    }

    private int run(Terminal terminal, String[] args) {
        return Commands.run(new Invocation(name, product, defaultPreset, terminal), args);
    }

    private static String ownVersion() {
        Properties build = new Properties();
        try (InputStream stream = Commands.class.getResourceAsStream("build.properties")) {
            build.load(stream);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return build.getProperty("version", "");
    }

    /** Java cannot tell whether standard error is a terminal, so the launcher says. */
    @SuppressWarnings("SystemConsoleNull") // Only a guess, for launchers that do not.
    private static boolean isWatched() {
        String told = System.getProperty("rebus.terminal");
        return told == null ? System.console() != null : Boolean.parseBoolean(told);
    }
}
