package rebus.fuzz;

import rebus.io.DayFile;

/** Day files, Cordeau files and Li and Lim files, byte by byte. */
public final class DayText {
    private DayText() {}

    public static void fuzzerTestOneInput(byte[] content) {
        Refusable.read(() -> DayFile.read(content, "day")).ifPresent(file -> RoundTrip.written(file.day()));
    }
}
