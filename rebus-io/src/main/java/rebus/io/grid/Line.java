package rebus.io.grid;

import java.util.List;

/**
 * A row that is not blank.
 *
 * @param number as a spreadsheet shows it, from 1
 * @param cells from column A on
 */
public record Line(int number, List<Cell> cells) {
    /** The cell in a column, from 0; blank beyond the row's end. */
    public Cell cell(int column) {
        return column < cells.size() ? cells.get(column) : Cell.BLANK;
    }

    /** The text of each cell. */
    public List<String> texts() {
        return cells.stream().map(Cell::text).toList();
    }

    /** A column's name in a spreadsheet: A, B, ... Z, AA. */
    public static String letter(int column) {
        return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
