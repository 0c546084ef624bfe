package rebus.api.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import rebus.api.BadInputException;

/**
 * Reads a user's text file, however it was saved: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and with
 * any line ends. Nothing is ever replaced by a question mark: what cannot be decoded is bad input, placed by its line.
 */
public final class TextFiles {
    /** The unit in which limits are stated. */
    public static final int MEGABYTE = 1 << 20;

    private TextFiles() {}

    /** The text of a file of at most so many bytes, as {@link #decode(byte[])} gives it. Faults name the file. */
    public static String read(Path file, int mostBytes) {
        try {
            return decode(bytes(file, mostBytes));
        } catch (BadInputException unreadable) {
            throw unreadable.in(file.toString());
        }
    }

    /** The content of a file or pipe of at most so many bytes. Faults name the file. */
    public static byte[] bytes(Path file, int mostBytes) {
        try {
            if (Files.isDirectory(file)) {
                throw new BadInputException("", "this is a folder; name a file");
            }
            if (Files.isRegularFile(file)) {
                requireWithin(Files.size(file), mostBytes);
                return Files.readAllBytes(file);
            }
            try (InputStream in = Files.newInputStream(file)) {
                byte[] content = in.readNBytes(mostBytes + 1);
                requireWithin(content.length, mostBytes);
                return content;
            }
        } catch (IOException failure) {
            throw new BadInputException("", "cannot be read: " + cause(failure)).in(file.toString());
        } catch (BadInputException refused) {
            throw refused.in(file.toString());
        }
    }

    /** Refuses content that is larger than its limit. */
    public static void requireWithin(long bytes, int mostBytes) {
        if (bytes > mostBytes) {
            String limit = mostBytes % MEGABYTE == 0 ? mostBytes / MEGABYTE + " MB" : mostBytes + " bytes";
            throw new BadInputException(
                    "", "it is larger than the limit of " + limit + "; check that it is the right file, or split it");
        }
    }

    /** Why reading or writing a file failed, and what to try. */
    public static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder; check the name";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission is denied; check its owner and mode, and close programs that hold it";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? failure.getClass().getSimpleName() : reason;
    }

    /** The form of Unicode that the content is in; empty if it is in a code page, or is not text. */
    public static Optional<Charset> unicodeOf(byte[] content) {
        Charset encoding = Encodings.marked(content).orElse(Encodings.DEFAULT);
        return Encodings.firstFault(content, encoding).isEmpty() ? Optional.of(encoding) : Optional.empty();
    }

    /** Unicode content as text, without a byte-order mark and with each line ended by {@code \n}. */
    public static String decode(byte[] content) {
        return decode(content, Encodings.DEFAULT);
    }

    /** The same for content in a named encoding. A byte-order mark overrules the name. */
    public static String decode(byte[] content, Charset named) {
        String text = new String(content, checked(content, named));
        int start = 0;
        while (start < text.length() && text.charAt(start) == Encodings.MARK) {
            start++;
        }
        return text.substring(start).replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Unicode content too large to hold twice, without a byte-order mark. Line ends are left as they are. */
    public static Reader reader(byte[] content) {
        Charset encoding = checked(content, Encodings.DEFAULT);
        int start = Encodings.lengthOfMarks(content, encoding);
        return new InputStreamReader(new ByteArrayInputStream(content, start, content.length - start), encoding);
    }

    /** The encoding with a name such as {@code windows-1252}. */
    public static Charset encoding(String name) {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException unknown) {
            throw new BadInputException(
                    "", "\"" + name + "\" is not an encoding; try utf-8, windows-1252, windows-1250 or windows-1251");
        }
    }

    private static Charset checked(byte[] content, Charset named) {
        Charset encoding = Encodings.marked(content).orElse(named);
        Encodings.firstFault(content, encoding).ifPresent(fault -> {
            throw new BadInputException(fault.place(), fault.message());
        });
        return encoding;
    }
}
