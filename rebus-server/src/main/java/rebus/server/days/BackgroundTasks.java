package rebus.server.days;

import com.google.common.util.concurrent.MoreExecutors;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import rebus.api.day.Day;
import rebus.core.Search;
import rebus.core.live.LiveDay;
import rebus.core.live.Proposal;
import rebus.core.live.RefusedException;
import rebus.server.monitoring.Traces;

/** What a server does unasked for its open days: replanning, playing demonstrations, and snapshots. Each has a thread. */
public final class BackgroundTasks implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(BackgroundTasks.class);
    private static final Duration GLANCE = Duration.ofMillis(100);
    private static final Duration SECOND = Duration.ofSeconds(1);

    private final ScheduledExecutorService threads = Executors.newScheduledThreadPool(
            3,
            new ThreadFactoryBuilder()
                    .setNameFormat("chores-%d")
                    .setDaemon(true)
                    .build());
    private final Map<LoadedDay, Long> replannedNanos = new WeakHashMap<>();
    private final Days days;
    private final Search search;
    private final Counter replans;
    private final Counter failures;
    private long searches;
    private volatile boolean searching;

    /** A replan searches for this long, on one thread, so that calls find a free core. */
    public BackgroundTasks(Days days, Duration searchTime, MeterRegistry metrics) {
        this.days = days;
        search = Search.standard().time(searchTime).threads(1).cancelWhen(threads::isShutdown);
        replans = Counter.builder("rebus.background.replans")
                .description("Searches made in the background")
                .register(metrics);
        failures = Counter.builder("rebus.background.failures")
                .description("Background work that failed")
                .register(metrics);
        Gauge.builder("rebus.background.searching", () -> searching ? 1 : 0)
                .description("Whether a search runs in the background")
                .register(metrics);
        Gauge.builder("rebus.days.open", () -> days.opened().size())
                .description("Days in memory")
                .register(metrics);
    }

    /** Starts the threads. */
    public void start() {
        repeat("replanning", GLANCE, this::replanIfDue);
        repeat("playback", SECOND, BackgroundTasks::playOn);
        repeat("snapshot", SECOND, LoadedDay::snapshotIfDue);
    }

    private void repeat(String name, Duration pause, Consumer<LoadedDay> task) {
        Runnable round = () -> {
            for (LoadedDay day : days.opened()) {
                try {
                    task.accept(day);
                } catch (RuntimeException | Error failure) {
                    if (!isOfDeletedDay(failure)) {
                        failures.increment();
                        LOG.error("{} of day number {} failed: {}", name, day.key(), Traces.of(failure));
                    }
                }
            }
        };
        var unused = threads.scheduleWithFixedDelay(round, pause.toMillis(), pause.toMillis(), TimeUnit.MILLISECONDS);
    }

    private static boolean isOfDeletedDay(Throwable failure) {
        return failure instanceof RefusedException refusal && refusal.kind() == RefusedException.Kind.NOT_FOUND;
    }

    private void replanIfDue(LoadedDay day) {
        if (!isDue(day) || threads.isShutdown()) {
            return;
        }
        replannedNanos.put(day, System.nanoTime());
        if (days.refresh(day) && !isOver(day.now().live())) {
            searching = true;
            try {
                // A new seed each time, so that a quiet day is not searched the same way again.
                Proposal proposal = day.now().live().propose(search.seed(++searches));
                day.adopt(Command.of("replanned"), proposal);
            } finally {
                searching = false;
            }
            replans.increment();
        }
    }

    /** A demonstration that is playing counts its own minutes, which are shorter. */
    private boolean isDue(LoadedDay day) {
        long last = replannedNanos.computeIfAbsent(day, opened -> System.nanoTime());
        Duration every = day.stored().live().replanEvery();
        Duration passed = Duration.ofNanos(System.nanoTime() - last).multipliedBy(Math.max(1, day.speed()));
        return !every.isZero() && passed.compareTo(every) >= 0;
    }

    private static void playOn(LoadedDay day) {
        int speed = day.speed();
        if (speed == 0) {
            return;
        }
        try {
            LiveDay live = day.advance(Command.of("clock"), now -> now.plus(SECOND.multipliedBy(speed)))
                    .after();
            if (isOver(live)) {
                day.play(Command.of("playback"), 0);
            }
        } catch (RuntimeException failure) {
            day.halt();
            throw failure;
        }
    }

    /** Whether every shift has ended, and every request's window closed. */
    private static boolean isOver(LiveDay live) {
        Day day = live.day();
        return Stream.concat(
                        day.vehicles().stream().flatMap(vehicle -> vehicle.shifts().stream()),
                        day.requests().stream().flatMap(request -> request.dropoff().or(request::pickup).stream()))
                .allMatch(window -> window.closes().compareTo(live.now()) <= 0);
    }

    @Override
    public void close() {
        MoreExecutors.shutdownAndAwaitTermination(threads, Duration.ofSeconds(20));
    }
}
