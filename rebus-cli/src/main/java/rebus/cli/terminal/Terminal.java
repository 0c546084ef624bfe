package rebus.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;

/** A command's two output streams. All that it prints is UTF-8, and {@linkplain Printable printable}. */
public final class Terminal {
    private static final int LONGEST_STATUS = 79;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean watched;
    private int statusLength;

    /** Progress is shown only if a person is watching standard error. */
    public Terminal(OutputStream out, OutputStream err, boolean watched) {
        this(
                new PrintWriter(new OutputStreamWriter(out, UTF_8)),
                new PrintWriter(new OutputStreamWriter(err, UTF_8)),
                watched);
    }

    private Terminal(PrintWriter out, PrintWriter err, boolean watched) {
        this.out = out;
        this.err = err;
        this.watched = watched;
    }

    /** A terminal that says everything on standard error, for when a file is written to standard output. */
    public Terminal aside() {
        return new Terminal(err, err, watched);
    }

    /** Prints one line of the result. */
    public void say(String line) {
        print(out, line);
    }

    /** Prints a table as part of the result. */
    public void say(Table table) {
        table.lines().forEach(this::say);
    }

    /** Prints one line on standard error. */
    public void warn(String line) {
        print(err, line);
    }

    /** Shows a line in place of the last one shown, until anything else is printed. A pipe gets nothing. */
    public synchronized void status(String line) {
        if (watched) {
            String printable = Printable.of(line);
            String shown = printable.substring(0, Math.min(printable.length(), LONGEST_STATUS));
            err.print("\r" + shown + " ".repeat(Math.max(0, statusLength - shown.length())));
            err.flush();
            statusLength = shown.length();
        }
    }

    /** Takes the status line away. */
    public synchronized void clearStatus() {
        if (statusLength > 0) {
            err.print("\r" + " ".repeat(statusLength) + "\r");
            err.flush();
            statusLength = 0;
        }
    }

    /** Standard output with nothing escaped, for help and for files that are written to it. */
    public PrintWriter verbatim() {
        return out;
    }

    private synchronized void print(PrintWriter stream, String line) {
        clearStatus();
        stream.println(Printable.of(line));
        stream.flush();
    }
}
