package rebus.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** What a command did, when it was run in this JVM. */
public record Ran(int status, String out, String err) {
    /** Runs {@code rebus} with these arguments, each as its text. */
    public static Ran rebus(Object... args) {
        return program(Program.named("rebus"), args);
    }

    /** Runs a variant of it. */
    public static Ran program(Program program, Object... args) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int status =
                program.run(out, err, Arrays.stream(args).map(Object::toString).toArray(String[]::new));
        return new Ran(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Asserts that it ended well, and gives what it printed. */
    public String done() {
        assertThat(status).as("exit status after%n%s%s", out, err).isZero();
        return out;
    }

    /** Asserts that it refused its input with no stack trace, and gives its complaint. */
    public String refused() {
        assertThat(status).as("exit status after%n%s%s", out, err).isEqualTo(2);
        assertThat(err).doesNotContain("Exception", "\tat ");
        return err;
    }
}
