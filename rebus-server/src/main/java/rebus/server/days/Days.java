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
import rebus.server.storage.Head;
import rebus.server.storage.Journal;
import rebus.server.storage.Written;

/** The stored days. Each is opened when it is first asked for, and brought up to date with storage at every call. */
public final class Days {
    private static final Duration IDLE = Duration.ofHours(2);

    /** All is stored, so a day that is not in use gives way when memory is short. */
    private final Cache<Long, OpenDay> open =
            CacheBuilder.newBuilder().expireAfterAccess(IDLE).softValues().build();

    private final LoadingCache<Long, Bell> bells =
            CacheBuilder.newBuilder().weakValues().build(CacheLoader.from(Bell::new));
    private final Journal journal;
    private final Clock clock;
    private final OpenDay.Surroundings around;
    private volatile Equipment equipment;

    /** A stored day, as a list shows it. */
    public record Listed(Head head, Setup setup) {}

    public Days(Journal journal, Clock clock, Equipment equipment) {
        this.journal = journal;
        this.clock = clock;
        this.equipment = equipment;
        this.around = new OpenDay.Surroundings(journal, clock, this::equipment);
    }

    /** The plugins and settings in use. */
    public Equipment equipment() {
        return equipment;
    }

    /** The newest first. It opens none. */
    public List<Listed> list() {
        return journal.heads().stream()
                .flatMap(head -> journal.setup(head.key()).map(setup -> new Listed(head, Setup.read(setup))).stream())
                .toList();
    }

    /** Where a day stands in storage. */
    public Head head(String name) {
        return journal.head(name).orElseThrow(() -> unknown(name));
    }

    /** The day, with all that any server has acknowledged. */
    public OpenDay get(String name) {
        Head head = head(name);
        try {
            OpenDay day = open.get(head.key(), () -> read(head));
            day.catchUp(head.revision());
            return day;
        } catch (ExecutionException | UncheckedExecutionException | ExecutionError wrapped) {
            Throwable cause = wrapped.getCause() == null ? wrapped : wrapped.getCause();
            Throwables.throwIfUnchecked(cause);
            throw new IllegalStateException(wrapped);
        }
    }

    private OpenDay read(Head head) {
        Optional<byte[]> setup = journal.setup(head.key());
        Optional<byte[]> file = journal.origin(head.key());
        List<Written> history = journal.history(head.key());
        if (setup.isEmpty() || file.isEmpty() || history.isEmpty()) {
            throw unknown(head.name());
        }
        Setup how = Setup.read(setup.get());
        StoredDay origin =
                StoredDay.origin(DayFile.read(file.get(), "the stored day").day());
        Moment latest = OpenDay.replayed(origin, history, how, equipment);
        return new OpenDay(around, head, how, origin, latest, history.get(0).revision(), bell(head));
    }

    /** Refuses a name that is taken. It saves planning a day in vain; only {@link #create} settles a race. */
    public void requireFree(String name) {
        if (journal.head(name).isPresent()) {
            throw taken(name);
        }
    }

    /** Plans a day and stores it. Its clock starts at the given time, unless it follows the wall clock. */
    public Moment create(String name, Deed deed, Day day, Setup setup, ClockTime start, Search search) {
        Equipment used = equipment;
        ClockTime now = WallClock.timeOf(day, clock).orElse(start);
        Moment first = new Moment(1, LiveDay.open(day, used.plugins(), used.settingsFor(setup), now, search));
        byte[] file = DayFile.bytes(day);
        // What could not be read again, or priced, must not be stored.
        TextFiles.requireWithin(file.length, Json.MOST_BYTES);
        Plan unused = first.live().plan();
        StoredDay origin = StoredDay.origin(day);
        StoredDay planned = StoredDay.of(first.live());
        Head head = journal.create(
                        name,
                        clock.instant(),
                        setup.bytes(),
                        file,
                        deed.event(1, clock.instant(), origin, planned),
                        origin.outcomeTo(planned))
                .orElseThrow(() -> taken(name));
        if (used.equals(equipment)) {
            open.asMap().putIfAbsent(head.key(), new OpenDay(around, head, setup, origin, first, 1, bell(head)));
        }
        return first;
    }

    /** Deletes a day for good. */
    public void delete(String name) {
        Head head = head(name);
        journal.delete(name);
        open.invalidate(head.key());
        bell(head).ring();
    }

    /** Goes on with other plugins. If the operator's settings or an open day cannot, it throws and nothing changes. */
    public synchronized void reload(Deed deed, Plugins plugins) {
        Equipment next = equipment.with(plugins);
        Planner unused = next.planner();
        opened().forEach(day -> reloading(day, next).apply(day.now().live()).plan());
        equipment = next;
        for (OpenDay day : opened()) {
            try {
                day.apply(deed, reloading(day, next));
            } catch (RuntimeException notStored) {
                // It is read again, with the new plugins, when it is next asked for.
                close(day);
            }
        }
    }

    private static UnaryOperator<LiveDay> reloading(OpenDay day, Equipment next) {
        return live -> live.reload(next.plugins(), next.settingsFor(day.setup()));
    }

    /** What rings when this server changes a day. */
    public Bell bell(Head head) {
        return bells.getUnchecked(head.key());
    }

    /** The days that are in memory. */
    public List<OpenDay> opened() {
        return List.copyOf(open.asMap().values());
    }

    /** Brings an open day up to date without counting as a use of it, or forgets it if it has been deleted. */
    boolean refresh(OpenDay day) {
        Optional<Head> head = journal.head(day.name()).filter(stored -> stored.key() == day.key());
        head.ifPresentOrElse(stored -> day.catchUp(stored.revision()), () -> close(day));
        return head.isPresent();
    }

    private void close(OpenDay day) {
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
