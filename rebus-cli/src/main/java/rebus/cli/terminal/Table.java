package rebus.cli.terminal;

import java.util.ArrayList;
import java.util.List;

/** Rows of text in aligned columns, indented under a heading. */
public final class Table {
    private static final String GAP = "  ";
    private static final int WIDEST_ALIGNED = 40;

    private final String alignments;
    private final List<List<String>> rows = new ArrayList<>();

    /** With a letter for each column: {@code l} aligns it left, {@code r} right. */
    public Table(String alignments) {
        this.alignments = alignments;
    }

    /** Adds a row, which may be shorter than the others. */
    public Table row(String... cells) {
        return row(List.of(cells));
    }

    /** Adds a row, which may be shorter than the others. */
    public Table row(List<String> cells) {
        rows.add(cells.stream().map(Printable::of).toList());
        return this;
    }

    List<String> lines() {
        int[] widths = new int[alignments.length()];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], Math.min(width(row.get(column)), WIDEST_ALIGNED));
            }
        }
        return rows.stream().map(row -> line(row, widths)).toList();
    }

    private String line(List<String> row, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < row.size(); column++) {
            String cell = row.get(column);
            String padding = " ".repeat(Math.max(0, widths[column] - width(cell)));
            line.append(GAP).append(alignments.charAt(column) == 'r' ? padding + cell : cell + padding);
        }
        return line.toString().stripTrailing();
    }

    private static int width(String cell) {
        return cell.codePointCount(0, cell.length());
    }
}
