package rebus.io.memory;

import rebus.api.BadInputException;
import rebus.api.text.TextFiles;

/**
 * The memory that the reading of one file may take. Readers count what they keep by rough sizes, because a heap that is
 * nearly full is collected for minutes before Java gives up.
 */
public final class Allowance {
    private final long heap = Runtime.getRuntime().maxMemory();

    /** What lives long must fit in the old generation. */
    private long left = heap / 3 * 2;

    /** Counts so many more bytes, and refuses the file as bad input if there is no room for them. */
    public void take(long bytes) {
        left -= bytes;
        if (left < 0) {
            long gigabytes = 1 + 2 * (heap - left) / (1 << 30);
            throw new BadInputException(
                    "",
                    "it is too large to read in " + heap / TextFiles.MEGABYTE
                            + " MB of memory; split it, or give more, as in JAVA_OPTS=-Xmx" + gigabytes + "g");
        }
    }
}
