package rebus.server.agency.records;

import static rebus.server.storage.RecordKind.HOLIDAYS;
import static rebus.server.storage.RecordKind.PLACES;
import static rebus.server.storage.RecordKind.RIDERS;
import static rebus.server.storage.RecordKind.SETTINGS;
import static rebus.server.storage.RecordKind.TRIPS;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rebus.core.live.RefusedException;
import rebus.io.cells.Typed;
import rebus.io.json.Json;
import rebus.server.storage.RecordKind;
import rebus.server.storage.RecordStore;

/** Reads records for one piece of work, on one thread, and each of them once. */
public final class RecordReader {
    /** The id of the one record of settings. */
    public static final String SETTINGS_ID = "agency";

    private final RecordStore store;
    private final Map<RecordStore.Key, Optional<AgencyRecord>> known = new HashMap<>();
    private @Nullable List<AgencyRecord> holidays;

    public RecordReader(RecordStore store) {
        this.store = store;
    }

    /** A record, if there is one. */
    public Optional<AgencyRecord> find(RecordKind kind, String id) {
        return all(kind, List.of(id)).stream().findFirst();
    }

    /** A record, or the refusal that there is none. */
    public AgencyRecord get(RecordKind kind, String id) {
        return find(kind, id)
                .orElseThrow(() -> new RefusedException(
                        RefusedException.Kind.NOT_FOUND,
                        "there is no " + kind.one() + " " + Typed.quoted(id),
                        List.of()));
    }

    /** Those of these that exist, in this order, with few queries. */
    public List<AgencyRecord> all(RecordKind kind, Collection<String> ids) {
        Set<String> missing = new LinkedHashSet<>(ids);
        missing.removeIf(id -> known.putIfAbsent(new RecordStore.Key(kind, id), Optional.empty()) != null);
        read(kind, store.find(kind, missing));
        return ids.stream()
                .distinct()
                .flatMap(id -> known.getOrDefault(new RecordStore.Key(kind, id), Optional.empty()).stream())
                .toList();
    }

    /** A stretch of all records of a kind. */
    public List<AgencyRecord> page(RecordKind kind, int limit, int offset) {
        return read(kind, store.page(kind, limit, offset));
    }

    /** All records of a kind. */
    public List<AgencyRecord> every(RecordKind kind) {
        return page(kind, Integer.MAX_VALUE, 0);
    }

    /** The records of one kind that name any of these, by id. */
    public List<AgencyRecord> users(RecordKind kind, RecordKind ofKind, Collection<String> ids) {
        return all(
                kind,
                store.users(ofKind, ids).stream()
                        .filter(user -> user.kind() == kind)
                        .map(RecordStore.Key::id)
                        .sorted()
                        .toList());
    }

    /** The vehicles or trips that may run in a period, by id. The riders of such trips are read along with them. */
    public List<AgencyRecord> spanning(RecordKind kind, LocalDate from, LocalDate to) {
        SortedMap<String, AgencyRecord> found = new TreeMap<>();
        List<AgencyRecord> fresh = read(kind, store.spanning(kind, from, to));
        while (!fresh.isEmpty()) {
            fresh.forEach(record -> found.put(record.id(), record));
            fresh = kind != TRIPS
                    ? List.of()
                    : users(TRIPS, TRIPS, fresh.stream().map(AgencyRecord::id).toList()).stream()
                            .filter(trip -> !found.containsKey(trip.id()))
                            .toList();
        }
        List<AgencyRecord> all = List.copyOf(found.values());
        if (kind == TRIPS) {
            all(RIDERS, all.stream().map(trip -> trip.text("rider")).toList());
        }
        return all;
    }

    /** Reads the riders and places of these trips ahead, in place of a query for each. */
    public void readAhead(List<AgencyRecord> trips) {
        List<AgencyRecord> riders =
                all(RIDERS, trips.stream().map(trip -> trip.text("rider")).toList());
        all(
                PLACES,
                Stream.concat(
                                riders.stream().map(rider -> rider.text("home")),
                                trips.stream().flatMap(trip -> Stream.of(trip.text("from"), trip.text("to"))))
                        .toList());
    }

    /** The holiday on a date. One without a rule lasts until it {@code ends}. */
    public Optional<AgencyRecord> holiday(LocalDate date) {
        if (holidays == null) {
            holidays = every(HOLIDAYS);
        }
        return holidays.stream().filter(holiday -> isOn(holiday.fields(), date)).findFirst();
    }

    private static boolean isOn(ObjectNode holiday, LocalDate date) {
        boolean isWithin = !holiday.has("repeat")
                && holiday.has("ends")
                && !date.isBefore(Dates.of(holiday, "starts").orElseThrow());
        return (isWithin || Calendars.matches(holiday, date) || Dates.isAmong(holiday.path("also"), date))
                && !Calendars.hasEnded(holiday, date)
                && !Dates.isAmong(holiday.path("except"), date);
    }

    /** The agency's settings. */
    public AgencySettings settings() {
        return new AgencySettings(
                find(SETTINGS, SETTINGS_ID).map(AgencyRecord::fields).orElseGet(Json::object));
    }

    /** Takes in what this piece of work has written. */
    void note(RecordKind kind, String id, @Nullable AgencyRecord written) {
        known.put(new RecordStore.Key(kind, id), Optional.ofNullable(written));
        holidays = kind == HOLIDAYS ? null : holidays;
    }

    private List<AgencyRecord> read(RecordKind kind, List<RecordStore.Row> rows) {
        List<AgencyRecord> records =
                rows.stream().map(row -> AgencyRecord.of(kind, row)).toList();
        records.forEach(record -> known.put(new RecordStore.Key(kind, record.id()), Optional.of(record)));
        return records;
    }
}
