package rebus.cli.terminal;

import java.util.Locale;

/** Numbers for people, the same in every locale. */
public final class Figures {
    private Figures() {}

    /** With this many decimals, and commas between the thousands. */
    public static String fixed(double value, int decimals) {
        boolean roundsToZero = Math.abs(value) * Math.pow(10, decimals) < 0.5;
        return String.format(Locale.ROOT, "%,." + decimals + "f", roundsToZero ? 0 : value);
    }

    /** Such as {@code 1 request} or {@code 3,000 requests}. */
    public static String count(long number, String noun) {
        return fixed((double) number, 0) + " " + noun + (number == 1 ? "" : "s");
    }

    /** A bar and a percentage, for a fraction between 0 and 1. */
    public static String bar(double fraction) {
        int length = 20;
        double done = Math.max(0, Math.min(1, fraction));
        int filled = (int) (done * length);
        return "[" + "#".repeat(filled) + ".".repeat(length - filled) + "] " + (int) (done * 100) + "%";
    }
}
