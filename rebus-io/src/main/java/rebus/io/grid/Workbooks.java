package rebus.io.grid;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;
import rebus.io.memory.Allowance;

/** Reads the visible worksheets of an XLSX file. A formula counts as the value that was saved with it. */
final class Workbooks {

    private Workbooks() {}

    static List<Grid> read(byte[] content) {
        try {
            Allowance memory = new Allowance();
            ArchiveLimits.require(content, memory);
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(content), new ReadingOptions(true, true))) {
                return grids(workbook, new GridBuilder(memory));
            }
        } catch (BadInputException refused) {
            throw refused;
        } catch (IOException | RuntimeException damaged) {
            // The library meets a damaged part with whatever unchecked exception its parsing runs into.
            throw new BadInputException(
                    "",
                    "this is not an XLSX workbook, or it is damaged, or has the dates of Strict Open XML;"
                            + " open it and save it again as an ordinary .xlsx, or as CSV");
        }
    }

    private static List<Grid> grids(ReadableWorkbook workbook, GridBuilder grid) throws IOException {
        List<Grid> grids = new ArrayList<>();

        NumberFormats formats = new NumberFormats(workbook.isDate1904());
        for (Sheet sheet : workbook.getSheets().toList()) {
            if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                try (Stream<Row> rows = sheet.openStream()) {
                    rows.forEach(row -> grid.add(
                            row.getRowNum(),
                            row.stream().map(cell -> cell(cell, formats)).toList()));
                }
                grids.add(grid.finish(sheet.getName()));
            }
        }
        return grids;
    }

    private static Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell cell, NumberFormats formats) {
        if (cell == null) {
            return Cell.BLANK;
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return formats.cell(
                    number,
                    Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                    Objects.requireNonNullElse(cell.getDataFormatString(), ""));
        }
        if (cell.getType() == CellType.ERROR) {
            return GridBuilder.text(Objects.requireNonNullElse(cell.getRawValue(), "#VALUE!"));
        }
        if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
            return GridBuilder.text("#CALC!");
        }
        return GridBuilder.text(cell.getText().replace("_x000D_", "").replace("\r\n", "\n"));
    }
}
