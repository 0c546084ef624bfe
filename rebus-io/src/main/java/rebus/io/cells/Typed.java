package rebus.io.cells;

import java.text.Normalizer;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rebus.api.BadInputException;
import rebus.api.day.ClockTime;
import rebus.api.text.Durations;

/** Numbers, flags and durations in cells. Each method refuses what it cannot read as bad input without a place. */
public final class Typed {
    private static final int LONGEST_SHOWN = 60;
    private static final String DIGITS = "(?:\\d{1,12}(?:[.,]\\d{0,20})?|[.,]\\d{1,20})";
    private static final Pattern NUMBER = Pattern.compile("[-+]?" + DIGITS + "(?:e[-+]?\\d{1,2})?");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern DEGREES =
            Pattern.compile("([nsew])? ?([-+]?" + DIGITS + "(?:e[-+]?\\d{1,2})?) ?°? ?([nsew])?");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern NOT_LETTERS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Set<String> YES =
            Set.of("yes y true t x 1 1.0 ja j si sí oui wahr vrai sand sant waar verdadero vero ✓ ✔ ☑ required needed"
                    .split(" "));
    private static final Set<String> NO =
            Set.of(("no,n,false,f,0,0.0,none,nil,nej,nei,nee,nein,non,falsch,faux,falsk,falskt,onwaar,falso,☐"
                            + ",not required,not needed")
                    .split(","));
    private static final Pattern CURRENCY =
            Pattern.compile("^(?:(?:us|ca?|au?|nz)?\\p{Sc}|kr\\.?|usd|eur|gbp|dkk|sek|nok|chf|cad|aud) ?"
                    + "| ?(?:\\p{Sc}|kr\\.?|usd|eur|gbp|dkk|sek|nok|chf|cad|aud|[.,]-)$");
    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}([.,' ’])\\d{3}(?:\\1\\d{3}){0,3}((?!\\1)[.,]\\d{1,4})?");

    private Typed() {}

    /** In lower case, with one form of each digit, space and dash. */
    public static String plain(String text) {
        String usual = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('−', '-')
                .replace('–', '-');
        return SPACES.matcher(usual).replaceAll(" ").strip();
    }

    /** The words of a text in lower case, without accents or punctuation, and with a space between them. */
    public static String words(String text) {
        String bare = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("");
        return NOT_LETTERS
                .matcher(bare.toLowerCase(Locale.ROOT))
                .replaceAll(" ")
                .strip();
    }

    /** The same without the spaces, for names that are the same however they are spelt. */
    public static String key(String text) {
        return words(text).replace(" ", "");
    }

    /** A cell's text as a message shows it. */
    public static String quoted(String text) {
        return "\"" + (text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text) + "\"";
    }

    /** The refusal of a cell's text. */
    public static BadInputException refusal(String text, String because) {
        return new BadInputException("", quoted(text) + " " + because);
    }

    /** A number with a decimal point or a decimal comma. */
    public static double number(String text) {
        String typed = plain(text);
        if (!NUMBER.matcher(typed).matches()) {
            throw refusal(text, "is not a number; write it like 12 or 12.5, with no unit and no mark for thousands");
        }
        if (THOUSANDS.matcher(typed).matches()) {
            throw refusal(text, "may be thousands or decimals; leave out the mark, or add a 0 to the decimals");
        }
        return Double.parseDouble(typed.replace(',', '.'));
    }

    /** An amount, with or without its currency and marks for thousands, such as {@code $1,200.00} or {@code 1.200,00 €}. */
    public static double money(String text) {
        String typed = plain(text);
        String amount = CURRENCY.matcher(typed).replaceAll("");
        Matcher grouped = GROUPED.matcher(amount);
        boolean commaGroups = typed.startsWith("$") || typed.startsWith("£");
        if (grouped.matches() && (!THOUSANDS.matcher(amount).matches() || (commaGroups && amount.contains(",")))) {
            amount = amount.replace(grouped.group(1), "");
        }
        return number(NUMBER.matcher(amount).matches() ? amount : text);
    }

    /** Whether it is a number of any form. */
    public static boolean isNumber(String text) {
        return NUMBER.matcher(plain(text)).matches();
    }

    /** Whether it says yes. */
    public static boolean isYes(String text) {
        return YES.contains(plain(text));
    }

    /** Whether it says no. */
    public static boolean isNo(String text) {
        return NO.contains(plain(text));
    }

    /** Whether it says yes or no. */
    public static boolean isFlag(String text) {
        return isYes(text) || isNo(text);
    }

    /** A whole number, which may be negative. */
    public static int whole(String text) {
        double number = number(text);
        if (number != (int) number) {
            throw refusal(text, "is not a whole number; write it like 2");
        }
        return (int) number;
    }

    /** How many there are: a number, or yes for one and no for none. */
    public static int count(String text) {
        String typed = plain(text);
        int count = YES.contains(typed) ? 1 : NO.contains(typed) ? 0 : whole(text);
        if (count < 0 || count > 1000) {
            throw refusal(text, "is out of range; give 0 to 1000");
        }
        return count;
    }

    /** Yes or no. */
    public static boolean flag(String text) {
        if (!isFlag(text)) {
            throw refusal(text, "is neither yes nor no; write one of the two");
        }
        return isYes(text);
    }

    /** Decimal degrees, with a sign or a letter of the compass. */
    public static double degrees(String text) {
        Matcher parts = DEGREES.matcher(plain(text));
        if (!parts.matches()) {
            throw refusal(text, "is not in decimal degrees; write it like 55.6761 or -85,2766");
        }
        double degrees = Double.parseDouble(parts.group(2).replace(',', '.'));
        String compass = parts.group(1) == null ? parts.group(3) : parts.group(1);
        return "s".equals(compass) || "w".equals(compass) ? -Math.abs(degrees) : degrees;
    }

    /** A duration such as {@code 5m}, {@code 5 minutes} or {@code 0:05}; a bare number is in the given unit. */
    public static Duration duration(String text, Duration unit) {
        String typed = plain(text);
        try {
            if (typed.contains(":")) {
                return Duration.ofMillis(ClockTime.parse(typed).millis());
            }
            if (NUMBER.matcher(typed).matches()) {
                return Durations.parse(Math.round(number(typed) * unit.toSeconds()) + "s");
            }
            return Durations.parse(
                    typed.replace(',', '.').replaceAll("(h)(?:ou)?rs?|(m)in(?:ute)?s?|(s)ec(?:ond)?s?", "$1$2$3"));
        } catch (BadInputException unreadable) {
            throw refusal(text, "is not a duration; write it like 5 (minutes), 90s or 0:05");
        }
    }
}
