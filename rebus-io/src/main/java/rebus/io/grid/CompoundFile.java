package rebus.io.grid;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import java.util.Optional;

/**
 * The container of old Office files: streams stored as chains of sectors. Damage shows as an unchecked exception, and no
 * chain is followed for more bytes than the file has.
 */
final class CompoundFile {
    private static final int TABLE_SECTORS_IN_HEADER = 109;
    private static final int ENTRY_BYTES = 128;
    private static final int SMALL_SECTOR_BYTES = 64;
    private static final int LARGE_STREAM_BYTES = 4096;

    private final ByteBuffer file;
    private final int sectorBytes;
    private final ByteBuffer nextSectors;
    private final ByteBuffer directory;

    CompoundFile(byte[] content) {
        file = littleEndian(content);
        sectorBytes = file.getShort(30) == 12 ? 4096 : 512;
        nextSectors = allocationTable();
        directory = chain(file.getInt(48));
    }

    static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The header lists the table's first sectors. Further lists each end with the place of the next. */
    private ByteBuffer allocationTable() {
        ByteArrayOutputStream table = new ByteArrayOutputStream();
        int list = 76;
        int left = TABLE_SECTORS_IN_HEADER;
        int nextList = file.getInt(68);
        for (int count = Math.min(file.getInt(44), file.limit() / sectorBytes); count > 0; count--, left--) {
            if (left == 0) {
                list = Math.multiplyExact(nextList + 1, sectorBytes);
                left = sectorBytes / Integer.BYTES - 1;
                nextList = file.getInt(list + left * Integer.BYTES);
            }
            table.writeBytes(slice(file, Math.multiplyExact(file.getInt(list) + 1, sectorBytes), sectorBytes));
            list += Integer.BYTES;
        }
        return littleEndian(table.toByteArray());
    }

    /** The stream of a name at the top level. An embedded document has streams of the same names further down. */
    Optional<byte[]> stream(String name) {
        int[] open = new int[directory.limit() / ENTRY_BYTES + 2];
        int size = 0;
        open[size++] = directory.getInt(76);
        for (int steps = 0; size > 0 && steps < 3 * open.length; steps++) {
            int entry = Math.multiplyExact(open[--size], ENTRY_BYTES);
            if (entry >= 0) {
                int nameBytes = Math.max(0, directory.getShort(entry + 64) - 2);
                if (new String(slice(directory, entry, nameBytes), UTF_16LE).equalsIgnoreCase(name)) {
                    return Optional.of(content(directory.getInt(entry + 116), directory.getInt(entry + 120)));
                }
                open[size++] = directory.getInt(entry + 68);
                open[size++] = directory.getInt(entry + 72);
            }
        }
        return Optional.empty();
    }

    private byte[] content(int first, int length) {
        ByteBuffer whole = length >= LARGE_STREAM_BYTES
                ? chain(first)
                : chain(chain(directory.getInt(116)), 0, SMALL_SECTOR_BYTES, chain(file.getInt(60)), first);
        return slice(whole, 0, length);
    }

    private static byte[] slice(ByteBuffer whole, int start, int length) {
        Objects.checkFromIndexSize(start, length, whole.limit());
        byte[] bytes = new byte[length];
        whole.get(start, bytes);
        return bytes;
    }

    private ByteBuffer chain(int first) {
        return chain(file, sectorBytes, sectorBytes, nextSectors, first);
    }

    private static ByteBuffer chain(ByteBuffer sectors, int offset, int size, ByteBuffer next, int first) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int sector = first; sector >= 0; sector = next.getInt(Math.multiplyExact(sector, Integer.BYTES))) {
            int start = offset + Math.multiplyExact(sector, size);
            if (start >= sectors.limit() || bytes.size() > sectors.limit()) {
                throw new IllegalArgumentException("the chain leaves the file, or runs in a circle");
            }
            bytes.writeBytes(slice(sectors, start, Math.min(size, sectors.limit() - start)));
        }
        return littleEndian(bytes.toByteArray());
    }
}
