package rebus.io.sheets;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.io.cells.Typed;
import rebus.io.cells.TypedTime;
import rebus.io.grid.Grid;
import rebus.io.grid.Line;

/** Finds the worksheet and the header row in a file, and the meanings of its columns. It parses each file once. */
final class SheetFinder {
    private static final int ROWS_SAMPLED = 1000;
    private static final int MOST_HEADERS_SHOWN = 30;

    private final Mapping mapping;
    private final @Nullable Charset encoding;
    private final Map<List<?>, Parsed> parsed = new HashMap<>();

    private record Parsed(List<Grid> grids, List<String> guesses) {}

    /** A grid with its likeliest header, which is the line at this index. */
    private record Found(Grid grid, int index, Header header) {
        List<Line> body() {
            return grid.lines().subList(index + 1, grid.lines().size());
        }
    }

    SheetFinder(Mapping mapping, @Nullable Charset encoding) {
        this.mapping = mapping;
        this.encoding = encoding;
    }

    Sheet open(Upload file, SheetKind kind, @Nullable String worksheet, Findings findings) {
        Parsed content = parsed.computeIfAbsent(List.of(file, kind.name()), unused -> parse(file, kind));
        content.guesses().forEach(guess -> findings.note(file.name() + ": " + guess));
        List<Found> all = named(content.grids(), worksheet).stream()
                .filter(grid -> !grid.lines().isEmpty())
                .map(grid -> headerOf(grid, kind))
                .sorted(Comparator.comparingInt(
                                (Found found) -> found.header().lacks().size())
                        .thenComparingInt(found -> -found.header().score()))
                .toList();
        if (all.isEmpty()) {
            throw new BadInputException("", "it is empty; give a sheet with a header row");
        }
        Found found = chosen(all, kind);
        String name = file.name()
                + (content.grids().size() > 1 ? ", worksheet " + found.grid().worksheet() : "");
        boolean isText = found.grid().worksheet().isEmpty();
        Sheet sheet = new Sheet(name, found.header(), found.body(), isText, mapping, findings);
        kind.columns().forEach(sheet.meanings()::settle);
        // A row with no known header may be data, with things in it that should not go into a log.
        boolean isHeader = found.header().score() > 0
                || found.header().texts().stream().noneMatch(text -> text.matches("(?s).*\\d\\d.*"));
        if (isHeader) {
            ValueMeanings.of(sheet);
        }
        if (!findings.awaitsAnswers()) {
            requireComplete(found, sheet, isHeader);
            Units.askAboutNumbers(sheet);
        }
        refuseRowsAbove(found, sheet);
        return sheet;
    }

    private Parsed parse(Upload file, SheetKind kind) {
        List<String> guesses = new ArrayList<>();
        return new Parsed(
                Grid.read(
                        file.content(),
                        encoding,
                        row -> new Header(kind, row, mapping, List.of()).score(),
                        guesses::add),
                guesses);
    }

    /** Sorting a sheet can move its header down, and the rows above it must not be lost as a title. */
    private static void refuseRowsAbove(Found found, Sheet sheet) {
        List<Line> lines = found.grid().lines();
        lines.subList(0, found.index()).stream()
                .filter(found.header()::fits)
                .forEach(line -> new Row(sheet, line)
                        .fault("it stands above the header in row "
                                + lines.get(found.index()).number()
                                + "; move the header to the top, or remove this row if it is a title"));
    }

    private static List<Grid> named(List<Grid> grids, @Nullable String worksheet) {
        if (worksheet == null) {
            return grids;
        }
        List<Grid> named = grids.stream()
                .filter(grid ->
                        grid.worksheet().isEmpty() || grid.worksheet().strip().equalsIgnoreCase(worksheet.strip()))
                .toList();
        if (named.isEmpty()) {
            throw Typed.refusal(worksheet, "is not one of its worksheets; give --worksheet one of " + names(grids));
        }
        return named;
    }

