package rebus.api.text;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rebus.api.BadInputException;
import rebus.api.day.ClockTime;

/** Durations as files and settings write them: {@code 90s}, {@code 5m}, {@code 1h30m}, or a number of seconds. */
public final class Durations {
    private static final String NUMBER = "(\\d{1,12}(?:\\.\\d{1,20})?)";
    private static final Pattern SECONDS = Pattern.compile(NUMBER);
    private static final Pattern PARTS = Pattern.compile(
            "(?:" + NUMBER + " *h *)?(?:" + NUMBER + " *m(?:in)? *)?(?:" + NUMBER + " *s)?", Pattern.CASE_INSENSITIVE);
    private static final long[] PART_MILLIS = {3_600_000, 60_000, 1000};

    private Durations() {}

    /**
     * Reads a duration, to the millisecond.
     *
     * @throws BadInputException if it is none, or longer than any day
     */
    public static Duration parse(String text) {
        String typed = text.strip();
        Matcher parts = PARTS.matcher(SECONDS.matcher(typed).matches() ? typed + "s" : typed);
        if (typed.isEmpty() || !parts.matches()) {
            throw new BadInputException("", "\"" + text + "\" is not a duration; write it like 90s, 5m or 1h30m");
        }
        double millis = 0;
        for (int part = 0; part < PART_MILLIS.length; part++) {
            String amount = parts.group(part + 1);
            millis += amount == null ? 0 : Double.parseDouble(amount) * PART_MILLIS[part];
        }
        if (millis > ClockTime.LAST.millis()) {
            throw new BadInputException(
                    "",
                    "\"" + text + "\" is too long; the limit is " + format(Duration.ofMillis(ClockTime.LAST.millis())));
        }
        return Duration.ofMillis(Math.round(millis));
    }

    /** Writes a duration so that {@link #parse} reads it back. */
    public static String format(Duration duration) {
        String hours = duration.toHours() > 0 ? duration.toHours() + "h" : "";
        String minutes = duration.toMinutesPart() > 0 ? duration.toMinutesPart() + "m" : "";
        long rest = duration.toMillis() % 60_000;
        boolean showSeconds = rest > 0 || duration.toMinutes() == 0;
        return hours
                + minutes
                + (showSeconds
                        ? BigDecimal.valueOf(rest, 3).stripTrailingZeros().toPlainString() + "s"
                        : "");
    }
}
