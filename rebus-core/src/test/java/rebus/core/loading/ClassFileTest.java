package rebus.core.loading;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClassFileTest {
    /** A pool that is cut short, one that points outside itself, and one with a text that is not UTF-8. */
    @ParameterizedTest
    @ValueSource(strings = {"000207", "0002070009", "0002010001ff"})
    void aDamagedFileIsCalledSo(String pool) {
        byte[] file = HexFormat.of().parseHex("cafebabe0000003d" + pool);
        assertThatThrownBy(() -> ClassFile.read(new ByteArrayInputStream(file)))
                .isInstanceOf(LoadingFault.class)
                .hasMessageContaining("damaged");
    }
}
