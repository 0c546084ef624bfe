package rebus.server.monitoring;

import com.google.common.base.Throwables;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import rebus.api.PluginException;
import rebus.api.text.Durations;
import rebus.core.Plugins;
import rebus.server.monitoring.PluginFrames.PluginCall;

/**
 * Runs work that calls plugins on a thread of its own, and gives it up if one of them does not return. It looks at the
 * stacks of work that is overdue, so a call into a plugin costs nothing, and work that is merely long is left alone.
 *
 * <p>Java cannot stop a thread. One that is given up is interrupted and left behind, so work must hold no lock and store
 * nothing.
 */
public final class PluginWatchdog implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(PluginWatchdog.class);

    /** The workers here and the helpers of a search are named so. */
    private static final String ENGINE_THREADS = "rebus-";

    private static final int LOOKS = 20;

    /** A source of road times may read a whole map in one call, so it gets this many times the patience. */
    private static final int FOR_TRAVEL_SOURCES = 60;

    /** How long a plugin is still reported after it has been given up, if its thread has ended. */
    private static final Duration REPORTED = Duration.ofMinutes(1);

    /** With this many threads left behind, no more are risked. */
    private static final int MOST_LEFT_BEHIND = 32;

    private final ExecutorService workers = Executors.newCachedThreadPool(Worker::new);
    private final PluginFrames frames = new PluginFrames();
    private final List<Sighting> givenUp = new CopyOnWriteArrayList<>();
    private final Duration patience;

    private static final class Worker extends Thread {
        Worker(Runnable work) {
            super(work, ENGINE_THREADS + "work");
            setDaemon(true);
        }
    }

    /** A thread that was seen in a plugin, and since when. */
    private record Sighting(Thread thread, PluginCall call, long nanos) {
        boolean isOlderThan(Duration age) {
            return System.nanoTime() - nanos >= age.toNanos();
        }
    }

    /** A call into a plugin may take this long. */
    public PluginWatchdog(Duration patience) {
        this.patience = patience;
    }

    /** Lets it name these plugins too. */
    public void learn(Plugins plugins) {
        frames.learn(plugins);
    }

    /**
     * The result of the work, or what it threw.
     *
     * @param allowance how long it is meant to take, as a search is; patience counts from then
     * @throws PluginException if it is given up
     */
    public <T> T run(Duration allowance, Supplier<T> work) {
        if (Thread.currentThread() instanceof Worker) {
            return work.get();
        }
        if (givenUp.size() >= MOST_LEFT_BEHIND
                && givenUp.stream().filter(this::lasts).count() >= MOST_LEFT_BEHIND) {
            throw failure(String.join(" and ", stuck()) + " has not returned from " + MOST_LEFT_BEHIND
                    + " calls; mend or remove it, and restart the server");
        }
        AtomicReference<Thread> worker = new AtomicReference<>();
        Future<T> result = workers.submit(() -> {
            worker.set(Thread.currentThread());
            return work.get();
        });
        try {
            return await(result, worker, allowance);
        } catch (ExecutionException wrapped) {
            Throwables.throwIfUnchecked(wrapped.getCause() == null ? wrapped : wrapped.getCause());
            throw new IllegalStateException(wrapped);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the server is stopping");
        } finally {
            result.cancel(true);
        }
    }

    private <T> T await(Future<T> result, AtomicReference<Thread> worker, Duration allowance)
            throws ExecutionException, InterruptedException {
        Duration pause = patience.dividedBy(LOOKS);
        Map<Thread, Sighting> seen = Map.of();
        StackTraceElement[] before = {};
        for (Duration wait = allowance.plus(pause); ; wait = pause) {
            try {
                return result.get(wait.toNanos(), TimeUnit.NANOSECONDS);
            } catch (TimeoutException overdue) {
                Thread thread = worker.get();
                if (thread != null) {
                    StackTraceElement[] stack = thread.getStackTrace();
                    seen = sightings(suspects(thread, stack, Arrays.equals(stack, before)), seen);
                    before = stack;
                    giveUpIfStuck(seen);
                }
            }
        }
    }

    /** Work that stands still outside any plugin waits for a helper of its search, or for a result that it shares. */
    private Map<Thread, StackTraceElement[]> suspects(Thread worker, StackTraceElement[] stack, boolean standsStill) {
        if (!standsStill
                || worker.getState() == Thread.State.RUNNABLE
                || frames.callIn(stack).isPresent()) {
            return Map.of(worker, stack);
        }
        Map<Thread, StackTraceElement[]> all = Thread.getAllStackTraces();
        all.keySet().removeIf(thread -> !thread.getName().startsWith(ENGINE_THREADS));
        return all;
    }

    private Map<Thread, Sighting> sightings(Map<Thread, StackTraceElement[]> stacks, Map<Thread, Sighting> earlier) {
        Map<Thread, Sighting> seen = new HashMap<>();
        stacks.forEach((thread, stack) -> frames.callIn(stack).ifPresent(call -> {
            Sighting known = earlier.get(thread);
            seen.put(
                    thread,
                    known != null && known.call.equals(call) ? known : new Sighting(thread, call, System.nanoTime()));
        }));
        return seen;
    }

    private void giveUpIfStuck(Map<Thread, Sighting> seen) {
        List<Sighting> stuck = seen.values().stream()
                .filter(sighting -> sighting.isOlderThan(patienceWith(sighting.call)))
                .toList();
        if (stuck.isEmpty()) {
            return;
        }
        PluginCall call = stuck.get(0).call;
        for (Sighting sighting : stuck) {
            if (givenUp.stream().noneMatch(known -> known.thread.equals(sighting.thread) && lasts(known))) {
                call = sighting.call;
                givenUp.add(new Sighting(sighting.thread, sighting.call, System.nanoTime()));
                sighting.thread.interrupt();
            }
        }
        String message =
                call.plugin() + " did not return within " + Durations.format(patienceWith(call)) + ", and was given up";
        LOG.error("plugin {}", message);
        throw failure(message + "; mend it, or switch it off");
    }

    private Duration patienceWith(PluginCall call) {
        return frames.isTravelSource(call) ? patience.multipliedBy(FOR_TRAVEL_SOURCES) : patience;
    }

    private static PluginException failure(String message) {
        return new PluginException("plugin " + message, new TimeoutException());
    }

    /** Whether a failure is that of work which was given up. */
    public static boolean gaveUp(Throwable failure) {
        return failure instanceof PluginException && failure.getCause() instanceof TimeoutException;
    }

    /** The plugins that were given up in the last minute, or that have still not returned. */
    public List<String> stuck() {
        givenUp.removeIf(sighting -> sighting.isOlderThan(REPORTED) && !lasts(sighting));
        return givenUp.stream()
                .map(sighting -> sighting.call.plugin())
                .distinct()
                .toList();
    }

    /** Forgets the plugins that were given up but have returned since, as others have been loaded. */
    public void forgive() {
        givenUp.removeIf(sighting -> !lasts(sighting));
    }

    private boolean lasts(Sighting sighting) {
        return frames.callIn(sighting.thread.getStackTrace()).equals(Optional.of(sighting.call));
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }
}
