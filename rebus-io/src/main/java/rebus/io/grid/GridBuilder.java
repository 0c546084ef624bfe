package rebus.io.grid;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import rebus.api.BadInputException;
import rebus.io.memory.Allowance;

/** Gathers the rows of one file within the limits, and tidies their text. */
final class GridBuilder {
    private static final int MOST_ROWS = 200_000;
    private static final int LAST_ROW = 1_048_576;
    private static final int MOST_CELLS = 10_000_000;
    private static final int MOST_COLUMNS = 1000;
    static final int LONGEST_CELL = 32_767;

    // With what an import keeps for each.
    private static final int BYTES_OF_A_ROW = 600;
    private static final int BYTES_OF_A_CELL = 72;

    private static final String INVISIBLE = "\u00A0\u202F\u2007\u200B\u200E\u200F\uFEFF\u001A";

    private final List<Line> lines = new ArrayList<>();
    private final Allowance memory;
    private int rowsSeen;
    private long cellsSeen;

    GridBuilder(Allowance memory) {
        this.memory = memory;
    }

    static Cell text(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return start == end
                ? Cell.BLANK
                : new Cell(Normalizer.normalize(text.substring(start, end), Normalizer.Form.NFC), false);
    }

    private static boolean isSpace(char next) {
        return Character.isWhitespace(next) || INVISIBLE.indexOf(next) >= 0;
    }

    void add(int number, List<Cell> cells) {
        cellsSeen += cells.size();
        require(cellsSeen <= MOST_CELLS, number, "there are more than " + MOST_CELLS + " cells");
        require(number <= LAST_ROW, number, "the sheet goes on past row " + LAST_ROW);
        if (cells.stream().allMatch(Cell::isBlank)) {
            return;
        }
        require(++rowsSeen <= MOST_ROWS, number, "there are more than " + MOST_ROWS + " rows");
        int width = Math.min(cells.size(), MOST_COLUMNS);
        require(
                cells.stream().skip(width).allMatch(Cell::isBlank),
                number,
                "there are more than " + MOST_COLUMNS + " columns");
        memory.take(BYTES_OF_A_ROW);
        for (Cell cell : cells.subList(0, width)) {
            require(
                    cell.text().length() <= LONGEST_CELL,
                    number,
                    "a cell has more than " + LONGEST_CELL + " characters");
            memory.take(Integer.BYTES
                    + (cell.isBlank() ? 0 : BYTES_OF_A_CELL + cell.text().length()));
        }
        lines.add(new Line(number, List.copyOf(cells.subList(0, width))));
    }

    /** The rows since the last grid. The limits go on counting. */
    Grid finish(String worksheet) {
        Grid grid = new Grid(worksheet, List.copyOf(lines));
        lines.clear();
        return grid;
    }

    private static void require(boolean holds, int row, String excess) {
        if (!holds) {
            throw new BadInputException("row " + row, excess + ", which is the limit; keep only what the day needs");
        }
    }
}
