package rebus.io.grid;

import java.nio.ByteBuffer;

/** The records of an Excel 97-2003 workbook, read forwards. One that is too long goes on in records of its own kind. */
final class XlsRecords {
    private static final int CONTINUE = 0x3C;
    private static final int HEAD_BYTES = 4;

    private final ByteBuffer stream;
    private int start;
    private int end;

    XlsRecords(byte[] workbook) {
        stream = CompoundFile.littleEndian(workbook);
    }

    /** Whether there is another record. Some writers pad the stream with zeros. */
    boolean hasNext() {
        return end + HEAD_BYTES <= stream.limit();
    }

    /** Moves to the next record, and gives its type. */
    int next() {
        start = end;
        int type = stream.position(start).getShort() & 0xFFFF;
        end = start + HEAD_BYTES + (stream.getShort() & 0xFFFF);
        return type;
    }

    /** Where the record starts, which is how the list of worksheets points to each. */
    int start() {
        return start;
    }

    int remaining() {
        return end - stream.position();
    }

    /** Whether bytes are left, in this record or in one that continues it. */
    boolean hasMore() {
        return remaining() > 0 || (hasNext() && stream.getShort(end) == CONTINUE);
    }

    /** A whole number of so many bytes, without a sign unless it has all eight. */
    long number(int bytes) {
        long number = 0;
        for (int index = 0; index < bytes; index++) {
            continueIfAtEnd();
            number |= (stream.get() & 0xFFL) << (8 * index);
        }
        return number;
    }

    int word() {
        return (int) number(2);
    }

    /** A text after its length. At each break between records it says anew whether a character has one byte or two. */
    String text(int length) {
        long flags = number(1);
        long extra = (flags & 8) == 0 ? 0 : 4L * word();
        extra += (flags & 4) == 0 ? 0 : number(4);
        StringBuilder text = new StringBuilder();
        while (text.length() < length) {
            if (remaining() <= 0) {
                flags = number(1);
            }
            text.append((char) number((flags & 1) == 0 ? 1 : 2));
        }
        for (; extra > 0; extra--) {
            number(1);
        }
        return text.toString();
    }

    private void continueIfAtEnd() {
        while (remaining() <= 0) {
            if (next() != CONTINUE) {
                throw new IllegalArgumentException("a record is cut short");
            }
        }
    }
}
