package rebus.io.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import rebus.io.Samples;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailureLeavesTheOldFileWholeAndNothingBesideIt() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.json"), "old");

        assertThat(Samples.faults(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[1 << 20]);
                    throw new IOException("No space left on device");
                })))
                .containsExactly(file + ": cannot be written: No space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("plan.json");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkStaysALinkAndAFileKeepsItsMode() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.json"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("latest.json"), file.getFileName());

        AtomicFile.write(link, Samples.utf8("new"));

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void makesFoldersOnlyWhenItWrites() {
        Path file = folder.resolve("a/b/plan.json");

        AtomicFile.requireWritable(file);
        assertThat(folder).isEmptyDirectory();
        AtomicFile.write(file, Samples.utf8("new"));

        assertThat(file).hasContent("new");
        assertThat(Samples.faults(() -> AtomicFile.requireWritable(file.resolve("c")))
                        .get(0))
                .contains("is not a folder");
        assertThat(Samples.faults(() -> AtomicFile.requireWritable(folder)).get(0))
                .contains("it is a folder");
    }
}
