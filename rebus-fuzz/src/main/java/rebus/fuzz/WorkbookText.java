package rebus.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipOutputStream;

/** The parts of a workbook, each as a line with its name and a line of XML. They are zipped here, so checksums hold. */
public final class WorkbookText {

    private WorkbookText() {}

    public static void fuzzerTestOneInput(byte[] content) throws IOException {
        List<String> lines = new String(content, UTF_8).lines().toList();
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(workbook)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (int line = 0; line + 1 < lines.size(); line += 2) {
                zip.putNextEntry(new ZipEntry(lines.get(line)));
                zip.write(lines.get(line + 1).getBytes(UTF_8));
            }
        } catch (ZipException repeatedName) {
            return;
        }
        CsvText.fuzzerTestOneInput(workbook.toByteArray());
    }
}
