package rebus.io.grid;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.xml.stream.XMLStreamException;

/** Reads an OpenDocument spreadsheet, in which every cell states its type, and alike neighbours are stored once. */
final class OdsWorkbook {
    static final String CONTENT = "content.xml";

    private static final int MOST_HIDDEN_STYLES = 10_000;

    private final GridBuilder grid;
    private final NumberFormats formats = new NumberFormats(false);

    OdsWorkbook(GridBuilder grid) {
        this.grid = grid;
    }

    List<Grid> read(Workbooks parts) throws IOException, XMLStreamException {
        List<Grid> grids = new ArrayList<>();
        Set<String> hiddenStyles = new HashSet<>();
        String style = "";
        try (XmlPart xml = parts.open(CONTENT)) {
            while (xml.nextWithin(0)) {
                if (xml.name().equals("style")) {
                    style = xml.attribute("name");
                } else if (xml.name().equals("table-properties")) {
                    if (xml.attribute("display").equals("false") && hiddenStyles.size() < MOST_HIDDEN_STYLES) {
                        hiddenStyles.add(style);
                    }
                } else if (xml.name().equals("table") && !hiddenStyles.contains(xml.attribute("style-name"))) {
                    String name = xml.attribute("name");
                    readTable(xml);
                    grids.add(grid.finish(name));
                }
            }
        }
        return grids;
    }

    private void readTable(XmlPart xml) throws XMLStreamException {
        int row = 1;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.name().equals("table-row")) {
                int next = Math.addExact(row, xml.attribute("number-rows-repeated", 1));
                List<Cell> cells = cells(xml, row);
                for (; row < next && !cells.isEmpty(); row++) {
                    grid.add(row, cells);
                }
                row = next;
            }
        }
    }

    private List<Cell> cells(XmlPart xml, int row) throws XMLStreamException {
        List<Cell> cells = new ArrayList<>();
        int column = 0;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            boolean isCovered = xml.name().equals("covered-table-cell");
            if (isCovered || xml.name().equals("table-cell")) {
                int next = Math.addExact(column, Math.max(1, xml.attribute("number-columns-repeated", 1)));
                int last = Math.addExact(row, xml.attribute("number-rows-spanned", 1) - 1);
                Cell cell = cell(xml);
                for (; column < next && !cell.isBlank() && !isCovered; column++) {
                    GridBuilder.put(cells, row, column, cell);
                    grid.merge(row, last, column);
                }
                column = next;
            }
        }
        return cells;
    }

    private Cell cell(XmlPart xml) throws XMLStreamException {
        String type = xml.attribute("value-type");
        boolean isNumber = type.equals("float") || type.equals("percentage") || type.equals("currency");
        String value = xml.attribute(isNumber ? "value" : type + "-value");
        boolean isFormula = !xml.attribute("formula").isEmpty();
        StringBuilder shown = new StringBuilder();
        int paragraphs = readText(xml, shown);
        if (value.isEmpty() || shown.toString().matches("#.*|Err:\\d+")) {
            boolean isUncomputed = isFormula && type.isEmpty() && paragraphs == 0;
            return GridBuilder.text(isUncomputed ? "#CALC!" : shown.toString());
        }
        if (isNumber) {
            // Only the text that is shown has an id's leading zeros.
            String padded = shown.toString().matches("\\d+(\\.\\d\\d)?") ? shown.toString() : "";
            return formats.cell(new BigDecimal(value), 0, padded.replaceAll("\\d", "0"));
        }
        return switch (type) {
            case "date", "time" -> NumberFormats.iso(value);
            case "boolean" -> GridBuilder.text(value.toUpperCase(Locale.ROOT));
            default -> GridBuilder.text(value);
        };
    }

    /** Gives the number of paragraphs. A comment or a drawing in the cell is no part of its text. */
    private static int readText(XmlPart xml, StringBuilder text) throws XMLStreamException {
        int paragraphs = 0;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.name().equals("p") && xml.depth() == own + 1) {
                GridBuilder.append(text, paragraphs++ == 0 ? "" : "\n");
                while (xml.stepWithin(own + 1)) {
                    GridBuilder.append(
                            text,
                            switch (xml.name()) {
                                case "s" -> " ".repeat(Math.min(xml.attribute("c", 1), GridBuilder.LONGEST_CELL));
                                case "tab" -> "\t";
                                case "line-break" -> "\n";
                                default -> xml.characters();
                            });
                }
            }
        }
        return paragraphs;
    }
}
