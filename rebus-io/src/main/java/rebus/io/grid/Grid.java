package rebus.io.grid;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import rebus.api.text.TextFiles;

/**
 * The rows of a CSV file, or of one worksheet.
 *
 * @param worksheet its name in a workbook; empty for a CSV file
 * @param lines the rows that are not blank
 */
public record Grid(String worksheet, List<Line> lines) {
    /** The largest file that is read. */
    public static final int MOST_BYTES = 32 * TextFiles.MEGABYTE;

    /** How many rows from the top a header is looked for in. */
    public static final int HEADER_WITHIN = 50;

    /**
     * The grids of a file, whose kind is told by its content.
     *
     * @param encoding that of a text file without a byte-order mark, if the user named it
     * @param likeness how much a row looks like the header, by which a text file's separator is chosen
     * @param notes told of any guess
     */
    public static List<Grid> read(
            byte[] content, @Nullable Charset encoding, ToIntFunction<List<String>> likeness, Consumer<String> notes) {
        TextFiles.requireWithin(content.length, MOST_BYTES);
        if (startsWith(content, 'P', 'K', 3, 4)) {
            return Workbooks.read(content);
        }
        if (startsWith(content, 0xD0, 0xCF, 0x11, 0xE0)) {
            return XlsWorkbook.read(content);
        }
        OtherFormats.refuse(content);
        return List.of(SeparatedText.read(CodePages.decode(content, encoding, notes), likeness));
    }

    private static boolean startsWith(byte[] content, int... signature) {
        for (int index = 0; index < signature.length; index++) {
            if (index >= content.length || content[index] != (byte) signature[index]) {
                return false;
            }
        }
        return true;
    }
}
