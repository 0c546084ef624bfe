package rebus.io.sheets;

import java.util.List;
import java.util.regex.Pattern;
import rebus.io.cells.Status;
import rebus.io.cells.Typed;

/** Tells whether a leg runs: by the status of its row, by its notes, and by the many ways to say "will call". */
record TripStatus(Running running) {
    private static final Pattern CALLED_OFF =
            Pattern.compile("(?is)\\W*((trip|ride|\\w+ has) )?(cancell?ed|no[- ]?show)\\b.*|\\W*cancel\\W*");

    Status of(Leg leg) {
        Status status = running.of(leg.row());
        if (status != Status.RUNS) {
            return status;
        }
        checkNotes(leg.row());
        if (!callingOff(leg.row(), BookingColumns.SPECIAL_NEEDS).isEmpty()) {
            return Status.CANCELLED;
        }
        return isWillCall(leg) ? Status.WILL_CALL : Status.RUNS;
    }

    /** A mark that is about the return leaves the way out as it is. */
    private static boolean isWillCall(Leg leg) {
        Row row = leg.row();
        Row timed = leg.timed().draft();
        boolean mayBeReturn = leg.isLater() || TripTimes.COLUMNS.stream().noneMatch(timed::has);
        boolean byTripType = row.filled(BookingColumns.TRIP_TYPE).stream()
                .filter(index ->
                        mayBeReturn || !row.sheet().heading(index).key().matches("(return|round).*"))
                .anyMatch(index -> Typed.key(row.at(index)).startsWith("willcall"));
        return byTripType
                || isMarked(row, BookingColumns.WILL_CALL)
                || (mayBeReturn && isMarked(row, BookingColumns.RETURN_WILL_CALL))
                || TripTimes.COLUMNS.stream().anyMatch(column -> saysWillCall(timed, column));
    }

    /** An appointment that is still to be confirmed does not hold up a pickup that has its time. */
    private static boolean saysWillCall(Row row, Column column) {
        boolean isOpenOnly = column.equals(BookingColumns.APPOINTMENT) && row.has(BookingColumns.PICKUP_TIME);
        return row.text(column)
                .filter(text -> Running.isWillCall(text)
                        && !(isOpenOnly && Typed.key(text).matches("tb.|9999")))
                .isPresent();
    }

    private static boolean isMarked(Row row, Column column) {
        return row.each(column, text -> Running.isWillCall(text) || Typed.flag(text))
                .contains(true);
    }

    private static List<Integer> callingOff(Row row, Column column) {
        return row.filled(column).stream()
                .filter(index -> CALLED_OFF.matcher(row.at(index)).matches())
                .toList();
    }

    private static void checkNotes(Row row) {
        for (int index : callingOff(row, BookingColumns.NOTES)) {
            if (row.sheet().meanings().isMapped(index)) {
                row.warn(row.sheet().label(index) + " speaks of a cancellation, but the trip runs");
            } else {
                Party.askAboutNotes(row, index, "seems to call the trip off");
            }
        }
    }
}
