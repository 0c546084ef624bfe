package rebus.io.sheets;

import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rebus.api.BadInputException;
import rebus.io.cells.Typed;
import rebus.io.cells.TypedTime;
import rebus.io.cells.Unit;
import rebus.io.grid.Line;

/** One row, read by meaning. A value is empty if its cell is absent, blank or faulty; a fault makes the row bad. */
final class Row {
    /** What programs write for no value. "Nan" and "Null" are names. */
    private static final Pattern NOTHING = Pattern.compile("|(?i:n/a)|null|NULL|nan|NaN|\\\\N|-+|[–—]");

    private static final Pattern ERROR =
            Pattern.compile("#(N/A|REF!|VALUE!|DIV/0!|NAME\\?|NUM!|NULL!|CALC!|SPILL!|#{3,})|Err:5\\d\\d");

    private final Sheet sheet;
    private final Line line;
    private final boolean reports;
    private final Set<String> faultyPlaces;
    private final UnaryOperator<Column> source;

    Row(Sheet sheet, Line line) {
        this(sheet, line, true, new HashSet<>(), UnaryOperator.identity());
    }

    private Row(Sheet sheet, Line line, boolean reports, Set<String> faultyPlaces, UnaryOperator<Column> source) {
        this.sheet = sheet;
        this.line = line;
        this.reports = reports;
        this.faultyPlaces = faultyPlaces;
        this.source = source;
    }

    static boolean isNothing(String text) {
        return text.isEmpty()
                || ("nN\\-–—".indexOf(text.charAt(0)) >= 0
                        && NOTHING.matcher(text).matches());
    }

    static boolean isHalfOfDay(String text) {
        return Typed.key(text).matches("[ap]m?");
    }

    /** The same row for a first look, in which faults are not reported. */
    Row draft() {
        return new Row(sheet, line, false, new HashSet<>(), source);
    }

    /** The same row with some meanings read from the columns of others. A fault in either makes both bad. */
    Row reading(Map<Column, Column> instead) {
        return new Row(
                sheet, line, reports, faultyPlaces, column -> source.apply(instead.getOrDefault(column, column)));
    }

    Sheet sheet() {
        return sheet;
    }

    int number() {
        return line.number();
    }

    boolean isBad() {
        return !faultyPlaces.isEmpty();
    }

    boolean isBadIn(Column column) {
        return indexes(column).stream().anyMatch(index -> faultyPlaces.contains(", " + sheet.label(index)));
    }

    /** Whether its cells are under their own headers. If not, it is bad, and nothing in it can be trusted. */
    boolean checkAligned() {
        if (sheet.overflows(line)) {
            fault("it has more cells than the header; put quotes around a cell that has the separator in it");
        }
        return !sheet.overflows(line);
    }

    private List<Integer> indexes(Column column) {
        return sheet.indexes(source.apply(column));
    }

    /** What is written in a column; empty if nothing is. */
    String at(int index) {
        String text = line.cell(index).text();
        return isNothing(text) ? "" : text;
    }

    /** The columns from which a meaning is read in this row. */
    List<Integer> filled(Column column) {
        List<Integer> filled = new ArrayList<>(0);
        for (int index : indexes(column)) {
            if (!at(index).isEmpty()
                    && (filled.isEmpty() || source.apply(column).rivals() == Column.Rivals.JOINED)) {
                filled.add(index);
            }
        }
        return filled;
    }

    /** Whether something is written in the column. */
    boolean has(Column column) {
        return !filled(column).isEmpty();
    }

    /** The text, or the texts of a meaning that several columns share. */
    Optional<String> text(Column column) {
        List<String> texts = each(column, Function.identity());
        return texts.size() < 2
                ? texts.stream().findFirst()
                : Optional.of(texts.stream().distinct().collect(Collectors.joining("; ")));
    }

    <T> Optional<T> read(Column column, Function<String, T> parser) {
        return each(column, parser).stream().findFirst();
    }

    <T> List<T> each(Column column, Function<String, T> parser) {
        List<T> values = new ArrayList<>(0);
        for (int index : filled(column)) {
            read(index, parser).ifPresent(values::add);
        }
        return values;
    }

    /** The largest of the counts with this meaning, since a flag beside a count tells of the same thing. */
    int count(Column column) {
        return each(column, Typed::count).stream().reduce(0, Math::max);
    }

