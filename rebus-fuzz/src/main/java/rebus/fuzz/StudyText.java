package rebus.fuzz;

import rebus.api.text.TextFiles;
import rebus.studies.design.Brief;
import rebus.studies.design.StudyFile;

/** Study files. */
public final class StudyText {
    private StudyText() {}

    public static void fuzzerTestOneInput(byte[] content) {
        Refusable.read(() -> StudyFile.read(new Brief("study", TextFiles.decode(content), "default", null, 2, null)));
        Refusable.read(
                () -> StudyFile.read(new Brief("study", TextFiles.decode(content), "default", null, null, null)));
    }
}
