package rebus.server.days;

import com.google.common.base.Throwables;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.util.concurrent.ExecutionError;
import com.google.common.util.concurrent.UncheckedExecutionException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.function.UnaryOperator;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.plan.Plan;
import rebus.api.text.TextFiles;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.live.LiveDay;
import rebus.core.live.RefusedException;
import rebus.io.DayFile;
import rebus.io.json.Json;
import rebus.server.record.StoredDay;
import rebus.server.storage.DayStore;
import rebus.server.storage.Head;
import rebus.server.storage.Written;

/** The stored days. Each is opened when it is first asked for, and brought up to date with storage at every call. */
public final class Days {
    private static final Duration IDLE = Duration.ofHours(2);

    /** All is stored, so a day that is not in use gives way when memory is short. */
    private final Cache<Long, LoadedDay> open =
            CacheBuilder.newBuilder().expireAfterAccess(IDLE).softValues().build();

    private final LoadingCache<Long, ChangeSignal> signals =
            CacheBuilder.newBuilder().weakValues().build(CacheLoader.from(ChangeSignal::new));
    private final DayStore store;
    private final Clock clock;
    private final LoadedDay.Surroundings around;
    private volatile PluginSetup pluginSetup;

    /** A stored day, as a list shows it. */
    public record Listed(Head head, DayOptions options) {}

    public Days(DayStore store, Clock clock, PluginSetup pluginSetup) {
        this.store = store;
        this.clock = clock;
        this.pluginSetup = pluginSetup;
        this.around = new LoadedDay.Surroundings(store, clock, this::pluginSetup);
    }

    /** The plugins and settings in use. */
    public PluginSetup pluginSetup() {
        return pluginSetup;
    }

    /** The newest first. It opens none. */
    public List<Listed> list() {
        return store.heads().stream()
                .flatMap(head ->
                        store.options(head.key()).map(options -> new Listed(head, DayOptions.read(options))).stream())
                .toList();
    }

    /** Where a day stands in storage. */
    public Head head(String name) {
        return store.head(name).orElseThrow(() -> unknown(name));
    }

    /** The day, with all that any server has acknowledged. */
    public LoadedDay get(String name) {
        Head head = head(name);
        try {
            LoadedDay day = open.get(head.key(), () -> read(head));
            day.catchUp(head.revision());
            return day;
        } catch (ExecutionException | UncheckedExecutionException | ExecutionError wrapped) {
            Throwable cause = wrapped.getCause() == null ? wrapped : wrapped.getCause();
            Throwables.throwIfUnchecked(cause);
            throw new IllegalStateException(wrapped);
        }
    }

    private LoadedDay read(Head head) {
        Optional<byte[]> options = store.options(head.key());
        Optional<byte[]> file = store.origin(head.key());
        List<Written> history = store.history(head.key());
        if (options.isEmpty() || file.isEmpty() || history.isEmpty()) {
            throw unknown(head.name());
        }
        DayOptions how = DayOptions.read(options.get());
        StoredDay origin =
                StoredDay.origin(DayFile.read(file.get(), "the stored day").day());
        DayVersion latest = LoadedDay.replayed(origin, history, how, pluginSetup);
        return new LoadedDay(around, head, how, origin, latest, history.get(0).revision(), signal(head));
    }

    /** Refuses a name that is taken. It saves planning a day in vain; only {@link #create} settles a race. */
    public void requireFree(String name) {
        if (store.head(name).isPresent()) {
            throw taken(name);
        }
    }

    /** Plans a day and stores it. Its clock starts at the given time, unless it follows the wall clock. */
    public DayVersion create(
            String name, Command command, Day day, DayOptions options, ClockTime start, Search search) {
        PluginSetup used = pluginSetup;
        ClockTime now = DayClock.timeOf(day, clock).orElse(start);
        DayVersion first = new DayVersion(1, LiveDay.open(day, used.plugins(), used.settingsFor(options), now, search));
        byte[] file = DayFile.bytes(day);
        // What could not be read again, or priced, must not be stored.
        TextFiles.requireWithin(file.length, Json.MOST_BYTES);
        Plan unused = first.live().plan();
        StoredDay origin = StoredDay.origin(day);
        StoredDay planned = StoredDay.of(first.live());
        Head head = store.create(
                        name,
                        clock.instant(),
                        options.bytes(),
                        file,
                        command.event(1, clock.instant(), origin, planned),
                        origin.outcomeTo(planned))
                .orElseThrow(() -> taken(name));
        if (used.equals(pluginSetup)) {
            open.asMap().putIfAbsent(head.key(), new LoadedDay(around, head, options, origin, first, 1, signal(head)));
        }
        return first;
    }

    /** Deletes a day for good. */
    public void delete(String name) {
        Head head = head(name);
        store.delete(name);
        open.invalidate(head.key());
        signal(head).ring();
    }

    /** Goes on with other plugins. If the operator's settings or an open day cannot, it throws and nothing changes. */
    public synchronized void reload(Command command, Plugins plugins) {
        PluginSetup next = pluginSetup.with(plugins);
        Planner unused = next.planner();
        opened().forEach(day -> reloading(day, next).apply(day.now().live()).plan());
        pluginSetup = next;
        for (LoadedDay day : opened()) {
            try {
                day.apply(command, reloading(day, next));
            } catch (RuntimeException notStored) {
                // It is read again, with the new plugins, when it is next asked for.
                close(day);
            }
        }
    }

    private static UnaryOperator<LiveDay> reloading(LoadedDay day, PluginSetup next) {
        return live -> live.reload(next.plugins(), next.settingsFor(day.options()));
    }

    /** What rings when this server changes a day. */
    public ChangeSignal signal(Head head) {
        return signals.getUnchecked(head.key());
    }

    /** The days that are in memory. */
    public List<LoadedDay> opened() {
        return List.copyOf(open.asMap().values());
    }

    /** Brings an open day up to date without counting as a use of it, or forgets it if it has been deleted. */
    boolean refresh(LoadedDay day) {
        Optional<Head> head = store.head(day.name()).filter(stored -> stored.key() == day.key());
        head.ifPresentOrElse(stored -> day.catchUp(stored.revision()), () -> close(day));
        return head.isPresent();
    }

    private void close(LoadedDay day) {
        open.invalidate(day.key());
    }

    static RefusedException unknown(String name) {
        return new RefusedException(RefusedException.Kind.NOT_FOUND, "there is no day \"" + name + "\"", List.of());
    }

    private static RefusedException taken(String name) {
        return new RefusedException(
                RefusedException.Kind.CLASH,
                "there is a day \"" + name + "\" already; choose another name, or delete that one",
                List.of());
    }
}
