package rebus.io.cells;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A date in a cell, read both ways, since {@code 03/02/2026} is in March in some countries and in February in others.
 * Neither reading exists for a mere label, such as a day's number.
 *
 * @param text as it was typed, without any time of day
 */
public record TypedDate(String text, Optional<LocalDate> dayFirst, Optional<LocalDate> monthFirst) {
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final Pattern DECORATION = Pattern.compile(
            "^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? |(?:,? |(?<=\\d)t)\\d{1,2}:\\d\\d.*$|(?<=\\d)(?:st|nd|rd|th)\\b");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)");
    private static final Pattern PACKED = Pattern.compile("(20\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)[-/.] ?(\\d{4}|\\d\\d)");
    private static final Pattern DAY_THEN_NAME =
            Pattern.compile("(\\d\\d?)[-/. ]{0,2}([a-z]{3})[a-z]*[-/., ]{0,2}(\\d{4}|\\d\\d)");
    private static final Pattern NAME_THEN_DAY =
            Pattern.compile("([a-z]{3})[a-z]*[-/. ]{1,2}(\\d\\d?)[-/., ]{1,2}(\\d{4}|\\d\\d)");
    private static final Pattern SERIAL = Pattern.compile("([3-6]\\d{4})(?:[.,]\\d+)?");
    private static final LocalDate SERIAL_EPOCH = LocalDate.of(1899, 12, 30);

    /** Reads any text. */
    public static TypedDate of(String cell) {
        String text = DECORATION.matcher(Typed.plain(cell)).replaceAll("");
        Matcher parts = YEAR_LAST.matcher(text);
        if (parts.matches() && !parts.group(2).equals(".")) {
            Optional<LocalDate> dayFirst = date(parts.group(4), parts.group(3), parts.group(1));
            return new TypedDate(text, dayFirst, date(parts.group(4), parts.group(1), parts.group(3)));
        }
        Optional<LocalDate> certain =
                parts.matches() ? date(parts.group(4), parts.group(3), parts.group(1)) : certain(text);
        return new TypedDate(text, certain, certain);
    }

    /** A date that is beyond doubt. */
    public static TypedDate of(LocalDate date) {
        return new TypedDate(date.toString(), Optional.of(date), Optional.of(date));
    }

    /** Whether it can be read in some way. */
    public boolean isDate() {
        return dayFirst.isPresent() || monthFirst.isPresent();
    }

    /** Whether some reading of it is some reading of another. */
    public boolean mayBe(TypedDate other) {
        return Stream.of(dayFirst, monthFirst)
                .anyMatch(own -> own.isPresent() && (own.equals(other.dayFirst) || own.equals(other.monthFirst)));
    }

    private static Optional<LocalDate> certain(String text) {
        for (Pattern form : List.of(YEAR_FIRST, PACKED)) {
            Matcher parts = form.matcher(text);
            if (parts.matches()) {
                return date(parts.group(1), parts.group(2), parts.group(3));
            }
        }
        Matcher named = DAY_THEN_NAME.matcher(text);
        if (named.matches()) {
            return date(named.group(3), month(named.group(2)), named.group(1));
        }
        named = NAME_THEN_DAY.matcher(text);
        if (named.matches()) {
            return date(named.group(3), month(named.group(1)), named.group(2));
        }
        Matcher serial = SERIAL.matcher(text);
        return serial.matches()
                ? Optional.of(SERIAL_EPOCH.plusDays(Integer.parseInt(serial.group(1))))
                : Optional.empty();
    }

    private static String month(String name) {
        return Integer.toString(MONTHS.indexOf(name) + 1);
    }

    private static Optional<LocalDate> date(String year, String month, String day) {
        try {
            return Optional.of(LocalDate.of(
                    Integer.parseInt(year.length() == 2 ? "20" + year : year),
                    Integer.parseInt(month),
                    Integer.parseInt(day)));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }
}
