package rebus.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A Markdown table that also lines up in a terminal. The first column is set to the left, the others to the right. */
public final class Table {
    private static final int NARROWEST = 3;

    private final List<List<String>> rows = new ArrayList<>();

    public Table(String... headings) {
        rows.add(List.of(headings));
    }

    /** A number with this many decimals, whatever the locale. */
    public static String number(double value, int decimals) {
        return String.format(Locale.ROOT, "%,." + decimals + "f", value).replaceFirst("^-(?=[0.]+$)", "");
    }

    /** Adds a row, with a cell for each heading. */
    public Table row(String... cells) {
        if (cells.length != rows.get(0).size()) {
            throw new IllegalArgumentException(List.of(cells) + " does not fit " + rows.get(0));
        }
        rows.add(List.of(cells));
        return this;
    }

    @Override
    public String toString() {
        List<StringBuilder> lines = new ArrayList<>();
        rows.forEach(row -> lines.add(new StringBuilder("|")));
        StringBuilder rule = new StringBuilder("|");
        for (int column = 0; column < rows.get(0).size(); column++) {
            int width = width(column);
            String format = (column == 0 ? " %-" : " %") + width + "s |";
            for (int row = 0; row < rows.size(); row++) {
                lines.get(row).append(format.formatted(rows.get(row).get(column)));
            }
            rule.append("-".repeat(width + 1)).append(column == 0 ? "-|" : ":|");
        }
        lines.add(1, rule);
        return String.join("\n", lines) + "\n";
    }

    private int width(int column) {
        return rows.stream().mapToInt(row -> row.get(column).length()).reduce(NARROWEST, Math::max);
    }
}
