package rebus.api.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
    private static final String TEXT = "id,name\n1,Søren 李\n2,Ольга 🚐\n";
    private static final Charset WESTERN = Charset.forName("windows-1252");

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsEachFormOfUnicodeWithAnyMarksAndLineEnds(String form) throws IOException {
        for (String marks : List.of("", "\uFEFF", "\uFEFF\uFEFF")) {
            for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                byte[] content = (marks + TEXT.replace("\n", lineEnd)).getBytes(Charset.forName(form));
                StringWriter streamed = new StringWriter();
                TextFiles.reader(content).transferTo(streamed);

                assertThat(TextFiles.decode(content)).isEqualTo(TEXT);
                assertThat(streamed).hasToString(TEXT.replace("\n", lineEnd));
            }
        }
    }

    @Test
    void aCodePageIsRefusedByLineUnlessItIsNamed() {
        byte[] content = "a\r\nb\r\nSøren".getBytes(WESTERN);

        assertThatThrownBy(() -> TextFiles.decode(content))
                .hasMessageStartingWith("line 3: the byte 0xF8 is not UTF-8");
        assertThat(TextFiles.unicodeOf(content)).isEmpty();
        assertThat(TextFiles.decode(content, WESTERN)).isEqualTo("a\nb\nSøren");
    }

    @Test
    void aMarkOverrulesTheNamedEncoding() {
        assertThat(TextFiles.decode("\uFEFFSøren".getBytes(UTF_8), WESTERN)).isEqualTo("Søren");
    }

    @Test
    void binaryContentIsRefused() {
        assertThatThrownBy(() -> TextFiles.decode(new byte[] {'P', 'K', 3, 4, 20, 0, 0, 0, 8, 0, 0, 0, 0, 1, 1, 1}))
                .hasMessageContaining("not a text file");
    }

    @Test
    void faultsNameTheFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "12345");

        assertThat(TextFiles.read(file, 5)).isEqualTo("12345");
        assertThatThrownBy(() -> TextFiles.read(file, 4))
                .hasMessageStartingWith(file + ": it is larger than the limit of 4 bytes");
        assertThatThrownBy(() -> TextFiles.read(folder, 4)).hasMessageStartingWith(folder + ": this is a folder");
        assertThatThrownBy(() -> TextFiles.read(folder.resolve("b.txt"), 4))
                .hasMessageContaining("b.txt: cannot be read: there is no such file");
    }
}
