package rebus.server.agency.sheets;

import static rebus.server.storage.RecordKind.RIDERS;
import static rebus.server.storage.RecordKind.TRIPS;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rebus.api.BadInputException;
import rebus.io.cells.Typed;
import rebus.io.cells.TypedDate;
import rebus.io.grid.Grid;
import rebus.io.grid.Line;
import rebus.server.storage.RecordKind;

/** An uploaded sheet of one kind of record, with its columns found by their headings. */
final class RecordSheet {
    /** Of a rider: her home, where it is no saved place yet. */
    static final List<String> ADDRESS = List.of("Address", "Home Address");

    static final List<String> LAT = List.of("Lat", "Latitude");
    static final List<String> LON = List.of("Lon", "Lng", "Longitude");

    /** Of a trip: a time or "will call", which makes a second trip. */
    static final List<String> RETURN = List.of("Return", "Return Time");

    /** What {@link Table#guarded} puts before text that a spreadsheet would run. */
    private static final Pattern GUARD = Pattern.compile("^'(?=[\\s\\h]*[-=+@＝＋－＠])|(?<=[;\\t])'(?=[=+@]|-\\D)");

    private static final List<String> DATED = List.of("Starts", "Ends", "Except", "Holds");
    private static final Pattern YEAR_LAST = Pattern.compile("(?<![\\d/-])\\d\\d?[-/]\\d\\d?[-/](\\d{4}|\\d\\d)\\b");

    final RecordKind kind;
    final String source;
    final List<RecordColumn> columns;
    final List<Line> rows;

    /** The headings with values under them that mean nothing here. */
    final List<String> unknown = new ArrayList<>();

    private final Line header;
    private final Optional<Boolean> isDayFirst;
    private final Map<String, Integer> indexes = new HashMap<>();

    /** Whether a date such as 03/02/2027 has its day first is as stated, or else as the sheet's other dates show. */
    RecordSheet(RecordKind kind, String source, Grid grid, Optional<Boolean> statedDayFirst) {
        this.kind = kind;
        this.source = source;
        columns = RecordColumn.of(kind);
        Map<String, String> known = headings(kind);
        header = grid.lines().stream()
                .limit(Grid.HEADER_WITHIN)
                .filter(line -> likeness(known, line.texts())
                        >= Math.min(2, line.texts().size()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "", "no row has the headings of " + kind.many() + ", such as " + usualHeadings()));
        rows = grid.lines().stream()
                .filter(line -> line.number() > header.number() && !line.texts().equals(header.texts()))
                .toList();
        int width = grid.lines().stream()
                .mapToInt(line -> line.cells().size())
                .max()
                .orElse(0);
        for (int index = 0; index < width; index++) {
            int column = index;
            String heading = known.get(Typed.key(header.cell(column).text()));
            if ((heading == null || indexes.putIfAbsent(heading, column) != null)
                    && rows.stream().anyMatch(row -> !row.cell(column).isBlank())) {
                unknown.add(name(column));
            }
        }
        isDayFirst = statedDayFirst.or(this::shownDayFirst);
    }

    private Optional<Boolean> shownDayFirst() {
        Set<Boolean> shown = rows.stream()
                .flatMap(row -> DATED.stream()
                        .flatMap(heading ->
                                YEAR_LAST.matcher(typed(row, heading)).results()))
                .map(date -> TypedDate.of(date.group()))
                .filter(date -> date.dayFirst().isPresent() != date.monthFirst().isPresent())
                .map(date -> date.dayFirst().isPresent())
                .collect(Collectors.toSet());
        return shown.size() == 1 ? shown.stream().findFirst() : Optional.empty();
    }

    /** Each heading by the keys of its spellings. */
    static Map<String, String> headings(RecordKind kind) {
        List<List<String>> all = new ArrayList<>(List.of(List.of(RecordColumn.MORE), List.of(RecordColumn.VERSION)));
        RecordColumn.of(kind).forEach(column -> all.add(column.spellings()));
        all.addAll(kind == RIDERS ? List.of(ADDRESS, LAT, LON) : kind == TRIPS ? List.of(RETURN) : List.of());
        Map<String, String> headings = new HashMap<>();
        all.forEach(spellings -> spellings.forEach(one -> headings.put(Typed.key(one), spellings.get(0))));
        return headings;
    }

    static int likeness(Map<String, String> headings, List<String> row) {
        return (int) row.stream()
                .filter(cell -> headings.containsKey(Typed.key(cell)))
                .count();
    }

    String usualHeadings() {
        return columns.stream().map(RecordColumn::heading).collect(Collectors.joining(", "));
    }

    boolean has(String heading) {
        return indexes.containsKey(heading);
    }

    /** Empty if it is blank, or the sheet has no such column. */
    String text(Line row, String heading) {
        if (isDayFirst.isEmpty() || !DATED.contains(heading)) {
            return typed(row, heading);
        }
        return YEAR_LAST.matcher(typed(row, heading)).replaceAll(found -> {
            TypedDate date = TypedDate.of(found.group());
            return (isDayFirst.get() ? date.dayFirst() : date.monthFirst())
                    .map(LocalDate::toString)
                    .orElse(found.group());
        });
    }

    private String typed(Line row, String heading) {
        Integer index = indexes.get(heading);
        return index == null ? "" : GUARD.matcher(row.cell(index).text()).replaceAll("");
    }

    /** Where a cell is, as messages say it. */
    String place(Line row, String heading) {
        Integer index = indexes.get(heading);
        return "row " + row.number() + (index == null ? "" : ", " + name(index));
    }

    private String name(int column) {
        return "column " + Line.letter(column) + " "
                + Typed.quoted(header.cell(column).text());
    }
}
