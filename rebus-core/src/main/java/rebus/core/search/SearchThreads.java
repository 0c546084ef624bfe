package rebus.core.search;

import com.google.common.base.Throwables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The threads of a search, which work in rounds, and the time or steps that they have left. */
final class SearchThreads implements AutoCloseable {
    private static final long NANOS_PER_ROUND = 20_000_000;
    private static final int STEPS_PER_ROUND = 500;

    /** A step of one thread; false when that thread has nothing more to do. */
    interface Work {
        boolean step(int thread);
    }

    private final Effort effort;
    private final long began = System.nanoTime();
    private final @Nullable ExecutorService helpers;
    private BooleanSupplier done = () -> false;
    private long steps;
    private double stepsPerNano;

    SearchThreads(Effort effort) {
        this.effort = effort;
        helpers = effort.threads() == 1
                ? null
                : Executors.newFixedThreadPool(effort.threads() - 1, task -> {
                    Thread thread = new Thread(task, "rebus-search");
                    thread.setDaemon(true);
                    return thread;
                });
    }

    long steps() {
        return steps;
    }

    /** The share of the effort that is spent. */
    double spent() {
        if (effort.iterations() >= 0) {
            return effort.iterations() == 0 ? 1 : (double) steps / effort.iterations();
        }
        long now = System.nanoTime();
        return now - effort.deadline() >= 0 ? 1 : (double) (now - began) / (effort.deadline() - began);
    }

    /** Until this is called again, no effort is left whenever the condition holds. */
    void endEarlyWhen(BooleanSupplier condition) {
        done = condition;
    }

    /** Whether less than this share is spent, and nobody has cancelled. */
    boolean hasLeftBefore(double share) {
        return spent() < share
                && !done.getAsBoolean()
                && !effort.cancelled().getAsBoolean()
                && !Thread.currentThread().isInterrupted();
    }

    /** For work between rounds, which uses time but no steps: whether the clock has reached this share, or somebody has cancelled. */
    boolean isStoppedAt(double share) {
        return !hasLeftBefore(effort.iterations() < 0 ? share : Double.POSITIVE_INFINITY);
    }

    /** How many steps are still to come, at the pace of the last rounds: the first ones are slow, until the code is compiled. */
    double stepsLeft() {
        return effort.iterations() >= 0
                ? (double) (effort.iterations() - steps)
                : stepsPerNano * Math.max(0, effort.deadline() - System.nanoTime());
    }

    /** Lets every thread work for a short while. With a number of steps, each thread's share does not depend on timing. */
    void round(Work work) {
        int threads = effort.threads();
        long quota = effort.iterations() < 0
                ? Long.MAX_VALUE
                : Math.min(
                        effort.iterations() - steps,
                        Math.max(threads, Math.min((long) threads * STEPS_PER_ROUND, effort.iterations() / 50)));
        long now = System.nanoTime();
        long until =
                now + Math.min(Math.min(NANOS_PER_ROUND, (effort.deadline() - began) / 50), effort.deadline() - now);
        long[] made = new long[threads];
        each(thread -> made[thread] = work(work, thread, quota / threads + (thread < quota % threads ? 1 : 0), until));
        long sum = Arrays.stream(made).sum();
        steps += sum;
        stepsPerNano += (sum / (System.nanoTime() - now + 1.0) - stepsPerNano) / 2;
    }

    /** Runs a task once for each thread, and waits for all. */
    void each(IntConsumer task) {
        List<CompletableFuture<Void>> others = new ArrayList<>();
        for (int thread = 1; thread < effort.threads(); thread++) {
            int own = thread;
            others.add(CompletableFuture.runAsync(() -> task.accept(own), Objects.requireNonNull(helpers)));
        }
        task.accept(0);
        try {
            others.forEach(CompletableFuture::join);
        } catch (CompletionException failed) {
            Throwables.throwIfUnchecked(Objects.requireNonNull(failed.getCause()));
            throw failed;
        }
    }

    private long work(Work work, int thread, long quota, long until) {
        long made = 0;
        boolean more = true;
        while (more && made < quota && (effort.iterations() >= 0 || System.nanoTime() - until < 0)) {
            more = work.step(thread) && (made % 16 != 0 || !effort.cancelled().getAsBoolean());
            made++;
        }
        return made;
    }

    @Override
    public void close() {
        if (helpers != null) {
            helpers.shutdownNow();
        }
    }
}
