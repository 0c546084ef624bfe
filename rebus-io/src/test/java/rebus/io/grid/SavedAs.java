package rebus.io.grid;

import static rebus.io.Samples.utf8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import rebus.io.cells.TypedDate;
import rebus.io.cells.TypedTime;

/** The ways in which an American spreadsheet program saves a sheet, having made numbers, dates and times of its texts. */
public enum SavedAs {
    CSV,
    TABS_IN_UTF_16,
    XLSX,
    STRICT_XLSX,
    XLS,
    ODS;

    private static final LocalDateTime EPOCH = LocalDate.of(1899, 12, 30).atStartOfDay();

    static {
        // POI would complain that it has nowhere to log to.
        System.setProperty("log4j2.statusLoggerLevel", "OFF");
    }

    /** A CSV file in this form. */
    public byte[] of(String csv) {
        List<List<String>> rows = Grid.read(utf8(csv), null, List::size, note -> {}).get(0).lines().stream()
                .map(Line::texts)
                .toList();
        return switch (this) {
            case CSV -> utf8(csv);
            case TABS_IN_UTF_16 -> joined(rows, "", "\r\n", text -> text + "\t").getBytes(StandardCharsets.UTF_16);
            case XLSX -> xlsx(rows);
            case STRICT_XLSX -> strict(joined(rows, "<row>", "</row>", SavedAs::strictCell), "");
            case XLS -> xls(workbook -> fill(workbook, rows));
            case ODS -> ods(joined(rows, "<t:table-row>", "</t:table-row>", SavedAs::odsCell));
        };
    }

    private static String joined(List<List<String>> rows, String before, String after, Function<String, String> cell) {
        return rows.stream()
                .map(row -> row.stream().map(cell).collect(Collectors.joining("", before, after)))
                .collect(Collectors.joining());
    }

    /** A Double, a Boolean, a LocalDateTime or a String. A time alone is on the day of the epoch. */
    private static Object typed(String text) {
        if (text.matches("-?\\d{1,11}(\\.\\d+)?")) {
            return Double.valueOf(text);
        }
        if (text.matches("(?i)true|false")) {
            return Boolean.valueOf(text);
        }
        boolean hasTime = TypedTime.isEvident(text);
        LocalTime time = LocalTime.ofSecondOfDay(
                hasTime ? TypedTime.of(text, false, Optional.empty()).time().millis() / 1000 : 0);
        return TypedDate.of(text)
                .monthFirst()
                .<Object>map(date -> date.atTime(time))
                .orElse(hasTime ? EPOCH.with(time) : text);
    }

    private static double serial(LocalDateTime time) {
        return Duration.between(EPOCH, time).toSeconds() / 86_400.0;
    }

    private static byte[] xlsx(List<List<String>> rows) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Sheet1");
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).size(); column++) {
                    Object value = typed(rows.get(row).get(column));
                    if (value instanceof LocalDateTime time) {
                        sheet.value(row, column, serial(time));
                        sheet.style(row, column).format("m/d/yy h:mm").set();
                    } else if (value instanceof Double number) {
                        sheet.value(row, column, number);
                    } else if (value instanceof Boolean flag) {
                        sheet.value(row, column, flag);
                    } else {
                        sheet.value(row, column, value.toString());
                    }
                }
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toByteArray();
    }

    private static void fill(HSSFWorkbook workbook, List<List<String>> rows) {
        HSSFSheet sheet = workbook.createSheet("Sheet1");
        HSSFCellStyle stamp = workbook.createCellStyle();
        stamp.setDataFormat((short) 22);
        for (int row = 0; row < rows.size(); row++) {
            HSSFRow cells = sheet.createRow(row);
            for (int column = 0; column < rows.get(row).size(); column++) {
                HSSFCell cell = cells.createCell(column);
                Object value = typed(rows.get(row).get(column));
                if (value instanceof LocalDateTime time) {
                    cell.setCellValue(serial(time));
                    cell.setCellStyle(stamp);
                } else if (value instanceof Double number) {
                    cell.setCellValue(number);
                } else if (value instanceof Boolean flag) {
                    cell.setCellValue(flag);
                } else {
                    cell.setCellValue(value.toString());
                }
            }
        }
    }

    static byte[] xls(Consumer<HSSFWorkbook> filling) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            filling.accept(workbook);
            workbook.write(out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toByteArray();
    }

    private static String strictCell(String text) {
        Object value = typed(text);
        if (value instanceof LocalDateTime time) {
            return "<c t='d'><v>" + (time.getYear() < 1900 ? time.toLocalTime() : time) + "</v></c>";
        }
        return value instanceof Double
                ? "<c><v>" + value + "</v></c>"
                : "<c t='inlineStr'><is><t>" + escaped(text) + "</t></is></c>";
    }

    private static String odsCell(String text) {
        Object value = typed(text);
        String type = value instanceof Double ? "'float' o:value='" + value + "'" : "'string'";
        if (value instanceof LocalDateTime time) {
            type = time.getYear() < 1900
                    ? "'time' o:time-value='" + Duration.between(EPOCH, time) + "'"
                    : "'date' o:date-value='" + time + "'";
        }
        return "<t:table-cell o:value-type=" + type + "><x:p>" + escaped(text) + "</x:p></t:table-cell>";
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }

    /** A Strict Open XML workbook with these rows, and this after them. */
    static byte[] strict(String rows, String after) {
        String namespaces = " xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'"
                + " xmlns:r='http://purl.oclc.org/ooxml/officeDocument/relationships'";
        return zip(Map.of(
                "[Content_Types].xml",
                "<Types/>",
                "xl/workbook.xml",
                "<workbook" + namespaces + "><sheets><sheet name='A' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='a.xml'/></Relationships>",
                "xl/a.xml",
                "<worksheet" + namespaces + "><sheetData>" + rows + "</sheetData>" + after + "</worksheet>"));
    }

    static byte[] ods(String rows) {
        return zip(Map.of("content.xml", """
                <o:document-content xmlns:o='urn:oasis:names:tc:opendocument:xmlns:office:1.0'
                  xmlns:t='urn:oasis:names:tc:opendocument:xmlns:table:1.0'
                  xmlns:s='urn:oasis:names:tc:opendocument:xmlns:style:1.0'
                  xmlns:x='urn:oasis:names:tc:opendocument:xmlns:text:1.0'>
                <s:style s:name='hidden'><s:table-properties t:display='false'/></s:style>
                <t:table t:name='Old' t:style-name='hidden'/><t:table t:name='A'>ROWS</t:table></o:document-content>
                """.replace("ROWS", rows)));
    }

    static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(utf8(part.getValue()));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return packed.toByteArray();
    }
}
