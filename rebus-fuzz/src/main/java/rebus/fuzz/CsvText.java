package rebus.fuzz;

import java.util.List;
import rebus.io.grid.Grid;

/** Separated text in any encoding, or an old binary workbook, as rows of cells. */
public final class CsvText {
    private CsvText() {}

    public static void fuzzerTestOneInput(byte[] content) {
        Refusable.read(() -> Grid.read(content, null, List::size, note -> {}));
    }
}
