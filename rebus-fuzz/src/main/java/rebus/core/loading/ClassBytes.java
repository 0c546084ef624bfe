package rebus.core.loading;

import java.io.ByteArrayInputStream;
import java.io.IOException;

/** The fuzz target for class files. It stands in their reader's package to reach it, and runs none of them. */
public final class ClassBytes {
    private ClassBytes() {}

    public static void fuzzerTestOneInput(byte[] content) throws IOException {
        try {
            ClassFile.read(new ByteArrayInputStream(content));
        } catch (LoadingFault refused) {
            // A damaged file may be refused, in words.
        }
    }
}
