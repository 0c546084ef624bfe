package rebus.api.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import rebus.api.Fault;

/** Tells the forms of Unicode apart, and finds where content is not in the encoding that it should be in. */
final class Encodings {
    static final Charset DEFAULT = StandardCharsets.UTF_8;
    static final char MARK = '\uFEFF';

    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");

    /** The mark of UTF-32LE starts with that of UTF-16LE, so it is tried first. */
    private static final List<Charset> FORMS =
            List.of(UTF_32LE, UTF_32BE, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE, DEFAULT);

    private static final int SAMPLE_BYTES = 4096;

    private Encodings() {}

    /** The form that a byte-order mark names, or that the zero bytes of wide characters give away. */
    static Optional<Charset> marked(byte[] content) {
        return FORMS.stream()
                .filter(form -> lengthOfMarks(content, form) > 0)
                .findFirst()
                .or(() -> byZeros(content));
    }

    /** Tools that prepend a mark do not always look for one first, so there may be several. */
    static int lengthOfMarks(byte[] content, Charset form) {
        byte[] mark = String.valueOf(MARK).getBytes(form);
        int length = 0;
        while (length + mark.length <= content.length
                && Arrays.equals(content, length, length + mark.length, mark, 0, mark.length)) {
            length += mark.length;
        }
        return length;
    }

    private static Optional<Charset> byZeros(byte[] content) {
        int groups = Math.min(content.length, SAMPLE_BYTES) / 4;
        int[] zeros = new int[4];
        for (int index = 0; index < 4 * groups; index++) {
            zeros[index % 4] += content[index] == 0 ? 1 : 0;
        }
        int even = zeros[0] + zeros[2];
        int odd = zeros[1] + zeros[3];
        // Digits and punctuation alone make up more than an eighth of any file that is read here.
        if (groups == 0 || 4 * (even + odd) < groups) {
            return Optional.empty();
        }
        if (zeros[3] == groups && 2 * zeros[2] > groups) {
            return Optional.of(UTF_32LE);
        }
        if (zeros[0] == groups && 2 * zeros[1] > groups) {
            return Optional.of(UTF_32BE);
        }
        if (odd > 8 * even) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return even > 8 * odd ? Optional.of(StandardCharsets.UTF_16BE) : Optional.empty();
    }

    static Optional<Fault> firstFault(byte[] content, Charset encoding) {
        CharsetDecoder decoder = encoding.newDecoder();
        ByteBuffer bytes = ByteBuffer.wrap(content);
        CharBuffer chars = CharBuffer.allocate(8192);
        int line = 1;
        char previous = ' ';
        CoderResult result;
        do {
            result = decoder.decode(bytes, chars.clear(), true);
            for (int index = 0; index < chars.position(); index++) {
                char next = chars.get(index);
                if (next == 0) {
                    return Optional.of(Fault.at("", "this is not a text file; check that it is the right one"));
                }
                line += next == '\r' || (next == '\n' && previous != '\r') ? 1 : 0;
                previous = next;
            }
        } while (result.isOverflow());
        if (!result.isError()) {
            return Optional.empty();
        }
        String found = HexFormat.of().withUpperCase().toHexDigits(content[bytes.position()]);
        return Optional.of(Fault.at(
                "line " + line,
                "the byte 0x" + found + " is not " + encoding.name()
                        + ", so the file is in another encoding, such as a Windows code page; save it as UTF-8"));
    }
}
