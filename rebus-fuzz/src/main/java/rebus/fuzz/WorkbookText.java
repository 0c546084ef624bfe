package rebus.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipOutputStream;
import rebus.io.sheets.SheetImport;
import rebus.io.sheets.Upload;

/** The parts of a workbook, each as a line with its name and a line of XML. They are zipped here, so checksums hold. */
public final class WorkbookText {
    private static final Upload FLEET = Upload.of("fleet", Seeds.of("examples/sheets/vehicles.csv"));

    private WorkbookText() {}

    public static void fuzzerTestOneInput(byte[] content) throws IOException {
        List<String> lines = new String(content, UTF_8).lines().toList();
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(workbook)) {
            for (int line = 0; line + 1 < lines.size(); line += 2) {
                zip.putNextEntry(new ZipEntry(lines.get(line)));
                zip.write(lines.get(line + 1).getBytes(UTF_8));
            }
        } catch (ZipException repeatedName) {
            return;
        }
        SheetText.use(SheetImport.of(Upload.of("bookings", workbook.toByteArray()), FLEET));
    }
}
