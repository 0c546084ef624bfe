package rebus.io.cells;

import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rebus.api.BadInputException;
import rebus.api.day.ClockTime;

/**
 * A time in a cell.
 *
 * @param time hours may pass 24
 * @param date the calendar date, if the cell has that too
 * @param offset that of the agency's clock at this time, if the cell has one
 * @param lacksHalf whether it could be on a 12-hour clock with its AM or PM left out
 */
public record TypedTime(ClockTime time, Optional<TypedDate> date, Optional<ZoneOffset> offset, boolean lacksHalf) {
    private static final long HOUR = 3_600_000;
    private static final Pattern OF_THE_CLOCK = Pattern.compile("^(?:kl\\.?|klo|at|@) ?| ?(?:uhr|uur|hours|o'?clock)$");
    private static final String HALF = " ?(?:(?<half>[ap])\\.?(?: ?m\\.?)?|h(?:rs?)?)?";
    private static final List<Pattern> CLOCKS = List.of(
            Pattern.compile("(?<h>\\d\\d?)[:.,h](?<m>[0-5]\\d)(?:[:.](?<s>[0-5]\\d)(?:[.,]\\d{1,9})?)?" + HALF),
            Pattern.compile("(?<h>\\d\\d?)(?<m>[0-5]\\d)(?<s>)(?:\\.0)?" + HALF),
            Pattern.compile("(?<h>\\d\\d)(?<m>[0-5]\\d)(?<s>[0-5]\\d)" + HALF),
            Pattern.compile("(?<h>\\d\\d?)(?<m>)(?<s>)(?= ?[aph])" + HALF));
    private static final Pattern STAMP = Pattern.compile(
            "(.{6,40}?)(?:,? |(?<=\\d)t)(\\d\\d?[:.]\\d\\d[\\d:.,]*(?: ?[ap]\\.?m\\.?)?) ?(z|utc|[-+](?:0\\d|1[0-4]):?[0-5]\\d)?");
    private static final Pattern LONG_FRACTION = Pattern.compile("([01]|[3-6]\\d{4})[.,]\\d{3,20}");
    private static final Pattern FRACTION = Pattern.compile("(0|[3-6]\\d{4})[.,]\\d{1,20}");
    private static final Pattern RANGE = Pattern.compile("([^-]{1,14}?) ?(?:-| to ) ?([^-]{1,14})");
    private static final Pattern LIKELY = Pattern.compile("[-\\d/. t]{0,20}\\d:\\d\\d[-+\\d:. apmz]{0,20}");
    private static final Pattern HALF_OR_ISO = Pattern.compile("\\d ?[ap]\\.?( ?m\\.?)?$|\\dt\\d|\\dh|^0\\d{3}$");
    private static final int DAY_SECONDS = 86_400;
    private static final int LAST_HOUR = 47;

    /** Whether a text can only be a spreadsheet's fraction of a day, which says the same of the rest of its column. */
    public static boolean isFraction(String text) {
        return LONG_FRACTION.matcher(text).matches();
    }

    /** Whether a text has the form of a time, as opposed to that of a name. */
    public static boolean isLikely(String text) {
        String typed = bare(text);
        return isFraction(typed)
                || clock(typed).isPresent()
                || LIKELY.matcher(typed).matches();
    }

    private static String bare(String text) {
        String typed = OF_THE_CLOCK.matcher(Typed.plain(text)).replaceAll("");
        return typed.matches("(12(:00)? ?)?(noon|midday)") ? "12:00 pm" : typed;
    }

    /** Whether a text is a time, or a range of two, by itself: no mere number is. */
    public static boolean isEvident(String text) {
        try {
            ends(text).forEach(end -> of(end, false, Optional.of(ZoneOffset.UTC)));
            return text.contains(":") || bare(text).matches(".*\\d ?([ap]\\.?m\\.?|h\\d\\d)");
        } catch (BadInputException noTime) {
            return false;
        }
    }

    /** A number of hours, minutes or seconds after midnight. */
    public static TypedTime counted(String text, Duration unit) {
        double seconds = Double.parseDouble(Typed.plain(text).replace(',', '.')) * unit.toSeconds();
        if (seconds < 0 || seconds >= (LAST_HOUR + 1) * 3600) {
            throw Typed.refusal(text, "is not within two days of midnight; check the column's unit");
        }
        return new TypedTime(new ClockTime(1000 * Math.round(seconds)), Optional.empty(), Optional.empty(), false);
    }

    /** This time in the morning or the afternoon, if it leaves that open. */
    public TypedTime inHalf(boolean afternoon) {
        long millis = time.millis() % (12 * HOUR) + (afternoon ? 12 * HOUR : 0);
        return lacksHalf ? new TypedTime(new ClockTime(millis), date, offset, false) : this;
    }

