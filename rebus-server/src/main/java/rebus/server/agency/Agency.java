package rebus.server.agency;

import static rebus.server.storage.RecordKind.PLACES;
import static rebus.server.storage.RecordKind.RIDERS;

import com.google.common.util.concurrent.MoreExecutors;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import rebus.api.day.Place;
import rebus.core.Roads;
import rebus.core.live.RefusedException;
import rebus.io.json.DayReader;
import rebus.io.json.Json;
import rebus.io.sheets.ImportSettings;
import rebus.server.agency.days.DayCommands;
import rebus.server.agency.days.DayDirectory;
import rebus.server.agency.days.DayDraft;
import rebus.server.agency.days.DayEffects;
import rebus.server.agency.days.DayUpdates;
import rebus.server.agency.records.AgencyRecord;
import rebus.server.agency.records.RecordEditor;
import rebus.server.agency.records.RecordReader;
import rebus.server.agency.records.RecordSearch;
import rebus.server.days.DayBusyException;
import rebus.server.days.Days;
import rebus.server.monitoring.Traces;
import rebus.server.storage.Database;
import rebus.server.storage.RecordKind;
import rebus.server.storage.RecordStore;
import rebus.server.storage.StorageException;

/** An agency's records, and the days that follow them. */
public final class Agency implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Agency.class);

    /** How often it looks for days that a server which stopped has left behind the records. */
    private static final Duration ROUND = Duration.ofSeconds(3);

    private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

    /** One change at a time reaches the days from this server, so that each caller hears what their own did. */
    private final ReentrantLock changing = new ReentrantLock(true);

    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(
            new ThreadFactoryBuilder().setNameFormat("agency").setDaemon(true).build());
    private final Database database;
    private final Days days;
    private final Clock clock;
    private final DayUpdates updates;
    private final Map<RecordKind, RecordSearch> searches;
    private long versionOfLastRound = -1;

    /** A change that is durable, and what it did to the days already made. */
    public record Saved<T>(T result, List<DayEffects> days) {}

    public Agency(Database database, Days days, Roads roads, Clock clock) {
        this.database = database;
        this.days = days;
        this.clock = clock;
        updates = new DayUpdates(database, days, roads, clock);
        searches = Map.of(
                RIDERS, new RecordSearch(database.records(), RIDERS),
                PLACES, new RecordSearch(database.records(), PLACES));
    }

    /** Starts the work in the background. */
    public void start() {
        versionOfLastRound = database.records().state().version();
        // If that fails, the first search tries again.
        thread.execute(() -> searches.values().forEach(RecordSearch::prepare));
        var unused = thread.scheduleWithFixedDelay(this::catchUp, 0, ROUND.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** It waits for a quiet round, as the server that took a change is normally at work on it. */
    private void catchUp() {
        try {
            long version = database.records().state().version();
            if (version == versionOfLastRound && !updates.behind().isEmpty()) {
                inTurn(() -> updates.update(updates.behind(), DayCommands.Author.SERVER, false));
            }
            versionOfLastRound = version;
        } catch (StorageException | DayBusyException later) {
            // The calls and /health report that.
        } catch (RuntimeException failure) {
            LOG.error("bringing days up to date failed: {}", Traces.of(failure));
        }
    }

    /** A reader of the records, for one call. */
    public RecordReader records() {
        return new RecordReader(database.records());
    }

    /** How many records of a kind there are. */
    public int count(RecordKind kind) {
        return database.records().count(kind);
    }

    /** Changes records, all or none, and then the days that are made already. */
    public <T> Saved<T> change(Function<T, DayCommands.Author> author, Function<RecordEditor, T> work) {
        return inTurn(() -> {
            Map.Entry<T, RecordEditor.Scope> edited =
                    RecordEditor.edit(database.records(), editor -> Map.entry(work.apply(editor), editor.scope()));
            T result = edited.getKey();
            try {
                updates.skipOutside(edited.getValue());
                return new Saved<>(result, updates.update(updates.behind(), author.apply(result), false));
            } catch (StorageException afterSaving) {
                // The change is stored, so the caller must not hear that it is not. A later round brings it to the
                // days.
                return new Saved<>(result, List.of());
            }
        });
    }

    /** Brings a day up to date, and tries again what it has refused. */
    public List<DayEffects> retry(String day, DayCommands.Author author) {
        return inTurn(() -> updates.update(List.of(day), author, true));
    }

    <T> T inTurn(Supplier<T> work) {
        if (!Uninterruptibles.tryLockUninterruptibly(changing, LONGEST_WAIT)) {
            throw new DayBusyException();
        }
        try {
            return work.get();
        } finally {
            changing.unlock();
        }
    }

    /** What the records make of a date. */
    public DayDraft draft(LocalDate date, Optional<ZoneId> zone) {
        return DayDraft.of(database.records(), date, zone);
    }

    /** Gives a day that has just been made from a draft the changes that came while it was planned. */
    public void made(String day, DayDraft draft, DayCommands.Author author) {
        RecordStore.State state = database.records().state();
        if (state.lastErasure() > draft.version()) {
            days.delete(day);
            throw new RefusedException(
                    RefusedException.Kind.CLASH,
                    "a rider was erased while this day was planned; make it again",
                    List.of());
        }
        if (state.version() != draft.version()) {
            retry(day, author);
        }
    }

    /** The riders or places that fit what was typed, the best first. */
    public List<AgencyRecord> find(RecordReader records, RecordKind kind, String query, int limit) {
        return Objects.requireNonNull(searches.get(kind)).find(records, query, limit);
    }

    /** The saved places that fit what was typed, the best first. */
    public List<Place> findPlaces(String query, int limit) {
        return find(records(), PLACES, query, limit).stream()
                .map(place -> Json.read(place.fields(), "", DayReader::place))
                .toList();
    }

    /** The zone of its days: its own, or else the operator's for imports. */
    public Optional<ZoneId> zone(RecordReader records) {
        return records.settings()
                .zone()
                .or(() -> ImportSettings.zone(
                        days.pluginSetup().settings().section(ImportSettings.SECTION, ImportSettings.PARAMETERS)));
    }

    /** The date where it is. */
    public LocalDate today(RecordReader records) {
        return LocalDate.ofInstant(clock.instant(), zone(records).orElse(clock.getZone()));
    }

    /** The stored days by date. */
    public DayDirectory directory() {
        return new DayDirectory(database.daySources());
    }

    @Override
    public void close() {
        MoreExecutors.shutdownAndAwaitTermination(thread, Duration.ofSeconds(20));
    }
}
