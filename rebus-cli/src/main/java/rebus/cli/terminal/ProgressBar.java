package rebus.cli.terminal;

/** How far a long run has come, in one line. */
public final class ProgressBar {
    private static final int LENGTH = 20;

    private ProgressBar() {}

    /** A bar and a percentage, for a fraction between 0 and 1. */
    public static String bar(double fraction) {
        double done = Math.max(0, Math.min(1, fraction));
        int filled = (int) (done * LENGTH);
        return "[" + "#".repeat(filled) + ".".repeat(LENGTH - filled) + "] " + (int) (done * 100) + "%";
    }
}
