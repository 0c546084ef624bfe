package rebus.core.search;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import rebus.core.Progress;
import rebus.core.Search;
import rebus.core.settings.Configuration;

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
        boolean paranoid) {
    /** So many steps, with other random numbers after those made so far. The deadline still ends them. */
    Effort inSteps(long steps, long made) {
        return new Effort(
                deadline,
                steps,
                threads,
                seed + made,
                listener,
                () -> cancelled.getAsBoolean() || System.nanoTime() - deadline >= 0,
                paranoid);
    }

    /** Of a search that began at a time of {@link System#nanoTime}. */
    public static Effort of(Search search, Configuration configuration, long beganNanos, boolean paranoid) {
        return new Effort(
                beganNanos + search.time().orElse(configuration.searchTime()).toNanos(),
                search.iterations().orElse(-1),
                search.threads(),
                search.seed(),
                search.listener(),
                search::isCancelled,
                paranoid);
    }
}
