package rebus.io.grid;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import rebus.api.BadInputException;
import rebus.api.text.TextFiles;

/**
 * Unpacks a workbook once without keeping it, since the sizes that an archive states can be false. It also refuses
 * what the workbook reader would spend minutes or all memory on before we see a row: an endless number or text, and a
 * column far past the last.
 */
final class ArchiveLimits {
    private static final int MOST_MEGABYTES = 100;
    private static final int MOST_DIGITS = 1000;
    private static final int MOST_COLUMN_LETTERS = 3;

    /** Of the longest cell, if each character is written as an entity. */
    private static final int MOST_BYTES_BETWEEN_TAGS = 10 * GridBuilder.LONGEST_CELL;

    /** What stands before the quote that opens a cell's column. */
    private static final int REFERENCE = ' ' << 16 | 'r' << 8 | '=';

    private long unpacked;
    private int sinceTag;
    private int lastFour;
    private int digits;

    /** Those read so far of a cell's column; negative elsewhere. */
    private int letters = -1;

    private ArchiveLimits() {}

    static void require(ZipFile archive) throws IOException {
        ArchiveLimits limits = new ArchiveLimits();
        byte[] buffer = new byte[1 << 16];
        for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
            try (InputStream in = archive.getInputStream(entry)) {
                for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                    limits.count(read);
                    if (entry.getName().endsWith(".xml")) {
                        limits.scan(buffer, read);
                    }
                }
            }
        }
    }

    private void count(int bytes) {
        unpacked += bytes;
        if (unpacked > (long) MOST_MEGABYTES * TextFiles.MEGABYTE) {
            throw refusal("unpacks to more than the limit of " + MOST_MEGABYTES + " MB");
        }
    }

    private void scan(byte[] buffer, int length) {
        for (int index = 0; index < length; index++) {
            int next = buffer[index] & 0xFF;
            digits = next >= '0' && next <= '9' ? digits + 1 : 0;
            letters = letters >= 0 && (next | 0x20) >= 'a' && (next | 0x20) <= 'z' ? letters + 1 : -1;
            lastFour = lastFour << 8 | next;
            if (lastFour >>> 8 == REFERENCE) {
                letters = 0;
            }
            sinceTag = next == '<' ? 0 : sinceTag + (next > ' ' ? 1 : 0);
            refuseExcess();
        }
    }

    private void refuseExcess() {
        if (digits > MOST_DIGITS) {
            throw refusal("has a number of over " + MOST_DIGITS + " digits");
        }
        if (letters > MOST_COLUMN_LETTERS) {
            throw refusal("has a cell beyond the last column");
        }
        if (sinceTag > MOST_BYTES_BETWEEN_TAGS) {
            throw refusal("has a cell of over " + GridBuilder.LONGEST_CELL + " characters");
        }
    }

    private static BadInputException refusal(String excess) {
        return new BadInputException("", "the workbook " + excess + "; copy the day's rows to a new one");
    }
}
