package rebus.api.day;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rebus.api.BadInputException;

/**
 * A time of the service day. Hours may pass 24.
 *
 * @param millis the milliseconds since the start of the service day, at most 240 hours
 */
public record ClockTime(long millis) implements Comparable<ClockTime> {
    private static final long LAST_MILLIS = 240 * 3_600_000L;
    private static final Pattern FORM = Pattern.compile("(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d{1,9})?))?");

    /** The start of the service day. */
    public static final ClockTime FIRST = new ClockTime(0);

    /** The latest time there is. */
    public static final ClockTime LAST = new ClockTime(LAST_MILLIS);

    /** Refuses a time outside the day as bad input. */
    public ClockTime {
        if (millis < 0 || millis > LAST_MILLIS) {
            throw new BadInputException(
                    "",
                    "a time of " + Math.floorDiv(millis, 3_600_000)
                            + " hours is outside the day; times run from 0:00 to 240:00");
        }
    }

    /** The time nearest to this many milliseconds that lies within the day. */
    public static ClockTime nearest(long millis) {
        return new ClockTime(Math.max(0, Math.min(LAST_MILLIS, millis)));
    }

    /**
     * Reads {@code H:MM}, {@code H:MM:SS} or {@code H:MM:SS.fff}.
     *
     * @throws BadInputException if the text is none of them
     */
    public static ClockTime parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw new BadInputException(
                    "", "\"" + text + "\" is not a time; write it like 8:05, 08:05:30 or, after midnight, 25:10");
        }
        long minutes = Long.parseLong(parts.group(1)) * 60 + Long.parseLong(parts.group(2));
        String seconds = parts.group(3);
        return new ClockTime(minutes * 60_000 + (seconds == null ? 0 : Math.round(Double.parseDouble(seconds) * 1000)));
    }

    /** This much later, or earlier if negative; it stops at the ends of the day. */
    public ClockTime plus(Duration duration) {
        return nearest(millis + duration.toMillis());
    }

    @Override
    public int compareTo(ClockTime other) {
        return Long.compare(millis, other.millis);
    }

    /** {@code HH:MM:SS}, with milliseconds if there are any. */
    @Override
    public String toString() {
        String whole = padded(millis / 3_600_000, 2) + ":" + padded(millis / 60_000 % 60, 2) + ":"
                + padded(millis / 1000 % 60, 2);
        return millis % 1000 == 0 ? whole : whole + "." + padded(millis % 1000, 3);
    }

    private static String padded(long number, int width) {
        String digits = Long.toString(number);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }
}
