package rebus.io.sheets;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rebus.api.BadInputException;
import rebus.api.day.Break;
import rebus.api.day.ClockTime;
import rebus.api.day.Window;
import rebus.io.cells.Typed;
import rebus.io.cells.TypedTime;
import rebus.io.cells.Unit;
import rebus.io.schedule.Words;

/** The shifts and the break in a row of a list of vehicles. */
final class WorkingHours {
    private static final Duration DAY = Duration.ofDays(1);
    private static final Pattern BETWEEN_SHIFTS = Pattern.compile("[;,&\\n]");

    private WorkingHours() {}

    /** A shift from 8:00 to 4:30 is more likely one of eight hours than one of twenty. */
    static void askAboutHalves(Sheet sheet, List<Row> rows) {
        for (Row row : rows) {
            Row draft = row.draft();
            Column column = isPacked(draft) ? FleetColumns.SHIFTS : FleetColumns.SHIFT_END;
            for (List<TypedTime> ends : ends(draft)) {
                TypedTime start = ends.get(0);
                TypedTime end = ends.get(1);
                int index = draft.filled(column).get(0);
                if (end.lacksHalf()
                        && start.hour() <= 12
                        && end.time().compareTo(start.time()) < 0
                        && !isOf12Hours(draft)
                        && !draft.isIn(column, Unit.HOURS_24)) {
                    ServiceHours.askAboutHalves(
                            sheet, index, List.of(Words.clock(start.time()) + "-" + Words.clock(end.time())));
                }
            }
        }
    }

    static List<Window> shifts(Row row) {
        List<Window> shifts = new ArrayList<>();
        for (List<TypedTime> ends : ends(row)) {
            TypedTime first = ends.get(0);
            boolean startsLate = first.hour() <= ServiceHours.LAST_SMALL_HOUR
                    || (!shifts.isEmpty()
                            && first.time()
                                            .compareTo(shifts.get(shifts.size() - 1)
                                                    .closes())
                                    < 0);
            ClockTime start =
                    isOf12Hours(row) && startsLate ? first.inHalf(true).time() : first.time();
            row.attempt(() -> shift(start, after(start, ends.get(1), row))).ifPresent(shifts::add);
        }
        return shifts;
    }

    private static boolean isPacked(Row row) {
        return row.has(FleetColumns.SHIFTS) && !row.has(FleetColumns.SHIFT_START);
    }

    /** One column on the 12-hour clock puts all times of its row on it. */
    private static boolean isOf12Hours(Row row) {
        return Stream.of(FleetColumns.SHIFT_START, FleetColumns.SHIFT_END, FleetColumns.SHIFTS)
                .anyMatch(column -> row.isIn(column, Unit.HOURS_12));
    }

    /** On the 12-hour clock, a time is the next such one after the start. */
    private static ClockTime after(ClockTime start, TypedTime time, Row row) {
        if (!isOf12Hours(row) || time.time().compareTo(start) > 0) {
            return time.time();
        }
        ClockTime afternoon = time.inHalf(true).time();
        return afternoon.compareTo(start) > 0 ? afternoon : time.inHalf(false).time();
    }

    /** The start and the end of each shift, as they were typed. */
    private static List<List<TypedTime>> ends(Row row) {
        if (isPacked(row)) {
            return row.read(
                            FleetColumns.SHIFTS,
                            text -> BETWEEN_SHIFTS
                                    .splitAsStream(text)
                                    .map(WorkingHours::range)
                                    .toList())
                    .orElse(List.of());
        }
        Optional<TypedTime> start = time(row, FleetColumns.SHIFT_START);
        Optional<TypedTime> end = time(row, FleetColumns.SHIFT_END);
        if (start.isEmpty() || end.isEmpty()) {
            row.fault(
                    List.of(start.isEmpty() ? FleetColumns.SHIFT_START : FleetColumns.SHIFT_END, FleetColumns.SHIFTS),
                    "the shift needs a start and an end; give both");
            return List.of();
        }
        return List.of(List.of(start.get(), end.get()));
    }

    private static List<TypedTime> range(String text) {
        List<TypedTime> ends = TypedTime.ends(text).stream()
                .map(end -> TypedTime.of(end, false, Optional.empty()))
                .toList();
        if (ends.size() != 2) {
            throw Typed.refusal(text, "is not a shift; write it like 7:00-15:00");
        }
        return ends;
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

    private static Optional<TypedTime> time(Row row, Column column) {
        List<TypedTime> times = row.times(column, Optional.empty());
        if (times.size() > 1) {
            row.fault(column, "this is a range, where one time is wanted; give only that");
        }
        return times.stream().findFirst();
    }

    /** With an end and a duration, a break lies anywhere between its start and its end. */
    static Optional<Break> pause(Row row, String id, List<Window> shifts) {
        ClockTime first = shifts.isEmpty() ? ClockTime.FIRST : shifts.get(0).opens();
        Function<TypedTime, ClockTime> inShift = typed -> {
            ClockTime time = after(first, typed, row);
            return time.compareTo(first) < 0 ? time.plus(DAY) : time;
        };
        List<ClockTime> starts = row.times(FleetColumns.BREAK_START, Optional.empty()).stream()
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
