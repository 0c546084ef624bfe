package rebus.api.text;

import java.util.Locale;

/** Numbers for people, the same in every locale. */
public final class Quantities {
    private Quantities() {}

    /** With this many decimals, and commas between the thousands. What rounds to zero has no sign. */
    public static String fixed(double value, int decimals) {
        boolean roundsToZero = Math.abs(value) * Math.pow(10, decimals) < 0.5;
        return String.format(Locale.ROOT, "%,." + decimals + "f", roundsToZero ? 0 : value);
    }

    /** Such as {@code 1 request} or {@code 3,000 requests}. */
    public static String count(long number, String noun) {
        return fixed((double) number, 0) + " " + noun + (number == 1 ? "" : "s");
    }

    /** A number of unknown scale, with at least three significant digits unless it is whole. */
    public static String brief(double value) {
        int decimals = value == Math.rint(value) ? 0 : 2 - (int) Math.floor(Math.log10(Math.abs(value)));
        return fixed(value, Math.max(0, Math.min(decimals, 9)));
    }
}
