package rebus.io.sheets;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import rebus.api.BadInputException;
import rebus.api.day.Break;
import rebus.api.day.ClockTime;
import rebus.api.day.Window;
import rebus.io.cells.Typed;
import rebus.io.cells.TypedTime;
import rebus.io.schedule.Words;

/** The shifts and the break in a row of a list of vehicles. */
final class WorkingHours {
    private static final Duration DAY = Duration.ofDays(1);
    private static final Pattern BETWEEN_SHIFTS = Pattern.compile("[;,&\\n]");

    private WorkingHours() {}

    static List<Window> shifts(Row row) {
        if (row.has(FleetColumns.SHIFTS) && !row.has(FleetColumns.SHIFT_START)) {
            return row.read(
                            FleetColumns.SHIFTS,
                            text -> BETWEEN_SHIFTS
                                    .splitAsStream(text)
                                    .map(WorkingHours::range)
                                    .toList())
                    .orElse(List.of());
        }
        Optional<ClockTime> start = time(row, FleetColumns.SHIFT_START);
        Optional<ClockTime> end = time(row, FleetColumns.SHIFT_END);
        if (start.isEmpty() || end.isEmpty()) {
            row.fault(
                    List.of(start.isEmpty() ? FleetColumns.SHIFT_START : FleetColumns.SHIFT_END, FleetColumns.SHIFTS),
                    "the shift needs a start and an end; give both");
            return List.of();
        }
        return row.attempt(() -> shift(start.get(), end.get())).stream().toList();
    }

    private static Window range(String text) {
        List<ClockTime> ends = TypedTime.ends(text).stream()
                .map(end -> TypedTime.of(end, false, Optional.empty()).time())
                .toList();
        if (ends.size() != 2) {
            throw Typed.refusal(text, "is not a shift; write it like 7:00-15:00");
        }
        return shift(ends.get(0), ends.get(1));
    }

    /** One that ends before it starts runs past midnight. */
    private static Window shift(ClockTime start, ClockTime end) {
        if (start.equals(end)) {
            throw new BadInputException(
                    "",
                    "the shift starts and ends at " + Words.clock(start)
                            + ", which may be a day off or a whole day; remove the row, or write an end such as 24:00");
        }
        return end.compareTo(start) > 0 ? new Window(start, end) : shift(start, end.plus(DAY));
    }

    private static Optional<ClockTime> time(Row row, Column column) {
        List<TypedTime> times = row.times(column, Optional.empty());
        if (times.size() > 1) {
            row.fault(column, "this is a range, where one time is wanted; give only that");
        }
        return times.stream().findFirst().map(TypedTime::time);
    }

    /** With an end and a duration, a break lies anywhere between its start and its end. */
    static Optional<Break> pause(Row row, String id, List<Window> shifts) {
        ClockTime first = shifts.isEmpty() ? ClockTime.FIRST : shifts.get(0).opens();
        UnaryOperator<ClockTime> inShift = time -> time.compareTo(first) < 0 ? time.plus(DAY) : time;
        List<ClockTime> starts = row.times(FleetColumns.BREAK_START, Optional.empty()).stream()
                .map(TypedTime::time)
                .map(inShift)
                .toList();
        Optional<ClockTime> latest = time(row, FleetColumns.BREAK_LATEST).map(inShift);
        Optional<ClockTime> end = time(row, FleetColumns.BREAK_END)
                .map(inShift)
                .or(() -> starts.stream().skip(1).findFirst());
        Optional<Duration> stated = row.duration(FleetColumns.BREAK_DURATION);
        boolean isNone = stated.map(Duration::isZero).orElse(latest.isEmpty() && end.isEmpty());
        if (row.isBad() || (starts.isEmpty() && isNone)) {
            return Optional.empty();
        }
        if (starts.isEmpty() || (stated.isEmpty() && end.isEmpty())) {
            row.fault(
                    List.of(FleetColumns.BREAK_START, FleetColumns.BREAK_DURATION),
                    "a break needs a start, and a duration or an end; give them");
            return Optional.empty();
        }
        ClockTime opens = starts.get(0);
        Duration length =
                stated.orElseGet(() -> Duration.ofMillis(end.orElseThrow().millis() - opens.millis()));
        ClockTime closes =
                latest.or(() -> end.map(time -> time.plus(length.negated()))).orElse(opens);
        if (length.isNegative()
                || closes.compareTo(opens) < 0
                || shifts.stream().noneMatch(shift -> shift.contains(opens))) {
            row.fault(
                    FleetColumns.BREAK_START,
                    "the break does not fit between its start and end, or starts outside the shift; check its times");
            return Optional.empty();
        }
        return row.attempt(Break.builder(id, new Window(opens, closes), length)::build);
    }
}
