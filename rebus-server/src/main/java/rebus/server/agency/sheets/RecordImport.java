package rebus.server.agency.sheets;

import static rebus.server.storage.RecordKind.RIDERS;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.text.TextFiles;
import rebus.io.cells.Typed;
import rebus.io.grid.Grid;
import rebus.io.grid.Line;
import rebus.io.json.Json;
import rebus.io.sheets.AddressLookup;
import rebus.server.agency.records.AgencyRecord;
import rebus.server.agency.records.RecordEditor;
import rebus.server.storage.RecordKind;

/** Loads records from sheets, all or none. It adds and changes records, and never deletes one. */
public final class RecordImport {
    /** The rows of one load. */
    public static final int MOST_ROWS = 100_000;

    private static final int MOST_FAULTS = 200;

    private final List<RecordSheet> sheets = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final @Nullable Charset encoding;
    private final boolean ignoresUnknown;
    private final Optional<Boolean> isDayFirst;

    /** A column that is not known may matter to a rider, so it is refused unless the user says otherwise. */
    public RecordImport(Optional<String> encoding, String dateOrder, boolean ignoresUnknown) {
        isDayFirst = switch (dateOrder) {
            case "auto" -> Optional.empty();
            case "day-first" -> Optional.of(true);
            case "month-first" -> Optional.of(false);
            default ->
                throw new BadInputException(
                        "dateOrder", Typed.quoted(dateOrder) + " is not known; give auto, day-first or month-first");
        };
        this.encoding = encoding.map(TextFiles::encoding).orElse(null);
        this.ignoresUnknown = ignoresUnknown;
    }

    /** Takes a file of one kind of record; or, without a kind, a workbook whose worksheets are named for theirs. */
    public void add(Optional<RecordKind> kind, String name, byte[] content) {
        try {
            Map<String, String> headings = RecordSheet.headings(kind.orElse(RIDERS));
            List<Grid> grids = Grid.read(content, encoding, row -> RecordSheet.likeness(headings, row), notes::add);
            int before = sheets.size();
            for (Grid grid : grids) {
                String source =
                        name + (grid.worksheet().isEmpty() ? "" : ", worksheet " + Typed.quoted(grid.worksheet()));
                kindNamed(grid.worksheet().isEmpty() ? name.replaceFirst("\\.\\w+$", "") : grid.worksheet())
                        .filter(named -> kind.isEmpty() || kind.get() == named)
                        .or(() -> kind.filter(stated -> grids.size() == 1))
                        .ifPresentOrElse(
                                own -> sheets.add(new RecordSheet(own, source, grid, isDayFirst)),
                                () -> notes.add(source + " is not read"));
            }
            if (sheets.size() == before) {
                throw new BadInputException(
                        "",
                        "no worksheet is named "
                                + kind.map(RecordKind::many).orElse("places, riders, vehicles, trips or holidays")
                                + "; name it so");
            }
        } catch (BadInputException faulty) {
            throw faulty.in(name);
        }
        if (sheets.stream().mapToInt(sheet -> sheet.rows.size()).sum() > MOST_ROWS) {
            throw new BadInputException("", "one load may have " + MOST_ROWS + " rows; split it").in(name);
        }
    }

    private static Optional<RecordKind> kindNamed(String name) {
        return RecordExport.KINDS.stream()
                .filter(kind -> kind.many().equals(Typed.key(name)))
                .findFirst();
    }

    /** Saves what differs, and says how much that was. It throws with the faults of all rows. */
    public ObjectNode load(RecordEditor editor, Function<String, AddressLookup> addresses) {
        ObjectNode answer = Json.object();
        Stream.of("added", "changed", "unchanged").forEach(answer::putObject);
        List<Fault> faults = new ArrayList<>();
        RecordNames names = new RecordNames(editor, addresses);
        sheets.sort(Comparator.comparing(sheet -> sheet.kind));
        for (RecordSheet sheet : sheets) {
            // Rows that name faulty ones would only repeat their faults.
            if (faults.isEmpty()) {
                checkColumns(sheet, faults);
                load(sheet, editor, names, answer, faults);
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return answer.set("notes", Json.array(notes.stream().distinct().toList(), TextNode::valueOf));
    }

    private void checkColumns(RecordSheet sheet, List<Fault> faults) {
        for (String column : sheet.unknown) {
            if (ignoresUnknown) {
                notes.add(sheet.source + ": " + column + " is ignored");
            } else {
                faults.add(Fault.at(
                                column,
                                "this heading is not known, or comes twice; use one of " + sheet.usualHeadings()
                                        + ", or have unknown columns ignored")
                        .in(sheet.source));
            }
        }
    }

    private static void load(
            RecordSheet sheet, RecordEditor editor, RecordNames names, ObjectNode answer, List<Fault> faults) {
        Map<String, Long> versions = new HashMap<>();
        editor.records().every(sheet.kind).forEach(record -> versions.put(record.id(), record.version()));
        Map<String, Line> seen = new HashMap<>();
        for (Line row : inOrder(sheet)) {
            try {
                Line earlier = seen.putIfAbsent(sheet.text(row, "Id"), row);
                if (earlier != null && !sheet.text(row, "Id").isEmpty()) {
                    throw new BadInputException(
                            sheet.place(row, "Id"), "row " + earlier.number() + " has this id too; give each its own");
                }
                for (AgencyRecord record : new RecordRow(sheet, row, editor, names).save()) {
                    names.note(record);
                    Long was = versions.put(record.id(), record.version());
                    ObjectNode counts = answer.withObjectProperty(
                            was == null ? "added" : was == record.version() ? "unchanged" : "changed");
                    counts.put(sheet.kind.many(), counts.path(sheet.kind.many()).intValue() + 1);
                }
            } catch (BadInputException faulty) {
                faults.addAll(faulty.in(sheet.source).faults());
                if (faults.size() >= MOST_FAULTS) {
                    faults.add(Fault.at("", "the reading stopped at " + MOST_FAULTS + " faults; mend these first"));
                    return;
                }
            }
        }
    }

    /** Each trip after the one that it follows. */
    private static List<Line> inOrder(RecordSheet sheet) {
        Map<String, String> follows = new HashMap<>();
        sheet.rows.forEach(row -> follows.put(sheet.text(row, "Id"), sheet.text(row, "Follows")));
        follows.remove("");
        ToIntFunction<Line> legsBefore = row -> (int)
                Stream.iterate(sheet.text(row, "Follows"), id -> !id.isEmpty(), id -> follows.getOrDefault(id, ""))
                        .limit(RecordEditor.MOST_LEGS)
                        .count();
        return sheet.rows.stream().sorted(Comparator.comparingInt(legsBefore)).toList();
    }
}
