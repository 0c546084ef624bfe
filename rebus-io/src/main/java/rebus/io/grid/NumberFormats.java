package rebus.io.grid;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rebus.api.day.ClockTime;

/** A workbook holds dates, times and ids with leading zeros as plain numbers. Only a cell's format tells which it is. */
final class NumberFormats {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+\\])[^\\]]*\\]|general");
    private static final Pattern TEMPORAL = Pattern.compile("[dmyhs]");
    private static final Pattern PADDED = Pattern.compile("(0{1,30})(\\.00)?");
    private static final Pattern ISO =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)?T?(?:(\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?)\\d*)?Z?");
    private static final LocalDate LAST_OF_1899 = LocalDate.of(1899, 12, 31);
    private static final long DAY_SECONDS = 86_400;
    private static final int LONGEST_TIME_DAYS = 10;
    private static final int LONGEST_FORMAT = 1000;
    private static final int LAST_DATE = 2_958_465;

    private final LocalDate epoch;
    private final Map<String, String> codes = new HashMap<>();

    NumberFormats(boolean from1904) {
        epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    }

    Cell cell(BigDecimal stored, int formatId, String format) {
        double number = stored.doubleValue();
        if (!Double.isFinite(number) || format.length() > LONGEST_FORMAT) {
            return GridBuilder.text("#NUM!");
        }
        String code = codes.computeIfAbsent(
                format, own -> LITERALS.matcher(own.toLowerCase(Locale.ROOT)).replaceAll(""));
        if ((isBuiltInTemporal(formatId) || TEMPORAL.matcher(code).find()) && number >= 0 && number <= LAST_DATE) {
            return new Cell(temporal(epoch, Math.round(number * DAY_SECONDS)), false);
        }
        // A long id keeps its digits; a fraction is stored with 17, of which the last are noise.
        BigDecimal value = (stored.scale() == 0 ? stored : BigDecimal.valueOf(number)).stripTrailingZeros();
        Matcher padded = PADDED.matcher(code);
        if (padded.matches() && number >= 0) {
            int decimals = padded.group(2) == null ? 0 : 2;
            if (value.scale() <= decimals) {
                String digits =
                        value.setScale(decimals, RoundingMode.UNNECESSARY).toPlainString();
                return new Cell("0".repeat(Math.max(0, code.length() - digits.length())) + digits, true);
            }
        }
        return new Cell(value.toPlainString(), true);
    }

    private static boolean isBuiltInTemporal(int id) {
        return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
    }

    /** A date, a time, both or a duration, as ISO 8601 spells them. A workbook has no zones, so a final Z says nothing. */
    static Cell iso(String stored) {
        Matcher parts = ISO.matcher(stored);
        Duration time;
        if (parts.matches()) {
            // A time alone is stored on the day before the year 1900, or the one before that.
            LocalDate date = parts.group(1) == null ? LAST_OF_1899 : LocalDate.parse(parts.group(1));
            long days = Math.max(0, ChronoUnit.DAYS.between(LAST_OF_1899, date));
            time = Duration.ofDays(days)
                    .plusNanos(
                            parts.group(2) == null
                                    ? 0
                                    : LocalTime.parse(parts.group(2)).toNanoOfDay());
        } else if (stored.startsWith("P")) {
            time = Duration.parse(stored);
        } else {
            return GridBuilder.text(stored);
        }
        return time.isNegative()
                ? GridBuilder.text(stored)
                : new Cell(temporal(LAST_OF_1899, time.plusMillis(500).toSeconds()), false);
    }

    private static String temporal(LocalDate epoch, long seconds) {
        if (seconds < LONGEST_TIME_DAYS * DAY_SECONDS) {
            return new ClockTime(seconds * 1000).toString();
        }
        LocalDate date = epoch.plusDays(seconds / DAY_SECONDS);
        return date + " " + new ClockTime(seconds % DAY_SECONDS * 1000);
    }
}
