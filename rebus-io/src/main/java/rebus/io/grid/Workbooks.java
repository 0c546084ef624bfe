package rebus.io.grid;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import rebus.api.BadInputException;
import rebus.io.memory.Allowance;

/** A ZIP archive that may be a workbook: it tells XLSX from ODS, and gives their readers the parts. */
final class Workbooks {
    private final ZipFile archive;
    private final Map<String, ZipArchiveEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private Workbooks(ZipFile archive) {
        this.archive = archive;
        Collections.list(archive.getEntries())
                .forEach(entry -> entries.put(entry.getName().replace('\\', '/').replaceFirst("^/", ""), entry));
    }

    /** The visible worksheets. A formula counts as the value that was saved with it. */
    static List<Grid> read(byte[] content) {
        try (ZipFile archive = ZipFile.builder().setByteArray(content).get()) {
            Allowance memory = new Allowance();
            ArchiveLimits.require(archive);
            Workbooks parts = new Workbooks(archive);
            OtherFormats.refuseArchive(parts.entries.keySet());
            return parts.has(OdsWorkbook.CONTENT)
                    ? new OdsWorkbook(new GridBuilder(memory)).read(parts)
                    : new XlsxWorkbook(parts, memory).read();
        } catch (BadInputException refused) {
            throw refused;
        } catch (IOException | XMLStreamException | RuntimeException damaged) {
            // A damaged part shows as whatever unchecked exception the parsing of its numbers and dates runs into.
            throw new BadInputException(
                    "",
                    "this workbook is damaged, or has a password; open it and save it again as .xlsx without one, or as CSV");
        }
    }

    boolean has(String name) {
        return entries.containsKey(name);
    }

    /** Each part is read once, so that the limit on the whole bounds the work. */
    XmlPart open(String name) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = entries.remove(name);
        if (entry == null) {
            throw new FileNotFoundException(name);
        }
        return new XmlPart(archive.getInputStream(entry));
    }
}
