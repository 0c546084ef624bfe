package rebus.io.grid;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import rebus.api.BadInputException;
import rebus.io.memory.Allowance;

/** Gathers the rows of one file within the limits, and tidies their text. */
final class GridBuilder {
    private static final int MOST_ROWS = 200_000;
    private static final int LAST_ROW = 1_048_576;
    private static final int MOST_CELLS = 10_000_000;
    private static final int MOST_COLUMNS = 1000;
    static final int LONGEST_CELL = 32_767;
    private static final int ESCAPED_LENGTH = "_x000D_".length();

    // With what an import keeps for each.
    private static final int BYTES_OF_A_ROW = 600;
    private static final int BYTES_OF_A_CELL = 72;

    private static final String INVISIBLE = "\u00A0\u202F\u2007\u200B\u200E\u200F\uFEFF\u001A";

    private final List<Line> lines = new ArrayList<>();
    private final List<Merge> merges = new ArrayList<>();
    private final Allowance memory;
    private int rowsSeen;
    private long cellsSeen;

    private record Merge(int firstRow, int lastRow, int column) {}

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
        count(number, cells.size());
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

    /** Puts a cell of a workbook into its row, which is left short of its last blanks. */
    static void put(List<Cell> cells, int row, int column, Cell cell) {
        if (!cell.isBlank()) {
            require(column < MOST_COLUMNS, row, "there are more than " + MOST_COLUMNS + " columns");
            cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), Cell.BLANK));
            cells.set(column, cell);
        }
    }

    /** Adds to the text of a cell, which is kept from growing far past the limit before that is checked. */
    static void append(StringBuilder text, String more) {
        if (text.length() <= ESCAPED_LENGTH * LONGEST_CELL) {
            text.append(more);
        }
    }

    /**
     * A merged cell holds for each of its rows. It stays in its first column, since a title or a time that spans
     * several is not the value of them all.
     */
    void merge(int firstRow, int lastRow, int column) {
        if (lastRow > firstRow && column >= 0) {
            memory.take(BYTES_OF_A_CELL);
            merges.add(new Merge(firstRow, lastRow, column));
        }
    }

    private void fillMerged() {
        NavigableMap<Integer, List<Cell>> rows = new TreeMap<>();
        lines.forEach(line -> rows.put(line.number(), new ArrayList<>(line.cells())));
        for (Merge merge : merges) {
            Cell value =
                    new Line(merge.firstRow(), rows.getOrDefault(merge.firstRow(), List.of())).cell(merge.column());
            rows.subMap(merge.firstRow(), false, merge.lastRow(), true).forEach((row, cells) -> {
                int added = value.isBlank() ? 0 : Math.max(0, merge.column() - cells.size());
                count(row, 1 + added);
                memory.take((long) Integer.BYTES * added);
                put(cells, row, merge.column(), value);
            });
        }
        lines.clear();
        rows.forEach((row, cells) -> lines.add(new Line(row, List.copyOf(cells))));
        merges.clear();
    }

    private void count(int row, int cells) {
        cellsSeen += cells;
        require(cellsSeen <= MOST_CELLS, row, "there are more than " + MOST_CELLS + " cells");
    }

    /** The rows since the last grid. The limits go on counting. */
    Grid finish(String worksheet) {
        if (!merges.isEmpty()) {
            fillMerged();
        }
        memory.take(BYTES_OF_A_ROW);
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
