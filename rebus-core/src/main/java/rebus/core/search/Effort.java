package rebus.core.search;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import rebus.core.Progress;

/**
 * The bounds of one search.
 *
 * @param deadline when to stop, by {@link System#nanoTime}
 * @param iterations the steps to make instead, over all threads; negative to go by the deadline
 */
public record Effort(
        long deadline,
        long iterations,
        int threads,
        long seed,
        Consumer<Progress> listener,
        BooleanSupplier cancelled,
        boolean paranoid) {}
