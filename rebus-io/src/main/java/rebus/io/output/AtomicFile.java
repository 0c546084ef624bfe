package rebus.io.output;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import rebus.api.BadInputException;
import rebus.api.text.TextFiles;

/**
 * Writes beside a file and then takes its place, so that readers see the old content or the new and never a part.
 * A symbolic link stays a link, and a file keeps its permissions. Devices and pipes are written to directly.
 */
public final class AtomicFile {
    private static final int MOST_LINKS = 40;
    private static final Set<String> STANDARD_OUTPUT = Set.of("-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1");

    private AtomicFile() {}

    /** What is written. */
    @FunctionalInterface
    public interface Content {
        /** Writes all of it, and leaves the stream open. */
        void writeTo(OutputStream out) throws IOException;
    }

    /** Whether the name stands for standard output, which then has no room for a summary. */
    public static boolean isStandardOutput(Path file) {
        return STANDARD_OUTPUT.contains(file.toString());
    }

    /** Writes bytes; see {@link #write(Path, Content)}. */
    public static void write(Path file, byte[] content) {
        write(file, out -> out.write(content));
    }

    /**
     * Writes a file, making its folder if need be.
     *
     * @throws BadInputException if it cannot be written
     */
    public static void write(Path file, Content content) {
        try {
            if (isStandardOutput(file)) {
                // Opening it by name would start again at the top of a file that the shell redirected to.
                System.out.flush();
                pour(content, new FileOutputStream(FileDescriptor.out));
            } else if (isDevice(file)) {
                try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
                    pour(content, out);
                }
            } else {
                replace(writableTarget(file), content);
            }
        } catch (IOException failure) {
            throw unwritable(file, failure);
        }
    }

    /**
     * Finds out before a long run whether its result could be written. It changes nothing.
     *
     * @throws BadInputException if it could not
     */
    public static void requireWritable(Path file) {
        try {
            if (!isStandardOutput(file) && !isDevice(file)) {
                writableTarget(file);
            }
        } catch (IOException failure) {
            throw unwritable(file, failure);
        }
    }

    private static boolean isDevice(Path file) {
        boolean descriptor = file.startsWith("/dev/fd") || file.toString().equals("/dev/stderr");
        return descriptor || (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file));
    }

    private static Path writableTarget(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(null, null, "its symbolic links form a loop; name another file");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        if (Files.isDirectory(target)) {
            throw new FileSystemException(null, null, "it is a folder; name a file");
        }
        Path folder = folderOf(target);
        while (!Files.exists(folder)) {
            folder = folderOf(folder);
        }
        if (!Files.isDirectory(folder)) {
            throw new FileSystemException(null, null, folder + " is not a folder; name another");
        }
        if (!Files.isWritable(folder) || (Files.exists(target) && !Files.isWritable(target))) {
            throw new AccessDeniedException(target.toString());
        }
        return target;
    }

    private static Path folderOf(Path path) {
        return Objects.requireNonNull(path.getParent());
    }

    private static void replace(Path target, Content content) throws IOException {
        if (!Files.isDirectory(folderOf(target))) {
            Files.createDirectories(folderOf(target));
        }
        Path draft = target.resolveSibling(
                ".rebus-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                copyPermissions(target, draft);
                pour(content, Channels.newOutputStream(channel));
                channel.force(true);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        PosixFileAttributeView copy = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (copy == null || !Files.exists(from)) {
            return;
        }
        PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
        try {
            copy.setPermissions(old.permissions());
            copy.setGroup(old.group());
            copy.setOwner(old.owner());
        } catch (FileSystemException notAllowed) {
            // Only root may give a file away, and some file systems have no owners or modes at all.
        }
    }

    private static void pour(Content content, OutputStream out) throws IOException {
        BufferedOutputStream buffered = new BufferedOutputStream(out, 1 << 16);
        content.writeTo(buffered);
        buffered.flush();
    }

    private static BadInputException unwritable(Path file, IOException failure) {
        return new BadInputException("", "cannot be written: " + TextFiles.cause(failure)).in(file.toString());
    }
}
