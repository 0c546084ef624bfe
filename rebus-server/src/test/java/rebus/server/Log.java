package rebus.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;

/** Catches what servers log. */
final class Log {
    private Log() {}

    static String during(Runnable work) {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        PrintStream terminal = System.err;
        System.setErr(new PrintStream(log, true, UTF_8));
        try {
            work.run();
        } finally {
            System.setErr(terminal);
        }
        return log.toString(UTF_8);
    }
}
