package rebus.io.export;

import java.util.List;
import java.util.regex.Pattern;
import rebus.api.day.ClockTime;
import rebus.io.grid.Line;

/**
 * A worksheet that prints one page wide. It has no formulas: users' text is stored, and formatted, as text.
 *
 * @param name on its tab
 * @param titles the lines above the table, of which the first is large; without any, the table has a filter
 * @param table what it shows
 */
record PrintedSheet(String name, List<String> titles, Table table) {
    static final String NAMESPACE = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    /** The cell formats are numbered as the constants below. */
    static final String STYLES = """
            <styleSheet xmlns="NAMESPACE">
            <numFmts count="1"><numFmt numFmtId="164" formatCode="[hh]:mm"/></numFmts>
            <fonts count="3">
            <font><sz val="11"/><name val="Calibri"/></font>
            <font><b/><sz val="16"/><name val="Calibri"/></font>
            <font><b/><sz val="11"/><name val="Calibri"/></font>
            </fonts>
            <fills count="3">
            <fill><patternFill patternType="none"/></fill>
            <fill><patternFill patternType="gray125"/></fill>
            <fill><patternFill patternType="solid"><fgColor rgb="FFE3E9EF"/></patternFill></fill>
            </fills>
            <borders count="2">
            <border/>
            <border><left LINE</left><right LINE</right><top LINE</top><bottom LINE</bottom></border>
            </borders>
            <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
            <cellXfs count="7">
            <xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
            <xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0"/>
            <xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0"/>
            <xf numFmtId="49" fontId="2" fillId="2" BOXED</xf>
            <xf numFmtId="49" fontId="0" fillId="0" BOXED</xf>
            <xf numFmtId="0" fontId="0" fillId="0" BOXED</xf>
            <xf numFmtId="164" fontId="0" fillId="0" BOXED</xf>
            </cellXfs>
            </styleSheet>
            """.replace("NAMESPACE", NAMESPACE)
            .replace("LINE", "style=\"thin\"><color rgb=\"FFB8C2CC\"/>")
            .replace(
                    "BOXED",
                    "borderId=\"1\" xfId=\"0\"><alignment horizontal=\"left\" vertical=\"top\" wrapText=\"1\"/>");

    private static final int TITLE = 1;
    private static final int SUBTITLE = 2;
    private static final int HEADING = 3;
    private static final int TEXT = 4;
    private static final int NUMBER = 5;
    private static final int TIME = 6;

    private static final int LONGEST_CELL = 32_000;
    private static final int WIDEST_COLUMN = 34;
    private static final double MINUTES_A_DAY = 1440;
    private static final Pattern NOT_XML =
            Pattern.compile("[^\\t\\n\\r\\x{20}-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

    /** A spreadsheet reads {@code _x0041_} as the letter A. */
    private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    String xml(String footer) {
        StringBuilder xml = new StringBuilder("<worksheet xmlns=\"" + NAMESPACE + "\">")
                .append("<sheetPr><pageSetUpPr fitToPage=\"1\"/></sheetPr><sheetViews><sheetView workbookViewId=\"0\">")
                .append("<pane ySplit=\"" + headingRow() + "\" topLeftCell=\"A" + (headingRow() + 1))
                .append("\" activePane=\"bottomLeft\" state=\"frozen\"/></sheetView></sheetViews><cols>");
        for (int column = 0; column < table.headings().size(); column++) {
            xml.append("<col min=\"" + (column + 1) + "\" max=\"" + (column + 1) + "\" width=\"" + width(column))
                    .append("\" customWidth=\"1\"/>");
        }
        xml.append("</cols><sheetData>");
        int row = 0;
        for (String title : titles) {
            row++;
            xml.append(row(row, List.of(title), row == 1 ? TITLE : SUBTITLE));
        }
        xml.append(row(++row, table.headings(), HEADING));
        for (List<Object> cells : table.rows()) {
            xml.append(row(++row, cells, TEXT));
        }
        return xml.append("</sheetData>")
                .append(titles.isEmpty() ? "<autoFilter ref=\"" + range().replace("$", "") + "\"/>" : "")
                .append("""
                        <pageMargins left="0.4" right="0.4" top="0.75" bottom="0.75" header="0.3" footer="0.3"/>
                        <pageSetup paperSize="9" orientation="landscape" fitToWidth="1" fitToHeight="0"/>
                        <headerFooter><oddFooter>&amp;LFOOTER&amp;RPage &amp;P of &amp;N</oddFooter></headerFooter>
                        </worksheet>
                        """.replace("FOOTER", escaped(footer.replace("&", "&&"))))
                .toString();
    }

    /** What the workbook holds for the sheet of this index: its filter, and the rows that head each page. */
    String definedNames(int index) {
        return (titles.isEmpty() ? definedName("_FilterDatabase", index, range()) : "")
                + definedName("Print_Titles", index, "$1:$" + headingRow());
    }

    private String definedName(String builtIn, int index, String cells) {
        return "<definedName name=\"_xlnm." + builtIn + "\" localSheetId=\"" + index + "\">'" + name + "'!" + cells
                + "</definedName>";
    }

    private int headingRow() {
        return titles.size() + 1;
    }

    private String range() {
        return "$A$1:$" + Line.letter(table.headings().size() - 1) + "$"
                + (table.rows().size() + 1);
    }

    private int width(int column) {
        int width = table.headings().get(column).length() + (titles.isEmpty() ? 2 : 0);
        for (List<Object> cells : table.rows()) {
            width = Math.max(width, Table.shown(cells.get(column)).length());
        }
        return Math.min(WIDEST_COLUMN, width + 2);
    }

    private static String row(int row, List<?> cells, int textStyle) {
        StringBuilder xml = new StringBuilder("<row r=\"" + row + "\">");
        for (int column = 0; column < cells.size(); column++) {
            xml.append("<c r=\"" + Line.letter(column) + row + "\" " + cell(cells.get(column), textStyle) + "</c>");
        }
        return xml.append("</row>").toString();
    }

    private static String cell(Object value, int textStyle) {
        if (value instanceof ClockTime time) {
            long minutes = time.millis() / 60_000;
            return "s=\"" + TIME + "\"><v>" + minutes / MINUTES_A_DAY + "</v>";
        }
        if (value instanceof Number) {
            return "s=\"" + NUMBER + "\"><v>" + Table.shown(value) + "</v>";
        }
        String text = escaped(value.toString());
        return "s=\"" + textStyle
                + (text.isEmpty() ? "\">" : "\" t=\"inlineStr\"><is><t xml:space=\"preserve\">" + text + "</t></is>");
    }

    static String escaped(String text) {
        String allowed = NOT_XML.matcher(text.substring(0, Math.min(text.length(), LONGEST_CELL)))
                .replaceAll("");
        return LIKE_AN_ESCAPE
                .matcher(allowed)
                .replaceAll("_x005F_")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
