package rebus.core;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;
import rebus.api.PluginException;
import rebus.core.binding.Probe;
import rebus.core.binding.Witness;

/** How hard to look for a better plan than insertion gives, and who watches. It is immutable: each method gives a changed copy. */
public final class Search {
    private static final int MOST_THREADS = 256;
    private static final Duration LONGEST = Duration.ofDays(365);

    private @Nullable Duration time;
    private long iterations = -1;
    private int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    private long seed = 1;
    private Consumer<Progress> listener = progress -> {};
    private BooleanSupplier cancelled = () -> false;
    private boolean paranoid;
    private @Nullable Profile profile;

    private Search() {}

    /** For as long as {@link Planner#searchTime(rebus.api.day.Day)} says, on all cores, with a fixed seed. */
    public static Search standard() {
        return new Search();
    }

    /** Insertion alone. */
    public static Search none() {
        return standard().time(Duration.ZERO);
    }

    /** Improves for this long, counted from the start of planning. */
    public Search time(Duration time) {
        if (time.isNegative() || time.compareTo(LONGEST) > 0) {
            throw new BadInputException("time", time + " is out of range; give 0 to a year");
        }
        return changed(copy -> {
            copy.time = time;
            copy.iterations = -1;
        });
    }

    /** The time given; empty to go by the setting {@code search.time}. Either counts only without {@link #iterations()}. */
    public Optional<Duration> time() {
        return Optional.ofNullable(time);
    }

    /** Improves for this many steps in all, instead of a time. The same day, settings, seed and threads then give the same routes. */
    public Search iterations(long iterations) {
        if (iterations < 0) {
            throw new BadInputException("iterations", iterations + " is negative; give 0 or more");
        }
        return changed(copy -> copy.iterations = iterations);
    }

    /** The steps to make; empty to go by time. */
    public OptionalLong iterations() {
        return iterations < 0 ? OptionalLong.empty() : OptionalLong.of(iterations);
    }

    /** Searches on this many threads. */
    public Search threads(int threads) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new BadInputException("threads", threads + " is out of range; give 1 to " + MOST_THREADS);
        }
        return changed(copy -> copy.threads = threads);
    }

    /** How many threads search. */
    public int threads() {
        return threads;
    }

    /** Seeds the random choices. */
    public Search seed(long seed) {
        return changed(copy -> copy.seed = seed);
    }

    /** The seed of the random choices. */
    public long seed() {
        return seed;
    }

    /** Tells the listener of the first plan, and then of progress many times a second, on the thread that plans. */
    public Search listener(Consumer<Progress> listener) {
        return changed(copy -> copy.listener = listener);
    }

    /** Who is told of progress. */
    public Consumer<Progress> listener() {
        return listener;
    }

    /** Ends the search with its best plan once this is true. It is asked often, from any thread. The first plan is always finished. */
    public Search cancelWhen(BooleanSupplier cancelled) {
        return changed(copy -> copy.cancelled = cancelled);
    }

    /** Whether the condition of {@link #cancelWhen} holds. */
    public boolean isCancelled() {
        return cancelled.getAsBoolean();
    }

    /**
     * Recomputes everything after each step and holds each insertion of the first plan against brute force, which is very slow.
     * A plugin that breaks a promise then stops the run with a {@link PluginException}.
     */
    public Search paranoid(boolean paranoid) {
        return changed(copy -> copy.paranoid = paranoid);
    }

    /** Counts the calls into plugins. */
    public Search profile(Profile profile) {
        return changed(copy -> copy.profile = profile);
    }

    private Search changed(Consumer<Search> change) {
        Search copy = new Search();
        copy.time = time;
        copy.iterations = iterations;
        copy.threads = threads;
        copy.seed = seed;
        copy.listener = listener;
        copy.cancelled = cancelled;
        copy.paranoid = paranoid;
        copy.profile = profile;
        change.accept(copy);
        return copy;
    }

    boolean isParanoid() {
        return paranoid;
    }

    Probe probe() {
        return (profile == null ? Probe.NONE : profile.probe()).within(paranoid ? new Witness() : Probe.NONE);
    }
}
