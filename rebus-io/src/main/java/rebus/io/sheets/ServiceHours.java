package rebus.io.sheets;

import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rebus.api.day.ClockTime;
import rebus.api.day.Window;
import rebus.api.plugin.ParameterValues;
import rebus.io.cells.TypedTime;
import rebus.io.cells.Unit;
import rebus.io.schedule.Words;

/**
 * When the fleet works, by the wall clock. That tells which times are after midnight, and which may be in the afternoon.
 *
 * @param dayStarts the times before this belong to the night at the end of a service day
 */
record ServiceHours(List<Window> shifts, ClockTime dayStarts, ParameterValues settings, Optional<ZoneId> zone) {
    private static final Duration DAY = Duration.ofDays(1);

    /** Up to this hour, a time on a 12-hour clock is in the afternoon whatever the shifts. */
    static final int LAST_SMALL_HOUR = 3;

    /** After this hour, a time is no more likely to be in the evening than in the morning. */
    private static final int LAST_DOUBTFUL_HOUR = 5;

    /**
     * Unless the agency says otherwise, the night is the small hours that its shifts cover from the evening before, as
     * far as no morning shift can meet a pickup in them.
     */
    static ServiceHours of(List<Window> shifts, ParameterValues settings, Optional<ZoneId> zone, Findings findings) {
        long firstStart =
                shifts.stream().mapToLong(shift -> shift.opens().millis()).min().orElse(0);
        long lastEnd = shifts.stream()
                .mapToLong(shift -> shift.closes().millis())
                .max()
                .orElse(0);
        ClockTime start = settings.find(ImportSettings.DAY_STARTS)
                .map(ClockTime.FIRST::plus)
                .orElse(ClockTime.nearest(Math.min(
                        firstStart - settings.get(ImportSettings.PICKUP_LATE).toMillis(), lastEnd - DAY.toMillis())));
        if (start.millis() > 0) {
            findings.note("  Times before " + Words.clock(start)
                    + " count as after midnight; import.dayStarts changes that.");
        }
        return new ServiceHours(shifts.stream().distinct().toList(), start, settings, zone);
    }

    boolean isAfterMidnight(ClockTime time) {
        return time.compareTo(dayStarts) < 0;
    }

    /** Whether a shift could meet a pickup at this time. */
    boolean covers(ClockTime written) {
        ClockTime time = isAfterMidnight(written) ? written.plus(DAY) : written;
        ClockTime opens = time.plus(settings.get(ImportSettings.PICKUP_EARLY).negated());
        ClockTime closes = time.plus(settings.get(ImportSettings.PICKUP_LATE));
        return shifts.stream()
                .anyMatch(shift -> shift.opens().compareTo(closes) <= 0 && opens.compareTo(shift.closes()) <= 0);
    }

    /** The times in a cell, on the 24-hour clock. */
    List<TypedTime> times(Row row, Column column) {
        List<TypedTime> times = row.times(column, zone);
        return !times.isEmpty() && row.isIn(column, Unit.HOURS_12)
                ? times.stream()
                        .map(time -> isAfternoon(time) ? time.inHalf(true) : time)
                        .toList()
                : times;
    }

    private boolean isAfternoon(TypedTime time) {
        return time.hour() <= LAST_SMALL_HOUR
                || (!covers(time.time())
                        && (time.hour() <= LAST_DOUBTFUL_HOUR
                                || covers(time.inHalf(true).time())));
    }

    /** Asks about a column with times such as 1:15, unless a time such as 13:15 shows the sheet's clock. */
    void askAboutHalves(List<Leg> legs) {
        Map<Integer, List<String>> doubtful = new LinkedHashMap<>();
        for (Leg leg : legs) {
            Row row = leg.timed().draft();
            for (Column column : TripTimes.COLUMNS) {
                for (TypedTime time : row.times(column, zone)) {
                    int index = row.filled(column).get(0);
                    String text = row.at(index);
                    if (time.hour() > 12 && !text.matches("(?is).*p\\.?( ?m\\.?)?\\b.*|.*23:?59.*")) {
                        return;
                    }
                    if (isDoubtful(time)
                            && row.sheet().unit(index, Unit.Aspect.TIME).isEmpty()) {
                        doubtful.computeIfAbsent(index, unused -> new ArrayList<>())
                                .add(text);
                    }
                }
            }
        }
        doubtful.forEach((index, texts) -> askAboutHalves(legs.get(0).row().sheet(), index, texts));
    }

    private boolean isDoubtful(TypedTime time) {
        return time.lacksHalf()
                && time.hour() <= LAST_DOUBTFUL_HOUR
                && isAfternoon(time)
                && covers(time.inHalf(true).time());
    }

    static void askAboutHalves(Sheet sheet, int index, List<String> texts) {
        sheet.ask(
                index,
                "its times may be on a 12-hour clock, without AM or PM",
                texts,
                List.of(
                        sheet.isIn(index, Unit.HOURS_12, "these are in the afternoon"),
                        sheet.isIn(index, Unit.HOURS_24, "they are at night or early in the morning")));
    }
}
