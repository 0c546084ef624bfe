package rebus.io.sheets;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import rebus.io.cells.Status;
import rebus.io.cells.Typed;
import rebus.io.cells.Weekdays;
import rebus.io.sheets.Question.Answer;

/** Tells whether the trip or the vehicle of a row runs. It asks about a status that it does not know. */
final class Running {
    private static final Pattern WILL_CALL = Pattern.compile("willcall.*|wc|oncall|call|tb[adc]|(call)?whenready|9999");

    private final Sheet sheet;
    private final Columns columns;
    private final Function<String, Optional<Status>> known;
    private final List<Integer> weekdays;
    private final Optional<DayOfWeek> today;
    private final MappingFile reading;
    private final Map<String, Optional<Status>> seen = new HashMap<>();

    /** Those of a status, of a flag for running, and of a mark for not running. */
    private record Columns(Column status, Column runs, Column stands, String thing) {}

    private Running(
            Sheet sheet,
            Columns columns,
            Function<String, Optional<Status>> known,
            List<Integer> weekdays,
            Optional<LocalDate> date,
            MappingFile reading) {
        this.sheet = sheet;
        this.columns = columns;
        this.known = known;
        this.weekdays = weekdays;
        this.today = date.map(LocalDate::getDayOfWeek);
        this.reading = reading;
        weekdays.stream().filter(index -> date.isEmpty()).forEach(this::askForDate);
    }

    /** The columns of weekdays count only in a sheet without dates. */
    static Running ofTrips(Sheet sheet, List<Integer> weekdays, Optional<LocalDate> date, MappingFile reading) {
        Columns columns = new Columns(BookingColumns.STATUS, BookingColumns.RUNS, BookingColumns.CANCELLED, "trip");
        return new Running(sheet, columns, Status::ofTrip, weekdays, date, reading);
    }

    static Running ofVehicles(Sheet sheet, Optional<LocalDate> date, MappingFile reading) {
        Columns columns = new Columns(FleetColumns.STATUS, FleetColumns.RUNS, FleetColumns.OUT_OF_SERVICE, "vehicle");
        return new Running(sheet, columns, Status::ofVehicle, sheet.indexes(BookingColumns.WEEKDAYS), date, reading);
    }

    /** Whether a text says, in place of a time, that the rider will phone. */
    static boolean isWillCall(String text) {
        return WILL_CALL.matcher(Typed.key(text)).matches();
    }

    private void askForDate(int index) {
        if (sheet.rows().stream().map(row -> row.at(index)).distinct().count() > 1) {
            sheet.ask(
                    index,
                    "it says on which days each " + columns.thing()
                            + " runs, but the day has no date, which --date gives",
                    sheet.values(index),
                    List.of(sheet.ignores(index)));
        }
    }

    Status of(Row row) {
        List<Integer> unknown = new ArrayList<>();
        for (int index : row.filled(columns.status())) {
            Optional<Status> status = row.read(index, this::status).orElse(Optional.of(Status.RUNS));
            if (status.isEmpty()) {
                unknown.add(index);
            } else if (status.get() != Status.RUNS) {
                return status.get();
            }
        }
        for (int index : row.filled(columns.stands())) {
            if (row.read(
                            index,
                            text -> !Typed.isNo(text) && !Status.ofTrip(text).equals(Optional.of(Status.RUNS)))
                    .orElse(false)) {
                return Status.named(sheet.heading(index).text()).orElse(Status.LEFT_OUT);
            }
        }
        if (row.each(columns.runs(), Typed::flag).contains(false) || !isItsDay(row)) {
            return Status.LEFT_OUT;
        }
        unknown.forEach(index -> askAbout(index, row));
        return Status.RUNS;
    }

    private Optional<Status> status(String text) {
        return seen.computeIfAbsent(text, own -> {
            Optional<Status> status = sheet.mapping().status(own).or(() -> known.apply(own));
            status.filter(unused -> sheet.mapping().status(own).isEmpty())
                    .ifPresent(found -> reading.suggest(Mapping.STATUSES, own, found.toString()));
            return status;
        });
    }

    private boolean isItsDay(Row row) {
        for (int index : today.isEmpty() ? List.<Integer>of() : weekdays) {
            Optional<DayOfWeek> headed = Weekdays.day(sheet.heading(index).key());
            boolean runs = headed.isPresent()
                    ? !headed.equals(today) || row.read(index, Typed::flag).orElse(false)
                    : row.read(
                                    index,
                                    text -> Weekdays.of(text)
                                            .orElseThrow(() -> Typed.refusal(
                                                    text, "is no list of days; write it like Mon-Fri or Tue, Thu"))
                                            .contains(today.orElseThrow()))
                            .orElse(true);
            if (!runs) {
                return false;
            }
        }
        return true;
    }

    /** The guess is that it runs: a trip that is driven in vain costs less than a rider who is left waiting. */
    private void askAbout(int index, Row row) {
        String text = row.at(index);
        sheet.ask(
                index,
                "the status " + Typed.quoted(text) + ", as in row " + row.number() + ", is not known",
                List.of(),
                List.of(
                        new Answer(
                                "such a " + columns.thing() + " runs", Mapping.STATUSES, text, Status.RUNS.toString()),
                        new Answer("it does not", Mapping.STATUSES, text, Status.LEFT_OUT.toString())));
    }
}
