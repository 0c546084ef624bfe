package rebus.io.sheets;

import static rebus.io.sheets.BookingColumns.APPOINTMENT;
import static rebus.io.sheets.BookingColumns.DATE;
import static rebus.io.sheets.BookingColumns.PICKUP_TIME;
import static rebus.io.sheets.BookingColumns.RETURN_DATE;
import static rebus.io.sheets.BookingColumns.RETURN_TIME;
import static rebus.io.sheets.BookingColumns.TRIP_TIMES;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rebus.api.day.ClockTime;
import rebus.io.cells.Heading;
import rebus.io.cells.Typed;
import rebus.io.cells.TypedDate;
import rebus.io.cells.TypedTime;
import rebus.io.sheets.Question.Answer;

/** Settles which of a booking's times a column holds, where its header says "date", or no more than "time". */
final class TimeMeanings {
    private static final Pattern VAGUE = Pattern.compile("(departure|depart|ready|start|trip)?((date(and)?)?time)?");
    private static final Pattern BARE = Pattern.compile("(trip)?(date(and)?)?time");
    private static final Pattern APPOINTMENTS = Pattern.compile("\\b(appointment|appt)");
    static final Pattern PICKUPS = Pattern.compile("pick ?up|\\bp ?u\\b");
    private static final Pattern MIDNIGHT = Pattern.compile("(?is)(.*[ t])?(0?0:00(:00)?(\\.0+)?z?|12:00(:00)? ?am)");

    private final Sheet sheet;
    private final Meanings meanings;

    TimeMeanings(Sheet sheet) {
        this.sheet = sheet;
        this.meanings = sheet.meanings();
    }

    void settle() {
        TripTimes.COLUMNS.stream()
                .flatMap(column -> meanings.guessed(column).stream())
                .filter(this::holdsDates)
                .toList()
                .forEach(this::takeDates);
        Stream.of(DATE, RETURN_DATE)
                .flatMap(column -> meanings.claims(column).stream())
                .filter(claim -> !claim.isMapped() && holdsTimes(claim.index()))
                .forEach(claim -> takeStamps(claim.index()));
        TimeAnchor.find(sheet);
        meanings.guessed(PICKUP_TIME).stream()
                .filter(index -> isCalled(index, VAGUE) && !sheet.values(index).isEmpty())
                .forEach(this::checkVague);
        if (TRIP_TIMES.stream().noneMatch(sheet::isFilled)) {
            Stream.concat(meanings.unread().stream(), meanings.guessed(DATE).stream())
                    .filter(this::holdsTimes)
                    .findFirst()
                    .ifPresent(index ->
                            ask(index, "no column gives a pickup or appointment time, and this could be either"));
        }
    }

    private boolean holdsDates(int index) {
        return !sheet.values(index).isEmpty()
                && !holdsTimes(index)
                && sheet.values(index).stream()
                        .allMatch(value ->
                                !Typed.isNumber(value) && TypedDate.of(value).isDate());
    }

    private void takeDates(int index) {
        meanings.release(index);
        if (!sheet.isFilled(DATE)) {
            meanings.assign(DATE, index);
        }
    }

    /** A date's own time of day is midnight. */
    private boolean holdsTimes(int index) {
        return sheet.values(index).stream()
                .anyMatch(value ->
                        TypedTime.isEvident(value) && !MIDNIGHT.matcher(value).matches());
    }

    private void takeStamps(int index) {
        Heading heading = sheet.heading(index);
        Column column = heading.key().startsWith("return")
                ? RETURN_TIME
                : heading.says(PICKUPS) ? PICKUP_TIME : heading.says(APPOINTMENTS) ? APPOINTMENT : Column.NONE;
        if (column.isClock() && !sheet.isFilled(column)) {
            meanings.assign(column, index);
        }
    }

    private boolean isCalled(int index, Pattern header) {
        Heading heading = sheet.heading(index);
        return Stream.concat(heading.spellings().stream(), heading.looseSpellings().stream())
                .filter(spelling -> PICKUP_TIME.rank(spelling) >= 0)
                .findFirst()
                .filter(header.asMatchPredicate())
                .isPresent();
    }

    private void checkVague(int index) {
        boolean hasBetter = sheet.indexes(PICKUP_TIME).stream()
                .takeWhile(other -> other != index)
                .anyMatch(other -> !sheet.values(other).isEmpty());
        if (hasBetter || followsAppointments(index)) {
            meanings.release(index);
        } else if (isCalled(index, BARE)
                && !sheet.has(BookingColumns.ANCHOR)
                && !sheet.isFilled(APPOINTMENT)
                && !sheet.isFilled(BookingColumns.DROPOFF_LATEST)) {
            ask(index, "it could be the time of the pickup or of the appointment");
        }
    }

    /** Such as a "Ready Time" at which the rider can go home. */
    private boolean followsAppointments(int index) {
        List<Boolean> later = sheet.rows().stream()
                .map(Row::draft)
                .flatMap(row -> first(row.times(APPOINTMENT, Optional.empty()))
                        .filter(appointment -> appointment.millis() > 0)
                        .flatMap(appointment ->
                                first(row.times(index, Optional.empty())).map(own -> own.compareTo(appointment) > 0))
                        .stream())
                .toList();
        return !later.isEmpty() && !later.contains(false);
    }

    private static Optional<ClockTime> first(List<TypedTime> times) {
        return times.stream().findFirst().map(TypedTime::time);
    }

    /** A sheet that speaks of appointments, and gives them no time, most likely does so here. */
    private void ask(int index, String doubt) {
        Answer pickup = sheet.means(index, PICKUP_TIME, "the rider is fetched then");
        Answer appointment = sheet.means(index, APPOINTMENT, "the rider must have arrived by then");
        boolean ofAppointments = IntStream.range(0, sheet.width())
                .anyMatch(other -> sheet.heading(other).says(APPOINTMENTS));
        sheet.ask(
                index,
                doubt,
                sheet.values(index),
                ofAppointments
                        ? List.of(appointment, pickup, sheet.ignores(index))
                        : List.of(pickup, appointment, sheet.ignores(index)));
    }
}
