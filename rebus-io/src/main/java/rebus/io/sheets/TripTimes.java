package rebus.io.sheets;

import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rebus.api.day.ClockTime;
import rebus.api.day.Request;
import rebus.api.day.Window;
import rebus.api.plugin.ParameterValues;
import rebus.io.cells.TypedTime;
import rebus.io.schedule.Words;

/** Turns a booking's times into windows, by the agency's settings. */
record TripTimes(ParameterValues settings, Optional<ZoneId> zone, ClockTime dayStarts) {
    static final List<Column> COLUMNS = List.of(
            BookingColumns.PICKUP_TIME,
            BookingColumns.PICKUP_EARLIEST,
            BookingColumns.APPOINTMENT,
            BookingColumns.DROPOFF_LATEST,
            BookingColumns.REQUESTED_TIME);

    private static final Duration DAY = Duration.ofDays(1);

    /** A time that is before an earlier one of its row is after midnight, if that leaves no more than this between them. */
    private static final Duration LONGEST_OVER_MIDNIGHT = Duration.ofHours(6);

    /** Whether a clock time belongs to the night at the end of a service day. */
    boolean isAfterMidnight(ClockTime time) {
        return time.compareTo(dayStarts) < 0;
    }

    void read(Row row, Request.Builder request) {
        List<ClockTime> dropoff =
                times(row, BookingColumns.APPOINTMENT, BookingColumns.DROPOFF_EARLIEST, BookingColumns.DROPOFF_LATEST);
        boolean requestedOnly = !row.has(BookingColumns.PICKUP_TIME) && row.has(BookingColumns.REQUESTED_TIME);
        Column pickupColumn = requestedOnly ? BookingColumns.REQUESTED_TIME : BookingColumns.PICKUP_TIME;
        List<ClockTime> pickup = times(row, pickupColumn, BookingColumns.PICKUP_EARLIEST, BookingColumns.PICKUP_LATEST);
        if (requestedOnly && pickup.equals(dropoff)) {
            pickup = List.of(); // The time that was asked for is the appointment.
        }
        if (pickup.isEmpty() && dropoff.isEmpty()) {
            if (COLUMNS.stream().noneMatch(row::has)) {
                row.fault(
                        COLUMNS, "there is neither a pickup nor an appointment time; give one, or write \"will call\"");
            }
            return;
        }
        Optional<Window> pickupWindow = pickupWindow(pickup, request);
        pickupWindow.ifPresent(request::pickup);
        if (dropoff.isEmpty() || (!pickup.isEmpty() && isPlaceholder(pickup.get(0), dropoff))) {
            return;
        }
        if (pickupWindow.isPresent()) {
            dropoff = after(pickup.get(0), dropoff, row);
        }
        request.dropoff(dropoffWindow(dropoff, pickupWindow));
    }

    private Optional<Window> pickupWindow(List<ClockTime> times, Request.Builder request) {
        if (times.size() != 1) {
            return times.isEmpty() ? Optional.empty() : Optional.of(new Window(times.get(0), times.get(1)));
        }
        ClockTime time = times.get(0);
        request.desired(time);
        return Optional.of(new Window(
                time.plus(settings.get(ImportSettings.PICKUP_EARLY).negated()),
                time.plus(settings.get(ImportSettings.PICKUP_LATE))));
    }

    /** With a pickup time as well, an appointment is only a deadline: the pickup already says how early is too early. */
    private Window dropoffWindow(List<ClockTime> times, Optional<Window> pickup) {
        if (times.size() == 2) {
            return new Window(times.get(0), times.get(1));
        }
        ClockTime closes = times.get(0)
                .plus(settings.get(ImportSettings.APPOINTMENT_MARGIN).negated());
        ClockTime opens = pickup.map(Window::opens)
                .orElse(times.get(0)
                        .plus(settings.get(ImportSettings.APPOINTMENT_EARLY).negated()));
        return new Window(opens.compareTo(closes) < 0 ? opens : closes, closes);
    }

    /** Exports fill the appointment of a return trip with midnight. */
    private static boolean isPlaceholder(ClockTime pickup, List<ClockTime> dropoff) {
        return dropoff.size() == 1
                && dropoff.get(0).millis() % DAY.toMillis() == 0
                && !isOverMidnight(pickup, ClockTime.FIRST);
    }

    private static List<ClockTime> after(ClockTime pickup, List<ClockTime> dropoff, Row row) {
        ClockTime last = dropoff.get(dropoff.size() - 1);
        if (last.compareTo(pickup) >= 0) {
            return dropoff;
        }
        if (!isOverMidnight(pickup, last)) {
            row.fault(
                    List.of(BookingColumns.APPOINTMENT, BookingColumns.DROPOFF_LATEST),
                    "the appointment at " + Words.clock(last) + " is before the pickup at " + Words.clock(pickup)
                            + "; mend one, or leave the appointment blank on a return trip");
        }
        return dropoff.stream().map(time -> time.plus(DAY)).toList();
    }

    private static boolean isOverMidnight(ClockTime earlier, ClockTime later) {
        long gap = later.plus(DAY).millis() - earlier.millis();
        return gap >= 0 && gap <= LONGEST_OVER_MIDNIGHT.toMillis();
    }

    /** None, one time, or the two ends of a window in order. A window in two columns goes before a single time. */
    private List<ClockTime> times(Row row, Column single, Column earliest, Column latest) {
        boolean hasWindow = row.has(earliest) && row.has(latest);
        if (!hasWindow && !row.has(single) && (row.has(earliest) || row.has(latest))) {
            if (row.has(BookingColumns.DROPOFF_LATEST) && latest.equals(BookingColumns.DROPOFF_LATEST)) {
                return times(row, latest, earliest, latest);
            }
            row.fault(
                    List.of(row.has(earliest) ? latest : earliest, earliest, latest),
                    "the window has only one end; give both");
        }
        List<ClockTime> times = new ArrayList<>();
        for (Column column : hasWindow ? List.of(earliest, latest) : List.of(single)) {
            row.times(column, zone).stream().map(TypedTime::time).forEach(times::add);
        }
        if (times.size() > 2) {
            row.fault(earliest, "this is a range, where one time is wanted; give only that");
            return List.of();
        }
        if (!times.isEmpty() && isAfterMidnight(times.get(0))) {
            times.replaceAll(time -> time.plus(DAY));
        }
        if (times.size() == 2 && times.get(1).compareTo(times.get(0)) < 0) {
            if (!isOverMidnight(times.get(0), times.get(1))) {
                row.fault(
                        hasWindow ? latest : single,
                        "the window closes at " + Words.clock(times.get(1)) + ", before it opens at "
                                + Words.clock(times.get(0)) + "; swap the two");
                return List.of();
            }
            times.set(1, times.get(1).plus(DAY));
        }
        return times;
    }
}
