package rebus.io.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rebus.api.Fault;
import rebus.io.cells.Heading;
import rebus.io.cells.Typed;
import rebus.io.cells.TypedTime;
import rebus.io.cells.Unit;
import rebus.io.grid.Cell;
import rebus.io.grid.Line;
import rebus.io.sheets.Question.Answer;

/** The rows under a header, by column, and the place where what is found in them is told. */
final class Sheet {
    private static final int VALUES_SHOWN = 3;
    private static final Pattern HOURS_AND_MINUTES = Pattern.compile("([2-9]|\\d\\d)\\.\\d\\d?");
    private static final Pattern RULE = Pattern.compile("[-=_*]*");
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub-? ?)?totals?:?|sum:?");
    private static final Pattern FOOTER = Pattern.compile(
            "(?is)(grand |sub-? ?)?totals?\\b.*|sum:?|# .*|page \\d+( of \\d+)?|\\(?\\d+ (rows|records|trips)\\b.*");

    private final String source;
    private final Header header;
    private final Mapping mapping;
    private final Findings findings;
    private final boolean isText;
    private final List<Heading> headings;
    private final Map<String, Long> timesHeaded;
    private final String layout;
    private final List<Line> lines = new ArrayList<>();
    private final List<Integer> passedOver = new ArrayList<>();
    private final int width;
    private final Meanings meanings;
    private final Map<Integer, List<String>> values = new HashMap<>();
    private final Map<Integer, Boolean> withFractions = new HashMap<>();
    private final Map<List<?>, Optional<Unit>> units = new HashMap<>();

    Sheet(String source, Header header, List<Line> body, boolean isText, Mapping mapping, Findings findings) {
        this.source = source;
        this.header = header;
        this.mapping = mapping;
        this.findings = findings;
        this.isText = isText;
        headings = header.texts().stream().map(Heading::of).toList();
        timesHeaded = headings.stream()
                .collect(Collectors.groupingBy(heading -> Mapping.key(heading.text()), Collectors.counting()));
        layout = UUID.nameUUIDFromBytes(headings.stream()
                        .map(Heading::key)
                        .collect(Collectors.joining(","))
                        .getBytes(UTF_8))
                .toString();
        for (Line line : body) {
            if (isDecoration(line)) {
                passedOver.add(line.number());
            } else {
                lines.add(line);
            }
        }
        width = lines.stream()
                .mapToInt(line -> isText ? 0 : line.cells().size())
                .reduce(headings.size(), Math::max);
        meanings = new Meanings(this, header);
    }

    /** A row that has all that one needs is no footer, though it be "Total Care Home". */
    private boolean isDecoration(Line line) {
        List<String> filled =
                line.texts().stream().filter(text -> !text.isEmpty()).toList();
        boolean isFooter = FOOTER.matcher(filled.get(0)).matches()
                && filled.stream().skip(1).allMatch(text -> text.matches("[-+\\d.,$€£]+"))
                && (TOTAL.matcher(filled.get(0)).matches() || !header.fits(line));
        return isFooter
                || line.texts().equals(header.texts())
                || filled.stream().allMatch(text -> RULE.matcher(text).matches());
    }

    String source() {
        return source;
    }

    SheetKind kind() {
        return header.kind();
    }

    Mapping mapping() {
        return mapping;
    }

    Meanings meanings() {
        return meanings;
    }

    int width() {
        return width;
    }

    List<Row> rows() {
        return lines.stream().map(line -> new Row(this, line)).toList();
    }

    /** The numbers of the rows that are headings, rules or totals. */
    List<Integer> passedOver() {
        return passedOver;
    }

    /** Whether a row of a text file has cells beyond the header, as it has when a separator within a cell shifted them. */
    boolean overflows(Line line) {
        return isText
                && line.cells().size() > headings.size()
                && !line.cells().stream().skip(headings.size()).allMatch(Cell::isBlank);
    }

    List<Integer> indexes(Column column) {
        return meanings.indexes(column);
    }

    boolean has(Column column) {
        return !indexes(column).isEmpty();
    }

    /** Whether it has the column, with something in it. */
    boolean isFilled(Column column) {
        return indexes(column).stream().anyMatch(index -> !values(index).isEmpty());
    }

    /** The different things that are written in a column. */
    List<String> values(int index) {
        return values.computeIfAbsent(
                index,
                own -> lines.stream()
                        .filter(line -> !line.cell(own).isBlank() && !overflows(line))
                        .map(line -> line.cell(own).text())
                        .distinct()
                        .filter(text -> !Row.isNothing(text))
                        .toList());
    }

    Map<String, Integer> attributes() {
        return header.attributes();
    }

    /** Whether 0.25 in a column of times is a quarter of a day. Among numbers such as 8.05, or as text, it is 0:25. */
    boolean hasFractionsOfADay(int index) {
        return withFractions.computeIfAbsent(
                index,
                own -> values(own).stream().anyMatch(TypedTime::isFraction)
                        || (lines.stream().anyMatch(line -> line.cell(own).isNumber())
                                && values(own).stream().noneMatch(HOURS_AND_MINUTES.asMatchPredicate())));
    }

    /** As the mapping says, or else the header. */
    Optional<Unit> unit(int index, Unit.Aspect aspect) {
        return units.computeIfAbsent(
                List.of(index, aspect),
                unused -> mapping.unit(kind(), index, heading(index).text(), aspect)
                        .or(() -> Units.named(heading(index), meanings.of(index).orElse(Column.NONE), aspect)));
    }

    Heading heading(int index) {
        return index < headings.size() ? headings.get(index) : Heading.of("");
    }

    String label(int index) {
        String text = heading(index).text();
        return "column " + Line.letter(index) + (text.isEmpty() ? "" : " " + Typed.quoted(text));
    }

    /** What a mapping calls a column: its header if that is short and its own, or else its letter. */
    String name(int index) {
        String text = heading(index).text();
        String key = Mapping.key(text);
        boolean isOwn = timesHeaded.getOrDefault(key, 0L) == 1;
        return isOwn && !key.isEmpty() && text.length() <= 200 ? text : "column " + Line.letter(index);
    }

    /** The answer that gives a column a meaning. */
    Answer means(int index, Column column, String label) {
        return new Answer(label, kind().name(), name(index), column.name());
    }

    Answer ignores(int index) {
        return new Answer("it does not matter", kind().name(), name(index), Mapping.IGNORE);
    }

    /** The answer that gives a column a unit. */
    Answer isIn(int index, Unit unit, String label) {
        String name = kind().equals(BookingColumns.KIND)
                ? name(index)
                : heading(index).text();
        return new Answer(label, Mapping.UNITS, name, unit.toString());
    }

    /** Stops the import with a question about a column. The first answer is the guess. */
    void ask(int index, String doubt, List<String> shown, List<Answer> answers) {
        String examples =
                shown.stream().distinct().limit(VALUES_SHOWN).map(Typed::quoted).collect(Collectors.joining(", "));
        findings.ask(question(label(index), doubt + (shown.isEmpty() ? "" : "; it has " + examples), answers, true));
    }

    /** Offers the answers that would mend a fault. */
    void offer(String place, String doubt, List<Answer> answers, boolean hasGuess) {
        findings.offer(question(place, doubt, answers, hasGuess));
    }

    private Question question(String place, String text, List<Answer> answers, boolean hasGuess) {
        String subjects = answers.stream()
                .map(answer -> Mapping.subject(answer.section(), answer.name(), answer.value()) + "=" + answer.value())
                .sorted()
                .collect(Collectors.joining(","));
        String id = UUID.nameUUIDFromBytes((layout + subjects).getBytes(UTF_8)).toString();
        return new Question(id, source, place, text, answers, hasGuess);
    }

    /** Gives the set to which the rows that it is about are added. */
    Set<Integer> warn(String message) {
        return findings.warn(source, message);
    }

    void fault(int row, String place, String message) {
        findings.inRow(row, Fault.at(place, message).in(source));
    }
}
