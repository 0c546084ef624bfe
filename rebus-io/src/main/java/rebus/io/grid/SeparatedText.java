package rebus.io.grid;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rebus.api.BadInputException;
import rebus.io.memory.Allowance;

/** Reads text whose cells are separated by commas, semicolons, tabs or bars. */
final class SeparatedText {
    private static final int SAMPLE_CHARS = 100_000;

    /** The two ways in which exports keep a spreadsheet from changing a text: {@code ="007"} and {@code '=x}. */
    private static final Pattern GUARDED = Pattern.compile("=\"([^\"]*)\"|'([-=+@].*)", Pattern.DOTALL);

    private SeparatedText() {}

    static Grid read(String text, ToIntFunction<List<String>> likeness) {
        String sample = text.substring(0, Math.min(text.length(), SAMPLE_CHARS));
        char separator = Stream.of(',', ';', '\t', '|')
                .max(Comparator.comparingInt(candidate -> score(sample, candidate, likeness)))
                .orElseThrow();
        Allowance memory = new Allowance();
        memory.take(2L * text.length());
        GridBuilder grid = new GridBuilder(memory);
        int row = 0;
        try {
            // Strict about quotes, since a stray one would swallow the rows after it into one cell.
            for (CsvRecord record : reader(separator).allowUnclosedQuote(false).ofCsvRecord(text)) {
                grid.add(
                        ++row,
                        record.getFields().stream().map(SeparatedText::cell).toList());
            }
        } catch (CsvParseException malformed) {
            throw new BadInputException(
                    "row " + (row + 1),
                    "the row cannot be split into cells; look for a quote that is not closed or not doubled,"
                            + " or a row of many thousand cells");
        }
        return grid.finish("");
    }

    /** Known headers count most. Where there are none, the widest row gives the best message. */
    private static int score(String sample, char separator, ToIntFunction<List<String>> likeness) {
        int best = 0;
        int rows = 0;
        try {
            for (CsvRecord record : reader(separator).skipEmptyLines(true).ofCsvRecord(sample)) {
                best = Math.max(
                        best, 1000 * likeness.applyAsInt(record.getFields()) + Math.min(999, record.getFieldCount()));
                if (++rows > Grid.HEADER_WITHIN) {
                    break;
                }
            }
        } catch (CsvParseException notThisSeparator) {
            return best;
        }
        return best;
    }

    private static CsvReader.CsvReaderBuilder reader(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .trimWhitespacesAroundQuotes(separator != '\t')
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE);
    }

    private static Cell cell(String field) {
        if (!field.startsWith("=") && !field.startsWith("'")) {
            return GridBuilder.text(field);
        }
        Matcher guarded = GUARDED.matcher(field);
        return GridBuilder.text(guarded.matches() ? guarded.group(guarded.group(1) == null ? 2 : 1) : field);
    }
}
