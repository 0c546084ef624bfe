package rebus.io.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import rebus.api.Product;

/**
 * An XLSX file of {@link PrintedSheet}s. It is written here since the light libraries need a jar without a module name,
 * which every modular program that uses ours would be warned of.
 */
public final class PrintedWorkbook {
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";
    private static final String TYPES = "application/vnd.openxmlformats-";
    private static final int LONGEST_NAME = 26;

    private final List<PrintedSheet> sheets = new ArrayList<>();

    /** Excel keeps this name for itself. */
    private final Set<String> names = new HashSet<>(Set.of("history"));

    /** A sheet to sort and filter, with its headings in the first row. */
    public PrintedWorkbook addList(String name, Table table) {
        sheets.add(new PrintedSheet(unusedName(name), List.of(), table));
        return this;
    }

    /** A sheet to hand out, with a title and a line under it on each page. */
    void addHandout(String title, String subtitle, Table table) {
        sheets.add(new PrintedSheet(unusedName(title), List.of(title, subtitle), table));
    }

    /** The file, which names the product at the foot of each page and in its properties. */
    public byte[] bytes(Product product) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, String> part : parts(product).entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTimeLocal(LocalDate.of(2000, 1, 1).atStartOfDay());
                zip.putNextEntry(entry);
                zip.write(("<?xml version=\"1.0\" encoding=\"UTF-8\"?>" + part.getValue()).getBytes(UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toByteArray();
    }

    private Map<String, String> parts(Product product) {
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put("[Content_Types].xml", contentTypes());
        parts.put(
                "_rels/.rels",
                relations(relation("book", "officeDocument", "xl/workbook.xml")
                        + relation("about", "extended-properties", "docProps/app.xml")));
        parts.put(
                "docProps/app.xml",
                "<Properties xmlns=\"" + SCHEMAS + "officeDocument/2006/extended-properties\"><Application>"
                        + PrintedSheet.escaped(product.toString()) + "</Application></Properties>");
        parts.put("xl/workbook.xml", workbook());
        parts.put(
                "xl/_rels/workbook.xml.rels",
                relations(relation("styles", "styles", "styles.xml")
                        + eachSheet(index -> relation("sheet" + index, "worksheet", path(index)))));
        parts.put("xl/styles.xml", PrintedSheet.STYLES);
        for (int index = 0; index < sheets.size(); index++) {
            parts.put("xl/" + path(index), sheets.get(index).xml(product.toString()));
        }
        return parts;
    }

    private String contentTypes() {
        return "<Types xmlns=\"" + SCHEMAS + "package/2006/content-types\">"
                + "<Default Extension=\"rels\" ContentType=\"" + TYPES + "package.relationships+xml\"/>"
                + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>"
                + "<Override PartName=\"/docProps/app.xml\" ContentType=\"" + TYPES
                + "officedocument.extended-properties+xml\"/>"
                + contentType("workbook.xml", "sheet.main")
                + contentType("styles.xml", "styles")
                + eachSheet(index -> contentType(path(index), "worksheet"))
                + "</Types>";
    }

    private String workbook() {
        return "<workbook xmlns=\"" + PrintedSheet.NAMESPACE + "\" xmlns:r=\"" + RELATIONS + "\">"
                + "<bookViews><workbookView/></bookViews><sheets>"
                + eachSheet(index -> "<sheet name=\"" + sheets.get(index).name() + "\" sheetId=\"" + (index + 1)
                        + "\" r:id=\"sheet" + index + "\"/>")
                + "</sheets><definedNames>"
                + eachSheet(index -> sheets.get(index).definedNames(index))
                + "</definedNames></workbook>";
    }

    private String eachSheet(IntFunction<String> xml) {
        return IntStream.range(0, sheets.size()).mapToObj(xml).collect(Collectors.joining());
    }

    private static String path(int index) {
        return "worksheets/sheet" + (index + 1) + ".xml";
    }

    private static String contentType(String path, String type) {
        return "<Override PartName=\"/xl/" + path + "\" ContentType=\"" + TYPES + "officedocument.spreadsheetml." + type
                + "+xml\"/>";
    }

    private static String relations(String all) {
        return "<Relationships xmlns=\"" + SCHEMAS + "package/2006/relationships\">" + all + "</Relationships>";
    }

    private static String relation(String id, String type, String target) {
        return "<Relationship Id=\"" + id + "\" Type=\"" + RELATIONS + "/" + type + "\" Target=\"" + target + "\"/>";
    }

    /** Names are short, allow few signs, and must differ in more than case. None needs escaping. */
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
