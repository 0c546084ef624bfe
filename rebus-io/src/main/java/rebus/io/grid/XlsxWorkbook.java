package rebus.io.grid;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import rebus.io.memory.Allowance;

/** Reads Office Open XML, transitional or strict. The light libraries read neither strict dates nor merged cells. */
final class XlsxWorkbook {
    static final String TYPES = "[Content_Types].xml";

    private static final Pattern WANTED_TYPE = Pattern.compile("\\.(main|sharedStrings|styles)\\+xml$");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final int BYTES_OF_AN_ENTRY = 100;

    private final Workbooks parts;
    private final Allowance memory;
    private final GridBuilder grid;
    private final List<Cell> sharedTexts = new ArrayList<>();
    private final Map<Integer, String> formatCodes = new HashMap<>();
    private final List<Integer> formatsOfStyles = new ArrayList<>();
    private NumberFormats formats = new NumberFormats(false);

    XlsxWorkbook(Workbooks parts, Allowance memory) {
        this.parts = parts;
        this.memory = memory;
        this.grid = new GridBuilder(memory);
    }

    List<Grid> read() throws IOException, XMLStreamException {
        Map<String, String> partsByType = partsByType();
        String workbook = partsByType.getOrDefault("main", "xl/workbook.xml");
        String folder = workbook.substring(0, workbook.lastIndexOf('/') + 1);
        Map<String, String> relations =
                relations(folder + "_rels/" + workbook.substring(folder.length()) + ".rels", folder);
        String texts = partsByType.getOrDefault("sharedStrings", folder + "sharedStrings.xml");
        if (parts.has(texts)) {
            readSharedTexts(texts);
        }
        String styles = partsByType.getOrDefault("styles", folder + "styles.xml");
        if (parts.has(styles)) {
            readStyles(styles);
        }
        List<Grid> grids = new ArrayList<>();
        try (XmlPart xml = parts.open(workbook)) {
            while (xml.nextWithin(0)) {
                if (xml.name().equals("workbookPr") && xml.attribute("date1904").matches("1|true")) {
                    formats = new NumberFormats(true);
                } else if (xml.name().equals("sheet") && xml.attribute("state").matches("|visible")) {
                    readWorksheet(Objects.requireNonNull(relations.get(xml.attribute("id"))));
                    grids.add(grid.finish(xml.attribute("name")));
                }
            }
        }
        return grids;
    }

    private Map<String, String> partsByType() throws IOException, XMLStreamException {
        Map<String, String> partsByType = new HashMap<>();
        try (XmlPart xml = parts.open(TYPES)) {
            while (xml.nextWithin(0)) {
                Matcher type = WANTED_TYPE.matcher(xml.attribute("ContentType"));
                if (xml.name().equals("Override") && type.find()) {
                    partsByType.putIfAbsent(
                            type.group(1), xml.attribute("PartName").replaceFirst("^/", ""));
                }
            }
        }
        return partsByType;
    }

    private Map<String, String> relations(String part, String folder) throws IOException, XMLStreamException {
        Map<String, String> relations = new HashMap<>();
        try (XmlPart xml = parts.open(part)) {
            while (xml.nextWithin(0)) {
                String target = xml.attribute("Target");
                memory.take(BYTES_OF_AN_ENTRY + 2L * target.length());
                relations.put(xml.attribute("Id"), target.startsWith("/") ? target.substring(1) : folder + target);
            }
        }
        return relations;
    }

    private void readSharedTexts(String part) throws IOException, XMLStreamException {
        try (XmlPart xml = parts.open(part)) {
            while (xml.nextWithin(0)) {
                if (xml.name().equals("si")) {
                    String text = richText(xml);
                    memory.take(BYTES_OF_AN_ENTRY + (long) text.length());
                    sharedTexts.add(text(text));
                }
            }
        }
    }

