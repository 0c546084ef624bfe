package rebus.server.days;

import static rebus.server.days.DayHistory.last;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import rebus.core.live.LiveDay;
import rebus.io.DayFile;
import rebus.server.days.DayNotes.Revisions;
import rebus.server.record.StoredDay;
import rebus.server.storage.DayStore;
import rebus.server.storage.Entry;
import rebus.server.storage.Head;
import rebus.server.storage.Written;

/**
 * Between one day's versions and its stored entries. It remembers the latest events, so that it can say what is missing if
 * the database loses some. It needs the day's lock, but for snapshots.
 */
final class DayLog {
    private static final Logger LOG = LoggerFactory.getLogger(DayLog.class);

    /** Reading this many outcomes takes a fraction of a second. */
    private static final int ENTRIES_PER_SNAPSHOT = 1000;

    private static final int REMEMBERED_EVENTS = 2000;
    private static final Command LOSS = Command.of("changes-lost");

    private final NavigableMap<Long, Written> remembered = new TreeMap<>();
    private final DayServices services;
    private final Head head;
    private final long key;
    private final String name;
    private final DayOptions options;
    private final StoredDay origin;
    private final DayHistory history;
    private volatile long snapshotted = 1;

    DayLog(DayServices services, Head head, DayOptions options, StoredDay origin) {
        this.services = services;
        this.head = head;
        this.key = head.key();
        this.name = head.name();
        this.options = options;
        this.origin = origin;
        this.history = new DayHistory(services, key, options, origin);
    }

    /** Reads the day, which has come at least as far as this revision. One with a gap is read up to it, and gets an alert. */
    DayVersion load(long revision) {
        List<Written> outcomes = services.store().history(key, revision);
        return DayHistory.reach(outcomes, revision) ? remembering(version(services.store(), outcomes)) : recover(null);
    }

    /** Stores the version after one. Empty if that one is not the last in storage. */
    Optional<DayVersion> append(DayStore store, DayVersion last, Command command, DayVersion next) {
        long revision = last.revision() + 1;
        StoredDay before = StoredDay.of(last.live());
        StoredDay after = StoredDay.of(next.live());
        DayNotes notes = next.notes().withSheets(before.sheetsGivenIn(after), revision);
        Entry entry = command.entry(
                revision, services.clock().instant(), before, after, notes.equals(last.notes()) ? null : notes);
        if (!store.append(key, last.stamp(), entry)) {
            return Optional.empty();
        }
        remember(entry.writtenEvent());
        return Optional.of(new DayVersion(entry.revision(), entry.stamp(), next.live(), notes));
    }

    /** Takes in what other servers have stored after a version. Empty if storage does not go on from that version. */
    Optional<DayVersion> readOn(DayStore store, DayVersion known) {
        List<Entry> entries = store.entriesFrom(key, known.revision());
        if (entries.isEmpty()
                || entries.get(0).stamp() != known.stamp()
                || last(entries).revision() != known.revision() + entries.size() - 1) {
            return Optional.empty();
        }
        List<Entry> later = entries.subList(1, entries.size());
        if (later.isEmpty()) {
            return Optional.of(known);
        }
        LiveDay live = history.replay(
                StoredDay.of(known.live()), later.stream().map(Entry::outcome).toList());
        DayNotes notes = known.notes();
        for (Entry entry : later) {
            remember(entry.writtenEvent());
            byte[] changed = entry.notes();
            notes = changed == null ? notes : DayNotes.read(changed);
        }
        Entry last = last(later);
        return Optional.of(new DayVersion(last.revision(), last.stamp(), live, notes));
    }