    /** A bare number is in the column's unit. */
    Optional<Duration> duration(Column column) {
        return filled(column).stream()
                .findFirst()
                .flatMap(index -> read(
                        index,
                        text -> Typed.duration(
                                text,
                                sheet.unit(index, Unit.Aspect.TIME)
                                        .flatMap(Unit::length)
                                        .orElse(Duration.ofMinutes(1)))));
    }

    /** The time in a cell, or both ends of a range; none if there is none. */
    List<TypedTime> times(Column column, Optional<ZoneId> zone) {
        List<Integer> filled = filled(column);
        return filled.isEmpty() ? List.of() : times(filled.get(0), zone);
    }

    List<TypedTime> times(int index, Optional<ZoneId> zone) {
        Optional<Duration> unit = sheet.unit(index, Unit.Aspect.TIME)
                .filter(unused -> sheet.meanings().of(index).isPresent())
                .flatMap(Unit::length);
        Optional<Boolean> afternoon = afternoon(index);
        return read(
                        index,
                        text -> unit.isPresent() && Typed.isNumber(text)
                                ? List.of(TypedTime.counted(text, unit.get()))
                                : TypedTime.ends(text).stream()
                                        .map(end -> TypedTime.of(end, sheet.hasFractionsOfADay(index), zone))
                                        .map(time -> afternoon.map(time::inHalf).orElse(time))
                                        .toList())
                .orElse(List.of());
    }

    /** A column of AM and PM belongs to the nearest times on its left, or else on its right. */
    private Optional<Boolean> afternoon(int index) {
        for (int half : sheet.indexes(BookingColumns.AM_PM)) {
            Optional<Integer> owner = IntStream.range(0, sheet.width())
                    .boxed()
                    .filter(own ->
                            sheet.meanings().of(own).filter(Column::isClock).isPresent())
                    .min(Comparator.comparingInt(own -> own < half ? half - own : sheet.width() + own));
            if (owner.equals(Optional.of(index))) {
                return read(half, text -> {
                    if (!isHalfOfDay(text)) {
                        throw Typed.refusal(text, "is neither AM nor PM; write one of the two");
                    }
                    return Typed.key(text).startsWith("p");
                });
            }
        }
        return Optional.empty();
    }

    /** Whether the times that it has for a meaning are in this unit. */
    boolean isIn(Column column, Unit unit) {
        return filled(column).stream()
                .anyMatch(index -> sheet.unit(index, unit.aspect()).equals(Optional.of(unit)));
    }

    /** The columns that the mapping keeps for plugins. */
    Map<String, Object> attributes() {
        Map<String, Object> values = new LinkedHashMap<>();
        sheet.attributes()
                .forEach((key, index) -> read(index, Function.identity()).ifPresent(text -> values.put(key, text)));
        return values;
    }

    <T> Optional<T> read(int index, Function<String, T> parser) {
        String text = at(index);
        if (text.isEmpty()) {
            return Optional.empty();
        }
        try {
            if ("#E".indexOf(text.charAt(0)) >= 0 && ERROR.matcher(text).matches()) {
                throw Typed.refusal(text, "is a spreadsheet's error, not a value; mend the formula and save again");
            }
            return Optional.of(parser.apply(text));
        } catch (BadInputException refused) {
            fault(index, refused.faults().get(0).message());
            return Optional.empty();
        }
    }

    /** Runs a builder of the model on this row's values. */
    <T> Optional<T> attempt(Supplier<T> builder) {
        try {
            return Optional.of(builder.get());
        } catch (BadInputException refused) {
            fault(refused.faults().stream().map(Object::toString).collect(Collectors.joining("; ")));
            return Optional.empty();
        }
    }

    void warn(String message) {
        if (reports) {
            sheet.warn(message).add(number());
        }
    }

    /** A fault in the first of these columns that the sheet has. */
    void fault(List<Column> columns, String message) {
        columns.stream()
                .flatMap(column -> (has(column) ? filled(column) : indexes(column)).stream())
                .findFirst()
                .ifPresentOrElse(index -> fault(index, message), () -> fault(message));
    }

    void fault(Column column, String message) {
        fault(List.of(column), message);
    }

    void fault(int index, String message) {
        faultAt(", " + sheet.label(index), message);
    }

    void fault(String message) {
        faultAt("", message);
    }

    /** One fault for each cell: a second would only follow from the first. */
    private void faultAt(String column, String message) {
        if (faultyPlaces.add(column) && reports) {
            sheet.fault(line.number(), "row " + line.number() + column, message);
        }
    }
}
