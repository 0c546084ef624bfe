package rebus.io.sheets;

import java.time.Duration;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rebus.api.BadInputException;
import rebus.io.cells.Typed;
import rebus.io.cells.TypedTime;
import rebus.io.grid.Line;

/** One row, read by meaning. A value is empty if its cell is absent, blank or faulty; a fault makes the row bad. */
final class Row {
    /** What programs write for no value. "Nan" and "Null" are names. */
    private static final Pattern NOTHING = Pattern.compile("|(?i:n/a)|null|NULL|nan|NaN|\\\\N|-+|[–—]");

    private static final Pattern ERROR =
            Pattern.compile("#(N/A|REF!|VALUE!|DIV/0!|NAME\\?|NUM!|NULL!|CALC!|SPILL!|#{3,})");

    // A letter is a unit only as a word of its own: "Loading Times" are not in seconds.
    private static final Pattern SECONDS = Pattern.compile("(\\bs|secs?|seconds?)\\b");
    private static final Pattern HOURS = Pattern.compile("(\\bhr?|hrs|hours?)\\b(?!.*\\bmin)");

    private final Sheet sheet;
    private final Line line;
    private final boolean reports;
    private final Set<String> faultyPlaces = new HashSet<>();

    Row(Sheet sheet, Line line) {
        this(sheet, line, true);
    }

    private Row(Sheet sheet, Line line, boolean reports) {
        this.sheet = sheet;
        this.line = line;
        this.reports = reports;
    }

    /** The same row for a first look, in which faults are not reported. */
    Row draft() {
        return new Row(sheet, line, false);
    }

    int number() {
        return line.number();
    }

    boolean isBad() {
        return !faultyPlaces.isEmpty();
    }

    boolean isBadIn(Column column) {
        return sheet.indexes(column).stream().anyMatch(index -> faultyPlaces.contains(", " + sheet.label(index)));
    }

    /** Whether its cells are under their own headers. If not, it is bad, and nothing in it can be trusted. */
    boolean checkAligned() {
        if (sheet.overflows(line)) {
            fault("it has more cells than the header; put quotes around a cell that has the separator in it");
        }
        return !sheet.overflows(line);
    }

    /** Whether something is written in the column. */
    boolean has(Column column) {
        return sheet.indexes(column).stream()
                .anyMatch(index -> !NOTHING.matcher(line.cell(index).text()).matches());
    }

    /** The text, or the texts of a meaning that several columns share. */
    Optional<String> text(Column column) {
        List<String> texts = each(column, Function.identity());
        return texts.isEmpty()
                ? Optional.empty()
                : Optional.of(texts.stream().distinct().collect(Collectors.joining("; ")));
    }

    <T> Optional<T> read(Column column, Function<String, T> parser) {
        return each(column, parser).stream().findFirst();
    }

    /** The sum of the counts with this meaning. */
    int count(Column column) {
        return each(column, Typed::count).stream().mapToInt(Integer::intValue).sum();
    }

    /** A bare number is in minutes, unless the header names seconds or hours. */
    Optional<Duration> duration(Column column) {
        return read(
                column,
                text -> Typed.duration(
                        text, unitOf(sheet.heading(sheet.indexes(column).get(0)))));
    }

    private static Duration unitOf(String header) {
        String words =
                Typed.words(header.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").replace("'s", ""));
        if (SECONDS.matcher(words).find()) {
            return Duration.ofSeconds(1);
        }
        return HOURS.matcher(words).find() ? Duration.ofHours(1) : Duration.ofMinutes(1);
    }

    /** The time in a cell, or both ends of a range; none if there is none. */
    List<TypedTime> times(Column column, Optional<ZoneId> zone) {
        return read(column, text -> {
                    boolean fractions =
                            sheet.hasFractionsOfADay(sheet.indexes(column).get(0));
                    return TypedTime.ends(text).stream()
                            .map(end -> TypedTime.of(end, fractions, zone))
                            .toList();
                })
                .orElse(List.of());
    }

    /** The columns that the mapping keeps for plugins. */
    Map<String, Object> attributes() {
        Map<String, Object> values = new LinkedHashMap<>();
        sheet.attributes()
                .forEach((key, index) -> cell(index, Function.identity()).ifPresent(text -> values.put(key, text)));
        return values;
    }

    private <T> List<T> each(Column column, Function<String, T> parser) {
        return sheet.indexes(column).stream()
                .flatMap(index -> cell(index, parser).stream())
                .toList();
    }

    private <T> Optional<T> cell(int index, Function<String, T> parser) {
        String text = line.cell(index).text();
        if (NOTHING.matcher(text).matches()) {
            return Optional.empty();
        }
        try {
            if (ERROR.matcher(text).matches()) {
                throw Typed.refusal(text, "is a spreadsheet's error, not a value; mend the formula and save again");
            }
            return Optional.of(parser.apply(text));
        } catch (BadInputException refused) {
            faultAt(", " + sheet.label(index), refused.faults().get(0).message());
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

    /** A fault in the first of these columns that the sheet has. */
    void fault(List<Column> columns, String message) {
        faultAt(
                columns.stream()
                        .flatMap(column -> sheet.indexes(column).stream())
                        .findFirst()
                        .map(index -> ", " + sheet.label(index))
                        .orElse(""),
                message);
    }

    void fault(Column column, String message) {
        fault(List.of(column), message);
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
