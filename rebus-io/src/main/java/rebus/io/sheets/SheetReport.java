package rebus.io.sheets;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rebus.api.text.Quantities;
import rebus.io.grid.Line;

/** Tells the user what each column of a sheet was taken for: in notes, and as a mapping to edit. */
final class SheetReport {
    private static final int WIDEST_ALIGNED = 40;

    private final Sheet sheet;
    private final Map<Integer, String> meanings;
    private final List<Integer> ignored;

    SheetReport(Sheet sheet) {
        this.sheet = sheet;
        meanings = sheet.meanings().spelt();
        ignored = IntStream.range(0, sheet.width())
                .filter(index -> !meanings.containsKey(index)
                        && !(heading(index).isEmpty() && sheet.values(index).isEmpty()))
                .boxed()
                .toList();
    }

    void tell(Findings findings) {
        findings.note(sheet.source() + ": " + Quantities.count(sheet.rows().size(), "row"));
        int width = meanings.keySet().stream()
                .mapToInt(index -> Math.min(WIDEST_ALIGNED, heading(index).length()))
                .max()
                .orElse(0);
        meanings.forEach((index, meaning) -> findings.note("  " + padded(Line.letter(index), 3)
                + padded(heading(index), width) + "  taken as "
                + meaning.replaceFirst("^" + Mapping.ELSE + "(.*)", "$1, where a better column is blank")));
        if (!ignored.isEmpty()) {
            findings.note("  Ignored: " + ignored.stream().map(sheet::label).collect(Collectors.joining(", ")));
        }
        if (!sheet.passedOver().isEmpty()) {
            findings.note("  Passed over as headings, rules or totals: " + Findings.rows(sheet.passedOver()));
        }
    }

    /**
     * A column that is ignored today may be asked about tomorrow, and so may notes, so their lines have no force. One
     * that stands in comes after those that it stands in for.
     */
    void addTo(MappingFile reading) {
        String section = sheet.kind().name();
        meanings.entrySet().stream()
                .filter(meaning -> !sheet.meanings().isMapped(meaning.getKey()))
                .sorted(Comparator.comparingInt(meaning -> meaning.getValue().startsWith(Mapping.ELSE)
                        ? sheet.indexes(sheet.meanings().of(meaning.getKey()).orElseThrow())
                                .indexOf(meaning.getKey())
                        : 0))
                .forEach(meaning -> {
                    if (meaning.getValue().equals(BookingColumns.NOTES.name())) {
                        reading.suggest(section, sheet.name(meaning.getKey()), meaning.getValue());
                    } else {
                        reading.lines().put(section, sheet.name(meaning.getKey()), meaning.getValue());
                    }
                });
        ignored.stream()
                .filter(index -> !sheet.meanings().isMapped(index))
                .forEach(index -> reading.suggest(section, sheet.name(index), Mapping.IGNORE));
    }

    private String heading(int index) {
        return sheet.heading(index).text();
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }
}
