package rebus.io.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rebus.api.day.ClockTime;
import rebus.io.schedule.Words;

/**
 * Rows for a spreadsheet.
 *
 * @param headings the first row
 * @param rows cells that are each text, a number or a {@link ClockTime}
 */
public record Table(List<String> headings, List<List<Object>> rows) {
    /** With further columns on the right, which have cells for each row. */
    Table withColumns(List<String> more, List<List<Object>> cells) {
        return new Table(
                Stream.concat(headings.stream(), more.stream()).toList(),
                IntStream.range(0, rows.size())
                        .mapToObj(row -> Stream.concat(rows.get(row).stream(), cells.get(row).stream())
                                .toList())
                        .toList());
    }

    private static final Pattern LIKE_A_FORMULA = Pattern.compile("[\\s\\h]*[-=+@＝＋－＠]|[\\t\\r]");

    /** Where lists are separated by semicolons, a spreadsheet starts a new cell at one, whatever the quotes. */
    private static final Pattern FORMULA_WITHIN = Pattern.compile("(?<=[;\\t])(?=[=+@]|-\\D)");

    /**
     * In UTF-8 with a byte-order mark, without which Excel takes it for a code page. Text that a spreadsheet would run as
     * a formula gets an apostrophe before it.
     */
    public byte[] csv() {
        StringWriter text = new StringWriter().append('\uFEFF');
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            csv.writeRecord(headings);
            rows.forEach(row -> csv.writeRecord(row.stream().map(Table::guarded).toList()));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** A cell as text that no spreadsheet runs as a formula. */
    public static String guarded(Object cell) {
        if (cell instanceof String text) {
            return (LIKE_A_FORMULA.matcher(text).lookingAt() ? "'" : "")
                    + FORMULA_WITHIN.matcher(text).replaceAll("'");
        }
        return shown(cell);
    }

    static String shown(Object cell) {
        if (cell instanceof Double number) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        return cell instanceof ClockTime time ? Words.clock(time) : cell.toString();
    }
}
