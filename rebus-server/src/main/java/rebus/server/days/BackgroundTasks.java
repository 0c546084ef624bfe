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
import rebus.server.monitoring.PluginWatchdog;
import rebus.server.monitoring.Traces;
import rebus.server.storage.StorageException;

/**
 * What a server does unasked for its loaded days: replanning, playing demonstrations, snapshots, and comparing them with
 * storage. Each has a thread.
 */
public final class BackgroundTasks implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(BackgroundTasks.class);
    private static final Duration GLANCE = Duration.ofMillis(100);
    private static final Duration SECOND = Duration.ofSeconds(1);

    /** Each search that a plugin does not return from may cost a core, so its day rests for this long. */
    private static final Duration REST_AFTER_HANG = Duration.ofMinutes(10);

    /** Replanning may keep a day's commands waiting for one part in this many of the time. */
    private static final int LOCK_SHARE = 200;

    private final ScheduledExecutorService threads = Executors.newScheduledThreadPool(
            4,
            new ThreadFactoryBuilder()
                    .setNameFormat("background-%d")
                    .setDaemon(true)
                    .build());
    private final Map<LoadedDay, Long> replannedNanos = new WeakHashMap<>();
    private final Map<LoadedDay, Long> mayLockNanos = new WeakHashMap<>();
    private final Days days;
    private final PluginWatchdog watchdog;
    private final Duration searchTime;
    private final Search search;
    private final Counter replans;
    private final Counter failures;
    private long searches;
    private volatile boolean searching;

    /** A replan searches for this long, on one thread, so that calls find a free core. */
    public BackgroundTasks(Days days, PluginWatchdog watchdog, Duration searchTime, MeterRegistry metrics) {
        this.days = days;
        this.watchdog = watchdog;
        this.searchTime = searchTime;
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
        Gauge.builder("rebus.days.open", () -> days.loaded().size())
                .description("Days in memory")
                .register(metrics);
    }

    /** Starts the threads. */
    public void start() {
        repeat("replanning", GLANCE, this::replanIfDue);
        repeat("playback", SECOND, BackgroundTasks::playOn);
        repeat("snapshot", SECOND, LoadedDay::snapshotIfDue);
        repeat("comparison with storage", SECOND.multipliedBy(2), this::compareWithStorage);
        var unused = threads.scheduleWithFixedDelay(days::readClock, 0, GLANCE.toMillis(), TimeUnit.MILLISECONDS);
    }

    private void repeat(String name, Duration pause, Consumer<LoadedDay> task) {
        Runnable round = () -> {
            for (LoadedDay day : days.loaded()) {
                try {
                    task.accept(day);
                } catch (RuntimeException | Error failure) {
                    if (!isOfDeletedDay(failure) && !threads.isShutdown()) {
                        failures.increment();
                        LOG.error(
                                "{} of day number {} failed: {}",
                                name,
                                day.head().key(),
                                Traces.of(failure));
                    }
                }
            }
        };
        var unused = threads.scheduleWithFixedDelay(round, pause.toMillis(), pause.toMillis(), TimeUnit.MILLISECONDS);
    }

    private static boolean isOfDeletedDay(Throwable failure) {
        return failure instanceof RefusedException refusal && refusal.kind() == RefusedException.Kind.NOT_FOUND;
    }

    /** Only a server that has a day in memory can tell what a fail-over has lost of it, so it does not wait for a call. */
    private void compareWithStorage(LoadedDay day) {
        try {
            if (!threads.isShutdown()) {
                days.refresh(day);
            }
        } catch (StorageException down) {
            // The calls and /health report that.
        }
    }

    private void replanIfDue(LoadedDay day) {
        if (!isDue(day) || threads.isShutdown()) {
            return;
        }
        replannedNanos.put(day, System.nanoTime());
        if (!days.refresh(day) || isOver(day.now().live())) {
            return;
        }
        searching = true;
        try {
            // A new seed each time, so that a quiet day is not searched the same way again.
            Search seeded = search.seed(++searches);
            Proposal proposal = watchdog.run(searchTime, () -> day.now().live().propose(seeded));
            adopt(day, new Adoption(day, Command.of("replanned"), proposal));
        } catch (DayBusyException overtaken) {
            // Commands come first. The next search starts from what they have made of the day.
        } catch (RuntimeException failure) {
            if (PluginWatchdog.gaveUp(failure)) {
                replannedNanos.put(day, System.nanoTime() + REST_AFTER_HANG.toNanos());
            }
            throw failure;
        } finally {
            searching = false;
        }
        replans.increment();
    }

    /** Nobody waits for this replan, so on a day whose commands leave no gap it takes the lock only now and then. */
    private void adopt(LoadedDay day, Adoption adoption) {
        long began = System.nanoTime();
        if (adoption.betweenCommands().isEmpty() && began - mayLockNanos.getOrDefault(day, began) >= 0) {
            long locked = System.nanoTime();
            Change unused = adoption.underLock();
            mayLockNanos.put(day, locked + (System.nanoTime() - locked) * LOCK_SHARE);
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
        if (day.stored().live().isClosed()) {
            day.halt();
        }
        if (day.speed() == 0) {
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

    /** Whether it is closed, or every shift has ended and every request's window closed. */
    private static boolean isOver(LiveDay live) {
        Day day = live.day();
        return live.isClosed()
                || Stream.concat(
                                day.vehicles().stream().flatMap(vehicle -> vehicle.shifts().stream()),
                                day.requests().stream()
                                        .flatMap(request -> request.dropoff().or(request::pickup).stream()))
                        .allMatch(window -> window.closes().compareTo(live.now()) <= 0);
    }

    @Override
    public void close() {
        MoreExecutors.shutdownAndAwaitTermination(threads, Duration.ofSeconds(20));
    }
}
