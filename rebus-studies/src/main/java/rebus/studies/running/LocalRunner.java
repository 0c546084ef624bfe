package rebus.studies.running;

import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import rebus.studies.design.Run;

/**
 * Gives each thread one run at a time, so that no result depends on their number.
 *
 * @param laboratory what does a run
 * @param threads how many at once
 * @param interrupted when to give up, leaving the runs under way for a later start
 */
public record LocalRunner(Laboratory laboratory, int threads, BooleanSupplier interrupted) implements Runner {
    private static final int POLL_MILLIS = 100;

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // They come back through the completion service.
    public void run(List<Run> runs, Consumer<Result> done) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            CompletionService<Result> results = new ExecutorCompletionService<>(pool);
            runs.forEach(run -> results.submit(() -> laboratory.run(run)));
            int awaited = runs.size();
            while (awaited > 0 && !interrupted.getAsBoolean()) {
                Future<Result> next = results.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
                if (next != null) {
                    done.accept(next.get());
                    awaited--;
                }
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException fatal) {
            throw new IllegalStateException(fatal.getCause());
        } finally {
            pool.shutdownNow();
        }
    }
}