    private Found headerOf(Grid grid, SheetKind kind) {
        List<Line> lines = grid.lines();
        Found best = new Found(grid, 0, headerAt(lines, 0, kind));
        for (int index = 1; index < Math.min(lines.size(), Grid.HEADER_WITHIN); index++) {
            Header alone = headerAt(lines, index, kind);
            if (alone.score() > 0) {
                Header joined = alone.under(lines.get(index - 1).texts(), mapping);
                Header header = joined.score() >= alone.score() ? joined : alone;
                best = header.score() > best.header().score() ? new Found(grid, index, header) : best;
            }
        }
        return best;
    }

    private Header headerAt(List<Line> lines, int index, SheetKind kind) {
        List<Line> below = lines.subList(index + 1, Math.min(lines.size(), index + 1 + ROWS_SAMPLED));
        return new Header(kind, lines.get(index).texts(), mapping, below);
    }

    private static Found chosen(List<Found> all, SheetKind kind) {
        List<Found> rivals = all.stream()
                .filter(found ->
                        found.header().lacks().isEmpty() && !found.body().isEmpty())
                .toList();
        List<Found> byName = rivals.stream()
                .filter(found -> kind.worksheets()
                        .matcher(Typed.key(found.grid().worksheet()))
                        .matches())
                .toList();
        if (byName.size() == 1) {
            return byName.get(0);
        }
        if (rivals.size() > 1) {
            throw new BadInputException(
                    "",
                    "the worksheets " + names(rivals.stream().map(Found::grid).toList()) + " all look like "
                            + kind.name()
                            + (kind.equals(BookingColumns.KIND)
                                    ? "; choose one with --worksheet"
                                    : "; name the right one \"" + kind.name() + "\""));
        }
        return rivals.isEmpty() ? all.get(0) : rivals.get(0);
    }

    private static void requireComplete(Found found, Sheet sheet, boolean isHeader) {
        // A mapping by letters fits any row, and the first trip must not be lost as the header.
        if (sheet.meanings().spelt().keySet().stream()
                .anyMatch(index -> TypedTime.isLikely(sheet.heading(index).text()))) {
            throw new BadInputException("", "its first row is data; put a row of headers above it").in(sheet.source());
        }
        String row = "row " + found.grid().lines().get(found.index()).number();
        List<Fault> faults = new ArrayList<>();
        for (SheetKind.Need need : sheet.kind().needs()) {
            if (need.anyOf().stream().noneMatch(sheet::has)) {
                faults.add(Fault.at(
                        row,
                        "no column gives " + need.what() + "; head one \"" + need.example()
                                + "\", or write \"<its header> = "
                                + need.usual().name() + "\" under ["
                                + sheet.kind().name() + "] in a --mapping file"));
                offerColumns(sheet, row, need, isHeader ? sheet.meanings().unread() : List.of());
            }
        }
        if (!faults.isEmpty() && found.header().score() > 0) {
            faults.add(Fault.at(
                    row,
                    "the headers are "
                            + IntStream.range(0, sheet.width())
                                    .mapToObj(index -> sheet.heading(index).text())
                                    .filter(text -> !text.isEmpty())
                                    .limit(MOST_HEADERS_SHOWN)
                                    .map(Typed::quoted)
                                    .collect(Collectors.joining(", "))));
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults).in(sheet.source());
        }
    }

    private static void offerColumns(Sheet sheet, String row, SheetKind.Need need, List<Integer> unread) {
        List<Question.Answer> answers = unread.stream()
                .limit(MOST_HEADERS_SHOWN)
                .map(index -> sheet.means(index, need.usual(), "it is " + sheet.label(index)))
                .toList();
        if (!answers.isEmpty()) {
            sheet.offer(row, "no column is known to give " + need.what(), answers, false);
        }
    }

    private static String names(List<Grid> grids) {
        return grids.stream().map(grid -> Typed.quoted(grid.worksheet())).collect(Collectors.joining(", "));
    }
}