    private void readStyles(String part) throws IOException, XMLStreamException {
        try (XmlPart xml = parts.open(part)) {
            while (xml.nextWithin(0)) {
                boolean isOfCells = xml.name().equals("cellXfs");
                if (isOfCells || xml.name().equals("numFmts")) {
                    for (int list = xml.depth(); xml.nextWithin(list); ) {
                        memory.take(BYTES_OF_AN_ENTRY);
                        if (!isOfCells) {
                            formatCodes.put(xml.attribute("numFmtId", -1), xml.attribute("formatCode"));
                        } else if (xml.name().equals("xf")) {
                            formatsOfStyles.add(xml.attribute("numFmtId", 0));
                        }
                    }
                }
            }
        }
    }

    private void readWorksheet(String part) throws IOException, XMLStreamException {
        try (XmlPart xml = parts.open(part)) {
            int row = 0;
            while (xml.nextWithin(0)) {
                if (xml.name().equals("row")) {
                    row = xml.attribute("r", row + 1);
                    grid.add(row, cells(xml, row));
                } else if (xml.name().equals("mergeCell")) {
                    String range = xml.attribute("ref");
                    String first = range.substring(0, Math.max(0, range.indexOf(':')));
                    if (!first.isEmpty()) {
                        grid.merge(row(first), row(range.substring(first.length() + 1)), column(first));
                    }
                }
            }
        }
    }

    private List<Cell> cells(XmlPart xml, int row) throws XMLStreamException {
        List<Cell> cells = new ArrayList<>();
        int column = -1;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.name().equals("c")) {
                column = xml.attribute("r").isEmpty() ? column + 1 : column(xml.attribute("r"));
                GridBuilder.put(cells, row, column, cell(xml));
            }
        }
        return cells;
    }

    private Cell cell(XmlPart xml) throws XMLStreamException {
        String type = xml.attribute("t");
        int style = xml.attribute("s", 0);
        boolean isFormula = false;
        String value = null;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            switch (xml.name()) {
                case "f" -> isFormula = true;
                case "v" -> value = xml.text();
                case "is" -> value = richText(xml);
                default -> {}
            }
        }
        // Only a formula that gives text can give an empty value. Any other has not been computed.
        if (value == null || (value.isBlank() && !type.equals("str") && !type.equals("inlineStr"))) {
            return isFormula ? GridBuilder.text("#CALC!") : Cell.BLANK;
        }
        return switch (type) {
            case "s" -> sharedTexts.get(Integer.parseInt(value.strip()));
            case "b" -> GridBuilder.text(value.strip().matches("1|true") ? "TRUE" : "FALSE");
            case "d" -> NumberFormats.iso(value.strip());
            case "", "n" -> number(value.strip(), style < formatsOfStyles.size() ? formatsOfStyles.get(style) : null);
            default -> text(value);
        };
    }

    private Cell number(String value, @Nullable Integer format) {
        int id = format == null ? 0 : format;
        return formats.cell(new BigDecimal(value), id, formatCodes.getOrDefault(id, ""));
    }

    /** The runs of a text, without its phonetic guide. */
    private static String richText(XmlPart xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.name().equals("t")) {
                GridBuilder.append(text, xml.text());
            } else if (xml.name().equals("rPh")) {
                xml.text();
            }
        }
        return text.toString();
    }

    private static Cell text(String stored) {
        String typed = stored.contains("_x")
                ? ESCAPE.matcher(stored)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : stored;
        return GridBuilder.text(typed.replace("\r\n", "\n"));
    }

    private static int column(String reference) {
        int column = 0;
        for (int index = 0; index < reference.length() && Character.isLetter(reference.charAt(index)); index++) {
            column =
                    Math.addExact(Math.multiplyExact(column, 26), Character.toUpperCase(reference.charAt(index)) - '@');
        }
        return column - 1;
    }

    private static int row(String reference) {
        return Integer.parseInt(reference.replaceFirst("^\\p{Alpha}+", ""));
    }
}
