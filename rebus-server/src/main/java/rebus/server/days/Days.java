package rebus.server.days;

import com.google.common.base.Throwables;
import com.google.common.base.Ticker;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.util.concurrent.ExecutionError;
import com.google.common.util.concurrent.UncheckedExecutionException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.Request;
import rebus.api.plan.Plan;
import rebus.api.text.TextFiles;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.live.LiveDay;
import rebus.core.live.RefusedException;
import rebus.io.DayFile;
import rebus.io.json.Json;
import rebus.server.monitoring.PluginWatchdog;
import rebus.server.record.StoredDay;
import rebus.server.storage.DaySource;
import rebus.server.storage.DayStore;
import rebus.server.storage.Entry;
import rebus.server.storage.Head;

/** The stored days. Each is loaded when it is first asked for, and compared with storage at every call. */
public final class Days {
    private static final Duration IDLE = Duration.ofHours(2);

    /** What a first plan may spend in one plugin, beyond its search and the watchdog's patience. */
    private static final Duration FIRST_PLAN_PER_REQUEST = Duration.ofMillis(20);

    /** By name. All is stored, so a day that is not in use gives way when memory is short. */
    private final Cache<String, LoadedDay> loaded =
            CacheBuilder.newBuilder().expireAfterAccess(IDLE).softValues().build();

    private final LoadingCache<String, ChangeSignal> signals =
            CacheBuilder.newBuilder().weakValues().build(CacheLoader.from(ChangeSignal::new));
    private final DayStore store;
    private final DayServices services;
    private volatile PluginSetup pluginSetup;

    /** A stored day, as a list shows it. */
    public record Listed(Head head, DayOptions options) {}

    public Days(DayStore store, Clock clock, PluginWatchdog watchdog, PluginSetup pluginSetup) {
        this.store = store;
        this.pluginSetup = pluginSetup;
        this.services =
                new DayServices(store, new SteadyClock(clock, Ticker.systemTicker()), watchdog, this::pluginSetup);
        watchdog.learn(pluginSetup.plugins());
    }

    /** The plugins and settings in use. */
    public PluginSetup pluginSetup() {
        return pluginSetup;
    }

    /** The newest first. It loads none. */
    public List<Listed> list() {
        return store.heads().stream()
                .flatMap(head ->
                        store.options(head.key()).map(options -> new Listed(head, DayOptions.read(options))).stream())
                .toList();
    }

    /** Where a day stands in storage, once a loss that this server can notice has been dealt with. It loads no day. */
    public Optional<Head> find(String name) {
        LoadedDay known = loaded.getIfPresent(name);
        if (known != null) {
            refresh(known);
        }
        return store.head(name);
    }

    /** The day, with all that any server has acknowledged. */
    public LoadedDay get(String name) {
        LoadedDay known = loaded.getIfPresent(name);
        if (known != null && refresh(known)) {
            return known;
        }
        Head head = store.head(name).orElseThrow(() -> unknown(name));
        LoadedDay day;
        try {
            day = loaded.get(name, () -> load(head));
        } catch (ExecutionException | UncheckedExecutionException | ExecutionError wrapped) {
            Throwables.throwIfUnchecked(wrapped.getCause() == null ? wrapped : wrapped.getCause());
            throw new IllegalStateException(wrapped);
        }
        // Another call may have loaded it from an earlier head.
        return refresh(day) ? day : get(name);
    }

    private LoadedDay load(Head head) {
        DayOptions options = DayOptions.read(store.options(head.key()).orElseThrow(() -> unknown(head.name())));
        byte[] file = store.origin(head.key()).orElseThrow(() -> unknown(head.name()));
        DayLog log = new DayLog(
                services,
                head,
                options,
                StoredDay.origin(DayFile.read(file, "the stored day").day()));
        return new LoadedDay(services, head, options, log, log.load(head.revision()), signal(head.name()));
    }

    /** Brings a loaded day in line with storage, without counting as a use of it. False if storage no longer has that day. */
    boolean refresh(LoadedDay day) {
        Optional<Head> head = store.head(day.name()).filter(day.head()::isSameDay);
        if (head.isPresent()) {
            day.catchUp(head.get());
            return true;
        }
        synchronized (day) {
            if (loaded().contains(day) && !store.wasDeleted(day.head())) {
                day.storeAgain();
            }
            unload(day);
        }
        return false;
    }

    /** Refuses a name that is taken. It saves planning a day in vain; only {@link #create} settles a race. */
    public void requireFree(String name) {
        if (find(name).isPresent()) {
            throw taken(name);
        }
    }

