package rebus.fuzz;

import rebus.io.PlanFile;

/** Plan files, byte by byte. */
public final class PlanText {
    private PlanText() {}

    public static void fuzzerTestOneInput(byte[] content) {
        Refusable.read(() -> PlanFile.read(content, "plan")).ifPresent(RoundTrip::written);
    }
}
