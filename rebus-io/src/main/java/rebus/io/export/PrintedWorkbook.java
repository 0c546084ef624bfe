package rebus.io.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import rebus.api.day.ClockTime;

/** A workbook whose sheets print one page wide. It has no formulas: users' text is stored, and formatted, as text. */
final class PrintedWorkbook {
    private static final String FONT = "Calibri";
    private static final int LONGEST_NAME = 26;
    private static final int LONGEST_CELL = 32_000;
    private static final int WIDEST_COLUMN = 34;
    private static final double MINUTES_A_DAY = 1440;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final Workbook workbook = new Workbook(out, "REBUS", "1.0");

    /** Excel keeps this name for itself. */
    private final Set<String> names = new HashSet<>(Set.of("history"));

    /** A sheet to sort and filter, with its headings in the first row. */
    PrintedWorkbook addList(String name, Table table) {
        Worksheet sheet = sheet(name, table, 0);
        sheet.setAutoFilter(0, 0, table.rows().size(), table.headings().size() - 1);
        return this;
    }

    /** A sheet to hand out, with a title and a line under it on each page. */
    void addHandout(String title, String subtitle, Table table) {
        Worksheet sheet = sheet(title, table, 2);
        put(sheet, 0, 0, title).fontName(FONT).bold().fontSize(16).set();
        put(sheet, 1, 0, subtitle).set();
    }

    byte[] bytes() {
        try {
            workbook.finish();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toByteArray();
    }

    private Worksheet sheet(String name, Table table, int top) {
        Worksheet sheet = workbook.newWorksheet(unusedName(name));
        for (int column = 0; column < table.headings().size(); column++) {
            String heading = table.headings().get(column);
            boxed(put(sheet, top, column, heading))
                    .fontName(FONT)
                    .fontSize(11)
                    .bold()
                    .fillColor("E3E9EF")
                    .set();
            int width = heading.length() + (top == 0 ? 2 : 0);
            for (int row = 0; row < table.rows().size(); row++) {
                List<Object> cells = table.rows().get(row);
                boxed(put(sheet, top + 1 + row, column, cells.get(column))).set();
                width = Math.max(width, Table.shown(cells.get(column)).length());
            }
            sheet.width(column, Math.min(WIDEST_COLUMN, width + 2));
        }
        sheet.freezePane(0, top + 1);
        sheet.repeatRows(0, top);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
        sheet.leftMargin(0.4f);
        sheet.rightMargin(0.4f);
        sheet.footer("page 1 of ?", Position.RIGHT);
        return sheet;
    }

    private static StyleSetter put(Worksheet sheet, int row, int column, Object value) {
        if (value instanceof ClockTime time) {
            long minutes = time.millis() / 60_000;
            sheet.value(row, column, minutes / MINUTES_A_DAY);
            return sheet.style(row, column).format("[hh]:mm");
        }
        if (value instanceof Number number) {
            sheet.value(row, column, number);
            return sheet.style(row, column);
        }
        String text = value.toString();
        if (!text.isEmpty()) {
            sheet.value(row, column, text.substring(0, Math.min(text.length(), LONGEST_CELL)));
        }
        return sheet.style(row, column).format("@");
    }

    private static StyleSetter boxed(StyleSetter style) {
        return style.borderStyle(BorderStyle.THIN)
                .borderColor("B8C2CC")
                .horizontalAlignment("left")
                .verticalAlignment("top")
                .wrapText(true);
    }

    /** Names are short, allow few signs, and must differ in more than case. */
    private String unusedName(String wish) {
        String plain =
                wish.replaceAll("[^\\p{L}\\p{N} ._-]|[^\\x{0}-\\x{FFFF}]", "_").strip();
        String stem = plain.isEmpty() ? "_" : plain.substring(0, Math.min(plain.length(), LONGEST_NAME));
        String name = stem;
        for (int number = 2; !names.add(name.toLowerCase(Locale.ROOT)); number++) {
            name = stem + " " + number;
        }
        return name;
    }
}
