package rebus.io.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.text.Quantities;
import rebus.io.cells.Typed;
import rebus.io.cells.TypedTime;
import rebus.io.grid.Cell;
import rebus.io.grid.Line;

/** A sheet whose columns have been given their meanings. Making one tells the user what they are. */
final class Sheet {
    private static final Pattern HOURS_AND_MINUTES = Pattern.compile("([2-9]|\\d\\d)\\.\\d\\d?");
    private static final Pattern RULE = Pattern.compile("[-=_*]*");
    private static final Pattern FOOTER = Pattern.compile(
            "(?is)(grand |sub-? ?)?totals?\\b.*|sum:?|# .*|page \\d+( of \\d+)?|\\(?\\d+ (rows|records|trips)\\b.*");

    private final String source;
    private final Header header;
    private final Findings findings;
    private final Map<Column, List<Integer>> indexes = new HashMap<>();
    private final Map<Integer, Boolean> withFractions = new HashMap<>();
    private final List<Line> lines = new ArrayList<>();
    private final boolean isText;

    Sheet(String source, SheetKind kind, Header header, List<Line> body, boolean isText, Findings findings) {
        this.source = source;
        this.header = header;
        this.findings = findings;
        this.isText = isText;
        List<Integer> passed = new ArrayList<>();
        for (Line line : body) {
            if (isDecoration(line)) {
                passed.add(line.number());
            } else {
                lines.add(line);
            }
        }
        settle(kind);
        describe(body);
        if (!passed.isEmpty()) {
            findings.note("  Passed over as headings, rules or totals: " + rowList(passed));
        }
    }

    private boolean isDecoration(Line line) {
        List<String> filled =
                line.texts().stream().filter(text -> !text.isEmpty()).toList();
        boolean startsAsFooter = FOOTER.matcher(filled.get(0)).matches()
                && filled.stream().skip(1).allMatch(text -> text.matches("[-+\\d.,]+"));
        return startsAsFooter
                || line.texts().equals(header.texts())
                || filled.stream().allMatch(text -> RULE.matcher(text).matches());
    }

    /** Of two columns with one meaning, an empty one or a copy does no harm. Any other is for the user to settle. */
    private void settle(SheetKind kind) {
        List<Fault> faults = new ArrayList<>();
        for (Column column : kind.columns()) {
            List<Integer> candidates = header.candidates(column);
            if (candidates.size() > 1 && !column.repeats()) {
                List<Integer> filled = candidates.stream()
                        .filter(index -> isFilled(lines, index))
                        .toList();
                int first = filled.isEmpty() ? candidates.get(0) : filled.get(0);
                filled.stream()
                        .filter(other -> lines.stream()
                                .anyMatch(line -> !line.cell(first).equals(line.cell(other))))
                        .forEach(other -> faults.add(Fault.at(
                                label(first) + " and " + label(other),
                                "both could be the " + column.name() + "; write \"column " + Line.letter(other)
                                        + " = ignore\", or what it means, under [" + kind.name()
                                        + "] in a --mapping file")));
                candidates = List.of(first);
            }
            indexes.put(column, candidates);
        }
        // A mapping by letters fits any row, and the first trip must not be lost as the header.
        if (indexes.values().stream().flatMap(List::stream).anyMatch(index -> TypedTime.isLikely(heading(index)))) {
            faults.add(Fault.at("", "its first row is data; put a row of headers above it"));
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults).in(source);
        }
    }

    private static boolean isFilled(List<Line> lines, int index) {
        return lines.stream().anyMatch(line -> !line.cell(index).isBlank());
    }

    private void describe(List<Line> body) {
        SortedMap<Integer, String> meanings = new TreeMap<>();
        indexes.forEach((column, own) -> own.forEach(index -> meanings.put(index, column.name())));
        header.attributes().forEach((key, index) -> meanings.put(index, Mapping.ATTRIBUTE + key));
        findings.note(source + ": " + Quantities.count(lines.size(), "row"));
        int width = meanings.keySet().stream()
                .mapToInt(index -> heading(index).length())
                .max()
                .orElse(0);
        meanings.forEach((index, meaning) -> findings.note(
                "  " + padded(Line.letter(index), 3) + padded(heading(index), width) + "  taken as " + meaning));
        int columns = body.stream()
                .mapToInt(line -> line.cells().size())
                .reduce(header.texts().size(), Math::max);
        String ignored = IntStream.range(0, isText ? header.texts().size() : columns)
                .filter(index ->
                        !meanings.containsKey(index) && (!heading(index).isEmpty() || isFilled(lines, index)))
                .mapToObj(this::label)
                .collect(Collectors.joining(", "));
        if (!ignored.isEmpty()) {
            findings.note("  Ignored: " + ignored);
        }
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }

    /** Such as {@code rows 4, 9}. */
    static String rowList(List<Integer> numbers) {
        return (numbers.size() == 1 ? "row " : "rows ")
                + numbers.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    List<Row> rows() {
        return lines.stream().map(line -> new Row(this, line)).toList();
    }

    /** Whether a row of a text file has cells beyond the header, as it has when a separator within a cell shifted them. */
    boolean overflows(Line line) {
        return isText && !line.cells().stream().skip(header.texts().size()).allMatch(Cell::isBlank);
    }

    List<Integer> indexes(Column column) {
        return indexes.getOrDefault(column, List.of());
    }

    boolean has(Column column) {
        return !indexes(column).isEmpty();
    }

    Map<String, Integer> attributes() {
        return header.attributes();
    }

    /** Whether 0.25 in a column of times is a quarter of a day. Among numbers such as 8.05, or as text, it is 0:25. */
    boolean hasFractionsOfADay(int index) {
        return withFractions.computeIfAbsent(index, own -> {
            List<Cell> cells = lines.stream().map(line -> line.cell(own)).toList();
            return cells.stream().anyMatch(cell -> TypedTime.isFraction(cell.text()))
                    || (cells.stream().anyMatch(Cell::isNumber)
                            && cells.stream()
                                    .noneMatch(cell -> HOURS_AND_MINUTES
                                            .matcher(cell.text())
                                            .matches()));
        });
    }

    String heading(int index) {
        return index < header.texts().size() ? header.texts().get(index).replace('\n', ' ') : "";
    }

    String label(int index) {
        return "column " + Line.letter(index) + (heading(index).isEmpty() ? "" : " " + Typed.quoted(heading(index)));
    }

    void fault(int row, String place, String message) {
        findings.inRow(row, Fault.at(place, message).in(source));
    }
}
