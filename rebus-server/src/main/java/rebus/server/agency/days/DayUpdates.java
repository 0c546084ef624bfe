package rebus.server.agency.days;

import static rebus.server.storage.RecordKind.TRIPS;
import static rebus.server.storage.RecordKind.VEHICLES;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Suppliers;
import com.google.common.collect.Range;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import rebus.core.Roads;
import rebus.server.agency.records.RecordEditor;
import rebus.server.days.Days;
import rebus.server.monitoring.Traces;
import rebus.server.storage.Database;
import rebus.server.storage.DaySourceStore;
import rebus.server.storage.RecordStore;

/**
 * Keeps the days that were made from the records in line with them. A record is stored first and the commands follow, so a
 * day remembers the version that it has taken in, and any server can finish what another began.
 */
public final class DayUpdates {
    private static final Logger LOG = LoggerFactory.getLogger(DayUpdates.class);

    /** Until then, yesterday's night shifts may be out. */
    private static final Duration NIGHT = Duration.ofHours(6);

    private final RecordStore records;
    private final DaySourceStore sources;
    private final Days days;
    private final Roads roads;
    private final Clock clock;

    public DayUpdates(Database database, Days days, Roads roads, Clock clock) {
        this.records = database.records();
        this.sources = database.daySources();
        this.days = days;
        this.roads = roads;
        this.clock = clock;
    }

    /** The days that are not long past, and have not taken in the records as they are. */
    public List<String> behind() {
        return datedBehind().stream().map(Map.Entry::getValue).toList();
    }

    /** Spares the days that a change cannot concern the work of finding that out. */
    public void skipOutside(RecordEditor.Scope scope) {
        // A trip just after midnight may belong to the day before.
        Set<LocalDate> others = datedBehind().stream()
                .map(Map.Entry::getKey)
                .filter(date -> !scope.dates().intersects(Range.closed(date, date.plusDays(1))))
                .collect(Collectors.toCollection(TreeSet::new));
        if (!others.isEmpty()) {
            sources.skip(others, scope.fromVersion(), scope.toVersion());
        }
    }

    private List<Map.Entry<LocalDate, String>> datedBehind() {
        return sources.behind(
                records.state().version(),
                LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC).minusDays(2));
    }

    /**
     * Brings these days up to date, and tells of those that it touched.
     *
     * @param retrying whether changes that a day has refused are tried again
     */
    public List<DayEffects> update(List<String> names, DayCommands.Author author, boolean retrying) {
        return names.stream()
                .flatMap(name -> update(name, author, retrying).stream())
                .filter(effects -> !effects.isEmpty())
                .toList();
    }

    private Optional<DayEffects> update(String name, DayCommands.Author author, boolean retrying) {
        Optional<DaySourceStore.Stored> stored = following(name);
        if (stored.isEmpty()) {
            return Optional.empty();
        }
        LocalDate date = stored.get().source().date().orElseThrow();
        DayEffects effects = new DayEffects(name, date);
        Supplier<DayCommands> commands = Suppliers.memoize(() -> new DayCommands(days.get(name), roads, author));
        // If another server updates the day meanwhile, a command from here may have come after a newer one of its.
        Map<RecordStore.Key, JsonNode> applied = new HashMap<>();
        try {
            for (; stored.isPresent(); stored = following(name)) {
                DayContent taken = DayContent.read(stored.get().source().document());
                applied.forEach((key, piece) -> DayUpdate.take(taken, key, piece));
                if (retrying) {
                    Stream.of(VEHICLES, TRIPS)
                            .forEach(kind -> taken.refused(kind).removeAll());
                }
                long version = records.state().version();
                if (!isPast(date, taken.zone())) {
                    DayDraft draft = DayDraft.of(records, date, taken.zone());
                    DayUpdate update = new DayUpdate(taken, draft.content(), commands, effects);
                    update.run();
                    applied.putAll(update.applied);
                    version = draft.version();
                }
                if (sources.replace(stored.get(), Optional.of(version), taken.text())) {
                    break;
                }
            }
        } catch (RuntimeException failure) {
            LOG.error("a change of the records has not reached the day of {}: {}", date, Traces.of(failure));
            effects.notDone("postponed", "", "", "the day cannot be changed just now; the server keeps trying");
        }
        return Optional.of(effects);
    }

    private Optional<DaySourceStore.Stored> following(String name) {
        return sources.of(name).filter(stored -> stored.source().version().isPresent());
    }

    private boolean isPast(LocalDate date, Optional<ZoneId> zone) {
        return date.isBefore(LocalDate.ofInstant(clock.instant().minus(NIGHT), zone.orElse(clock.getZone())));
    }
}
