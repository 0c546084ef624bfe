package rebus.io.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.io.Samples.faults;
import static rebus.io.Samples.utf8;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbooksTest {
    private static List<String> rows(byte[] content) {
        List<Grid> grids = Grid.read(content, null, List::size, note -> {});
        assertThat(grids).hasSize(1);
        return grids.get(0).lines().stream()
                .map(line -> line.number() + ":" + String.join("|", line.texts()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <c t='d'><v>2027-05-12T08:15:00.000Z</v></c>                       | 2027-05-12 08:15:00
            <c t='d'><v>08:14:59.99999997</v></c>                              | 08:15:00
            <c t='d'><v>1899-12-30T08:15:00</v></c>                            | 08:15:00
            <c t='d'><v>PT25H10M</v></c>                                       | 25:10:00
            <c t='str'><f>A</f><v></v></c><c><v>1</v></c>                      | "|1"
            <c><f>A</f><v/></c>                                                | #CALC!
            <c t='e'><v>#REF!</v></c>                                          | #REF!
            <c t='str'><v>a_x0009_b _x005F_x0041_</v></c>                      | a\tb _x0041_
            <c t='inlineStr'><is><r><t>A</t></r><r><t>b</t></r><rPh><t>x</t></rPh></is></c> | Ab
            """)
    void readsTheCellsOfOpenXml(String cells, String text) {
        assertThat(rows(SavedAs.strict("<row>" + cells + "</row>", ""))).containsExactly("1:" + text);
    }

    @Test
    void aMergedCellHoldsForItsRowsAndMakesNoNewOnes() {
        String cells = "<row><c><v>1</v></c><c><v>2</v></c></row><row><c r='C2'><v>3</v></c></row>";

        assertThat(rows(SavedAs.strict(
                        cells, "<mergeCells><mergeCell ref='A1:A9'/><mergeCell ref='B1:C1'/></mergeCells>")))
                .containsExactly("1:1|2", "2:1||3");
    }

    @Test
    void readsOpenDocument() {
        byte[] content = SavedAs.ods("""
                <t:table-row>
                <t:table-cell t:number-rows-spanned='3'><o:annotation><x:p>aside</x:p></o:annotation>
                  <x:p>a<x:s x:c='2'/><x:span>b</x:span></x:p><x:p>c</x:p></t:table-cell>
                <t:table-cell o:value-type='float' o:value='7' t:number-columns-repeated='2'><x:p>007</x:p></t:table-cell>
                <t:table-cell t:number-columns-repeated='16000'/></t:table-row>
                <t:table-row t:number-rows-repeated='2'><t:covered-table-cell/>
                <t:table-cell o:value-type='time' o:time-value='PT08H05M00S'><x:p>8 AM</x:p></t:table-cell></t:table-row>
                <t:table-row t:number-rows-repeated='1048000'><t:table-cell/></t:table-row>
                """);

        assertThat(rows(content)).containsExactly("1:a  b\nc|007|007", "2:a  b\nc|08:05:00", "3:a  b\nc|08:05:00");
    }

    @Test
    void readsAnOldWorkbook() {
        byte[] content = SavedAs.xls(workbook -> {
            workbook.createSheet("Old").createRow(0).createCell(0).setCellValue("hidden");
            HSSFSheet sheet = workbook.createSheet("A");
            workbook.setActiveSheet(1);
            workbook.setSheetHidden(0, true);
            HSSFRow row = sheet.createRow(0);
            row.createCell(0).setCellValue("Zoë Ольга");
            row.createCell(1).setCellFormula("\"a\"&\"b\"");
            row.createCell(2).setCellFormula("1/0");
            row.createCell(3).setCellFormula("\"\"");
            row.createCell(4).setCellFormula("1=1");
            sheet.createRow(1).createCell(1).setCellValue(-85.25);
            sheet.addMergedRegion(new CellRangeAddress(0, 1, 0, 0));
            workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
        });

        assertThat(rows(content)).containsExactly("1:Zoë Ольга|ab|#DIV/0!||TRUE", "2:Zoë Ольга|-85.25");
    }

    @Test
    void textsOfAnOldWorkbookMayBreakAnywhereBetweenItsRecords() {
        Random random = new Random(1);
        List<String> texts = IntStream.range(0, 400)
                .mapToObj(index -> index + (random.nextBoolean() ? "é" : "я").repeat(random.nextInt(600)))
                .toList();
        byte[] content = SavedAs.xls(workbook -> {
            HSSFSheet sheet = workbook.createSheet("A");
            texts.forEach(text -> sheet.createRow(sheet.getPhysicalNumberOfRows())
                    .createCell(0)
                    .setCellValue(text));
        });

        assertThat(rows(content))
                .map(row -> row.substring(row.indexOf(':') + 1))
                .isEqualTo(texts);
        assertThat(faults(() -> rows(Arrays.copyOf(content, content.length / 2)))
                        .get(0))
                .contains("damaged");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <html><body><table>                  | web page
            \uFEFF <TABLE border=1><tr>          | web page
            <?xml version="1.0"?><Workbook>      | Excel 2003 XML
            %PDF-1.7                             | PDF
            """)
    void namesTheTrueFormat(String content, String name) {
        assertThat(faults(() -> rows(utf8(content))).get(0)).contains(name, ".xlsx or CSV");
    }

    @Test
    void namesTheTrueFormatOfAnArchive() {
        assertThat(faults(() -> rows(SavedAs.zip(Map.of("xl/workbook.bin", ""))))
                        .get(0))
                .contains(".xlsb");
        assertThat(faults(() -> rows(SavedAs.zip(Map.of("trips.csv", "")))).get(0))
                .contains("unpack it");
    }

    @Test
    void aWorkbookCannotRepeatItselfPastTheLimits() {
        String cell = "<t:table-cell t:number-columns-repeated='999'><x:p>a</x:p></t:table-cell>";

        assertThat(faults(() -> rows(SavedAs.ods("<t:table-row>" + cell + cell + "</t:table-row>")))
                        .get(0))
                .contains("1000 columns");
        assertThat(faults(() -> rows(SavedAs.ods("<t:table-row t:number-rows-repeated='999999'>"
                                + cell.replace("999", "1") + "</t:table-row>")))
                        .get(0))
                .contains("200000 rows");
    }
}
