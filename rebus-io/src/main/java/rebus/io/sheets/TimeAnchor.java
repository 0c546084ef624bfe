package rebus.io.sheets;

import static rebus.io.sheets.BookingColumns.ANCHOR;
import static rebus.io.sheets.BookingColumns.APPOINTMENT;
import static rebus.io.sheets.BookingColumns.PICKUP_TIME;
import static rebus.io.sheets.BookingColumns.REQUESTED_TIME;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rebus.io.cells.Typed;

/** A column that says of each row whether its one time is that of the pickup or of the arrival. */
final class TimeAnchor {
    private static final Pattern ARRIVAL = Pattern.compile("appointment|appt|drop(off)?|do|arriv(e|al)(by|at)?");
    private static final Pattern DEPARTURE = Pattern.compile("pick(up)?(at)?|pu|depart(ure)?(at)?|leaveat");
    private static final Pattern HEADER =
            Pattern.compile("anchor|time ?(type|is|kind)|arrive ?by|sched\\w* (type|priority|by)");

    private TimeAnchor() {}

    /** Takes a column for one if its header says so and that of the times is silent. It asks if only the values do. */
    static void find(Sheet sheet) {
        List<Integer> times = Stream.of(PICKUP_TIME, REQUESTED_TIME)
                .flatMap(column -> sheet.indexes(column).stream())
                .toList();
        if (times.isEmpty() || sheet.isFilled(APPOINTMENT) || sheet.has(ANCHOR)) {
            return;
        }
        boolean arePickups =
                times.stream().anyMatch(index -> sheet.heading(index).says(TimeMeanings.PICKUPS));
        for (int index : sheet.meanings().unread()) {
            List<String> values = sheet.values(index);
            boolean isNamed = sheet.heading(index).says(HEADER);
            boolean fits = values.stream().allMatch(value -> isWord(value) || (isNamed && Typed.isFlag(value)));
            if (fits && isNamed && !arePickups) {
                sheet.meanings().assign(ANCHOR, index);
                return;
            }
            if (fits && (isNamed || values.size() > 1) && values.stream().anyMatch(TimeAnchor::isArrival)) {
                sheet.ask(
                        index,
                        "it may say whether a row's time is that of the pickup or of the arrival",
                        values,
                        List.of(sheet.means(index, ANCHOR, "it does"), sheet.ignores(index)));
            }
        }
    }

    /** The row with its time as an appointment, if its anchor says so. */
    static Row applied(Row row) {
        if (!row.read(ANCHOR, TimeAnchor::read).orElse(false) || row.has(APPOINTMENT)) {
            return row;
        }
        Column time = row.has(PICKUP_TIME) ? PICKUP_TIME : REQUESTED_TIME;
        return row.reading(Map.of(APPOINTMENT, time, PICKUP_TIME, Column.NONE, REQUESTED_TIME, Column.NONE));
    }

    private static boolean read(String text) {
        if (!isWord(text) && !Typed.isFlag(text)) {
            throw Typed.refusal(text, "does not say what the time is; write pickup or arrival");
        }
        return isArrival(text);
    }

    private static boolean isWord(String text) {
        return ARRIVAL.matcher(Typed.key(text)).matches()
                || DEPARTURE.matcher(Typed.key(text)).matches();
    }

    private static boolean isArrival(String text) {
        return Typed.isYes(text) || ARRIVAL.matcher(Typed.key(text)).matches();
    }
}