    /**
     * Reads the day anew, and stores alerts of what is lost: all that follows a gap, and what led to the version that this
     * server had. If the alerts cannot be stored it throws, and still remembers.
     */
    DayVersion recover(@Nullable DayVersion had) {
        return remembering(services.store().exclusively(key, locked -> {
            if (locked.wasDeleted(head)) {
                // What this server remembers is not lost but erased, and must not come back as alerts.
                throw locked.head(name).isPresent() ? new DayBusyException() : Days.unknown(name);
            }
            DayVersion found = version(locked, locked.history(key, Long.MAX_VALUE));
            DayNotes notes = withGap(locked, found);
            if (had != null) {
                notes = withLostEvents(locked, found.with(notes), had);
            }
            if (notes.equals(found.notes())) {
                return found;
            }
            LOG.error("the database has lost changes of day number {}; its dispatchers have an alert", key);
            StoredDay state = StoredDay.of(found.live());
            Entry entry = LOSS.entry(found.revision() + 1, services.clock().instant(), state, state, notes);
            if (!locked.append(key, found.stamp(), entry)) {
                throw Days.unknown(name);
            }
            return new DayVersion(entry.revision(), entry.stamp(), found.live(), notes);
        }));
    }

    private DayNotes withGap(DayStore locked, DayVersion found) {
        List<Entry> setAside = locked.setAsideAfter(key, found.revision());
        if (setAside.isEmpty()) {
            return found.notes();
        }
        Revisions lost = new Revisions(found.revision() + 1, last(setAside).revision());
        return found.notes()
                .withLoss(lost, LossAlerts.ofGap(lost, setAside, found.live().now()));
    }

    private DayNotes withLostEvents(DayStore locked, DayVersion found, DayVersion had) {
        List<Written> known =
                List.copyOf(remembered.headMap(had.revision(), true).values());
        if (known.isEmpty()) {
            return found.notes();
        }
        Set<List<Long>> kept = locked.eventsAfter(key, known.get(0).revision() - 1, known.size()).stream()
                .map(DayLog::identity)
                .collect(Collectors.toSet());
        List<Written> events =
                known.stream().filter(event -> !kept.contains(identity(event))).toList();
        if (events.isEmpty()) {
            return found.notes();
        }
        Revisions lost = new Revisions(Math.min(events.get(0).revision(), found.revision() + 1), had.revision());
        // Alerts of an earlier loss may be among what is lost.
        List<JsonNode> alerts = new ArrayList<>(had.notes().alerts());
        alerts.addAll(LossAlerts.ofLostEvents(
                lost, events, had.live().day(), had.live().now()));
        return found.notes().withLoss(lost, alerts);
    }

    private static List<Long> identity(Written event) {
        return List.of(event.revision(), event.stamp());
    }

    /** Stores a day that the database has lost altogether, as a new one. Empty if its name has been taken since. */
    Optional<Head> storeAgain(DayVersion had) {
        DayNotes notes = new DayNotes(
                        List.of(), List.of(), had.notes().alerts(), had.notes().raised(), Map.of(), 0)
                .withLoss(new Revisions(1, had.revision()), List.of(LossAlerts.ofLostDay(had)));
        LOG.error("the database has lost day number {}; it is stored again if its name is free", key);
        Entry whole = LOSS.entry(1, services.clock().instant(), origin, StoredDay.of(had.live()), notes);
        return services.store()
                .create(name, services.clock().instant(), options.bytes(), DayFile.bytes(origin.day()), whole);
    }

    DayHistory history() {
        return history;
    }

    void snapshotIfDue(DayVersion latest) {
        if (latest.revision() - snapshotted >= ENTRIES_PER_SNAPSHOT) {
            byte[] whole = origin.outcomeTo(StoredDay.of(latest.live()));
            services.store().snapshot(key, new Written(latest.revision(), latest.stamp(), whole));
            snapshotted = latest.revision();
        }
    }

    private DayVersion version(DayStore store, List<Written> outcomes) {
        if (outcomes.isEmpty()) {
            throw Days.unknown(name);
        }
        snapshotted = outcomes.get(0).revision();
        Written last = last(outcomes);
        return new DayVersion(
                last.revision(),
                last.stamp(),
                history.replay(outcomes),
                store.notes(key, last.revision()).map(DayNotes::read).orElse(DayNotes.NONE));
    }

    private DayVersion remembering(DayVersion version) {
        List<Written> events = services.store().eventsBefore(key, version.revision() + 1, REMEMBERED_EVENTS);
        remembered.clear();
        events.forEach(this::remember);
        return version;
    }

    private void remember(Written event) {
        remembered.put(event.revision(), event);
        if (remembered.size() > REMEMBERED_EVENTS) {
            remembered.pollFirstEntry();
        }
    }
}