    /** Plans a day and stores it. Its clock starts at the given time, unless it follows the wall clock. */
    public LiveDay create(
            String name,
            Command command,
            Day day,
            DayOptions options,
            ClockTime start,
            Search search,
            Optional<DaySource> source) {
        PluginSetup used = pluginSetup;
        Instant created = services.clock().instant();
        ClockTime now =
                DayClock.of(day, options).map(own -> own.timeAt(created)).orElse(start);
        Duration allowance = search.time()
                .orElse(Duration.ZERO)
                .plus(FIRST_PLAN_PER_REQUEST.multipliedBy(day.requests().size()));
        LiveDay live = services.watchdog().run(allowance, () -> {
            LiveDay planned = LiveDay.open(day, used.plugins(), used.settingsFor(options), now, search);
            // What could not be priced, or read again, must not be stored.
            Plan unused = planned.plan();
            return planned;
        });
        byte[] file = DayFile.bytes(day);
        TextFiles.requireWithin(file.length, Json.MOST_BYTES);
        StoredDay origin = StoredDay.origin(day);
        Entry first = command.entry(1, created, origin, StoredDay.of(live), null);
        Head head = store.create(name, created, options.bytes(), file, first, source)
                .orElseThrow(() -> taken(name));
        if (used.equals(pluginSetup)) {
            DayLog log = new DayLog(services, head, options, origin);
            DayVersion version = new DayVersion(1, first.stamp(), live, DayNotes.NONE);
            loaded.asMap().putIfAbsent(name, new LoadedDay(services, head, options, log, version, signal(name)));
        }
        return live;
    }

    /**
     * Erases a rider from a day and its history, for good. False if it has nothing of hers.
     *
     * @param places the ids of her own places. Like those that she went to, they stay if others use them.
     */
    public boolean erase(String name, Command command, Predicate<Request> isHers, Set<String> places) {
        Head head = find(name).orElseThrow(() -> unknown(name));
        if (!DayHistory.reach(store.history(head.key(), head.revision()), head.revision())) {
            // Loading it deals with the gap.
            LoadedDay unused = get(name);
        }
        Instant now = services.clock().instant();
        boolean erased = store.exclusively(
                head.key(), locked -> HistoryRewrite.erase(locked, head, command, now, isHers, places));
        if (erased) {
            loaded.invalidate(name);
            signal(name).raise();
        }
        return erased;
    }

    /** Deletes a day for good. */
    public void delete(String name) {
        // First, so that a day which the database has just lost is not stored again afterwards.
        boolean wasLoaded = loaded.asMap().remove(name) != null;
        if (!store.delete(name) && !wasLoaded) {
            throw unknown(name);
        }
        signal(name).raise();
    }

    /** Goes on with other plugins. If the operator's settings or a loaded day cannot, it throws and nothing changes. */
    public synchronized void reload(Command command, Supplier<Plugins> loader) {
        PluginWatchdog watchdog = services.watchdog();
        PluginSetup next = pluginSetup.with(watchdog.run(Duration.ZERO, loader));
        watchdog.learn(next.plugins());
        Planner unused = watchdog.run(Duration.ZERO, next::planner);
        loaded().forEach(day ->
                day.read(version -> reloading(day, next).apply(version.live()).plan()));
        pluginSetup = next;
        watchdog.forgive();
        for (LoadedDay day : loaded()) {
            try {
                day.apply(command, reloading(day, next));
            } catch (RuntimeException notStored) {
                // It is read again, with the new plugins, when it is next asked for.
                unload(day);
            }
        }
    }

    private static UnaryOperator<LiveDay> reloading(LoadedDay day, PluginSetup next) {
        return live -> live.reload(next.plugins(), next.settingsFor(day.options()));
    }

    /** What tells when this server changes a day. */
    public ChangeSignal signal(String name) {
        return signals.getUnchecked(name);
    }

    /** The days that are in memory. */
    public List<LoadedDay> loaded() {
        return List.copyOf(loaded.asMap().values());
    }

    /** Reads the host's clock, as a jump is judged by the readings before it. */
    void readClock() {
        Instant unused = services.clock().instant();
    }

    private void unload(LoadedDay day) {
        loaded.asMap().remove(day.name(), day);
    }

    /** The refusal for a name that no day has. */
    public static RefusedException unknown(String name) {
        return new RefusedException(RefusedException.Kind.NOT_FOUND, "there is no day \"" + name + "\"", List.of());
    }

    private static RefusedException taken(String name) {
        return new RefusedException(
                RefusedException.Kind.CLASH,
                "there is a day \"" + name + "\" already; choose another name, or delete that one",
                List.of());
    }
}
