package rebus.server.monitoring;

import com.google.common.base.Throwables;
import java.util.Arrays;

/** Failures for the log. Their messages may quote a rider's name or address, so only types and frames are kept. */
public final class Traces {
    private static final int FRAMES = 15;

    private Traces() {}

    /** The type of a failure and of each cause, with where it arose. */
    public static String of(Throwable failure) {
        StringBuilder trace = new StringBuilder();
        for (Throwable link : Throwables.getCausalChain(failure)) {
            trace.append(trace.isEmpty() ? "" : "\nCaused by ")
                    .append(link.getClass().getName());
            Arrays.stream(link.getStackTrace())
                    .limit(FRAMES)
                    .forEach(frame -> trace.append("\n    at ").append(frame));
        }
        return trace.toString();
    }
}
