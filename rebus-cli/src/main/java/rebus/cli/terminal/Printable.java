package rebus.cli.terminal;

import java.util.HexFormat;

/** Keeps users' text from steering a terminal: it cannot move the cursor, start a line or reverse one. */
final class Printable {
    private Printable() {}

    /** The text, with each character that would act and not show written as an escape. */
    static String of(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            switch (letter) {
                case '\n' -> shown.append("\\n");
                case '\r' -> shown.append("\\r");
                case '\t' -> shown.append("\\t");
                default -> shown.append(acts(letter) ? "\\u" + HexFormat.of().toHexDigits(letter) : letter);
            }
        }
        return shown.toString();
    }

    private static boolean acts(char letter) {
        boolean breaksOrReverses = (letter >= 0x2028 && letter <= 0x202e) || (letter >= 0x2066 && letter <= 0x2069);
        return Character.isISOControl(letter) || breaksOrReverses;
    }
}