    /** The whole hours of its time. */
    public int hour() {
        return (int) (time.millis() / HOUR);
    }

    private static TypedTime typed(ClockTime time, Optional<TypedDate> date, String text) {
        boolean lacksHalf = time.millis() >= HOUR
                && time.millis() < 13 * HOUR
                && !HALF_OR_ISO.matcher(text).find();
        return new TypedTime(time, date, Optional.empty(), lacksHalf);
    }

    /** The two ends of a text such as {@code 8:00-8:30}, or else the text alone. */
    public static List<String> ends(String text) {
        Matcher range = RANGE.matcher(Typed.plain(text));
        if (!range.matches()) {
            return List.of(text);
        }
        if (range.group(2).matches("(?!12).*p\\.?m?\\.?") && range.group(1).matches("[1-9]\\d?([:.]\\d\\d)?")) {
            throw Typed.refusal(text, "does not say whether it starts in the morning; add AM or PM to both times");
        }
        return List.of(range.group(1), range.group(2));
    }

    /**
     * Reads a time.
     *
     * @param amongFractions whether {@code 0.25} is a quarter of a day, and not 0:25
     * @param zone the agency's, to which a time with an offset is moved
     * @throws BadInputException without a place, if it is no time
     */
    public static TypedTime of(String text, boolean amongFractions, Optional<ZoneId> zone) {
        String typed = bare(text);
        if (isFraction(typed) || (amongFractions && FRACTION.matcher(typed).matches())) {
            return serial(Double.parseDouble(typed.replace(',', '.')));
        }
        Optional<ClockTime> clock = clock(typed);
        if (clock.isPresent()) {
            return typed(clock.get(), Optional.empty(), typed);
        }
        Matcher stamp = STAMP.matcher(typed);
        if (stamp.matches()
                && TypedDate.of(stamp.group(1)).isDate()
                && clock(stamp.group(2)).isPresent()) {
            return stamped(stamp, zone);
        }
        throw Typed.refusal(
                text,
                typed.matches("\\d\\d?([.,]\\d)?")
                        ? "could mean several times; write hours and minutes, like 8:30"
                        : "is not a time; write it like 8:05, 08.05, 0805 or 8:05 AM");
    }

    private static Optional<ClockTime> clock(String typed) {
        return CLOCKS.stream()
                .map(form -> form.matcher(typed))
                .filter(Matcher::matches)
                .findFirst()
                .flatMap(TypedTime::clock);
    }

    private static Optional<ClockTime> clock(Matcher parts) {
        int hours = part(parts, "h");
        String half = parts.group("half");
        boolean afternoon = "p".equals(half);
        if (hours > (half == null ? LAST_HOUR : afternoon ? 23 : 12)) {
            return Optional.empty();
        }
        if (half != null) {
            hours = hours % 12 + (afternoon ? 12 : 0);
        }
        return Optional.of(new ClockTime(1000L * (3600 * hours + 60 * part(parts, "m") + part(parts, "s"))));
    }

    private static int part(Matcher parts, String name) {
        return Integer.parseInt("0" + Objects.requireNonNullElse(parts.group(name), ""));
    }

    private static TypedTime serial(double days) {
        long seconds = Math.round(days * DAY_SECONDS);
        return days < 2
                ? typed(new ClockTime(1000 * seconds), Optional.empty(), "")
                : typed(
                        new ClockTime(1000 * (seconds % DAY_SECONDS)),
                        Optional.of(TypedDate.of(Long.toString(seconds / DAY_SECONDS))),
                        "");
    }

    private static TypedTime stamped(Matcher stamp, Optional<ZoneId> zone) {
        TypedDate date = TypedDate.of(stamp.group(1));
        ClockTime time = clock(stamp.group(2)).orElseThrow();
        LocalDate day = date.dayFirst().or(date::monthFirst).orElseThrow();
        if (day.getYear() <= 1900) {
            return typed(time, Optional.empty(), stamp.group()); // What databases put before a time that has no date.
        }
        String written = stamp.group(3);
        if (written == null) {
            return typed(time, Optional.of(date), stamp.group());
        }
        ZoneOffset offset = Character.isLetter(written.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(written);
        if (zone.isEmpty() && offset.equals(ZoneOffset.UTC)) {
            throw Typed.refusal(
                    stamp.group(), "is in UTC; set import.zone to your time zone, such as Europe/Copenhagen");
        }
        ZonedDateTime local = OffsetDateTime.of(day.atStartOfDay().plusSeconds(time.millis() / 1000), offset)
                .atZoneSameInstant(zone.orElse(offset));
        return new TypedTime(
                new ClockTime(1000L * local.toLocalTime().toSecondOfDay()),
                Optional.of(TypedDate.of(local.toLocalDate())),
                Optional.of(local.getOffset()),
                false);
    }
}
