package rebus.server.agency.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static rebus.server.storage.RecordKind.HOLIDAYS;
import static rebus.server.storage.RecordKind.PLACES;
import static rebus.server.storage.RecordKind.RIDERS;
import static rebus.server.storage.RecordKind.SETTINGS;
import static rebus.server.storage.RecordKind.TRIPS;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.core.live.RefusedException;
import rebus.io.cells.Typed;
import rebus.io.json.Json;
import rebus.server.record.Compact;
import rebus.server.storage.RecordKind;
import rebus.server.storage.RecordStore;

/** Changes records within one transaction. */
public final class RecordEditor {
    /** The bytes of one record. */
    public static final int MOST_BYTES = 256 << 10;

    /** The trips in a chain of which each follows the one before. */
    public static final int MOST_LEGS = 20;

    private static final int LONGEST_ID = 200;
    private static final int USERS_NAMED = 5;

    /** What answers add to a record, and so comes back with it. */
    private static final List<String> ADDED = List.of(
            "version",
            "days",
            "next",
            "homePlace",
            "riderName",
            "fromPlace",
            "toPlace",
            "startPlace",
            "endPlace",
            "standing",
            "wayOut",
            "today",
            "counts");

    private final RecordStore store;
    private final RecordReader records;
    private final long firstVersion;
    private final RangeSet<LocalDate> touched = TreeRangeSet.create();
    private long version;
    private long lastRemoval;
    private long lastErasure;

    private RecordEditor(RecordStore store) {
        this.store = store;
        records = new RecordReader(store);
        RecordStore.State state = store.state();
        firstVersion = state.version();
        version = firstVersion;
        lastRemoval = state.lastRemoval();
        lastErasure = state.lastErasure();
    }

    /** Does all of the work or none, and returns when it is durable. */
    public static <T> T edit(RecordStore store, Function<RecordEditor, T> work) {
        return store.exclusively(locked -> {
            RecordEditor editor = new RecordEditor(locked);
            T result = work.apply(editor);
            locked.save(new RecordStore.State(editor.version, editor.lastRemoval, editor.lastErasure));
            return result;
        });
    }

    /** Does the work, and then takes it all back. */
    public static <T> T rehearse(RecordStore store, Function<RecordEditor, T> work) {
        return store.withoutCommitting(locked -> work.apply(new RecordEditor(locked)));
    }

    /** Whether another record names this one. */
    public boolean isUsed(RecordKind kind, String id) {
        return !store.users(kind, List.of(id)).isEmpty();
    }

    /** The records, with what has been changed so far. */
    public RecordReader records() {
        return records;
    }

    /**
     * How far a change goes.
     *
     * @param dates those on which anything may run otherwise than before
     */
    public record Scope(long fromVersion, long toVersion, RangeSet<LocalDate> dates) {}

    /** What it has changed so far. */
    public Scope scope() {
        return new Scope(firstVersion, version, touched);
    }

    private void touch(AgencyRecord record, boolean mayBeUsed) {
        if (record.kind() == SETTINGS || (mayBeUsed && isUsed(record.kind(), record.id()))) {
            touched.add(Range.all());
        } else if (record.kind() != PLACES && record.kind() != RIDERS) {
            Calendars.span(record.fields(), record.kind() == HOLIDAYS).ifPresent(touched::add);
            record.follows()
                    .filter(id -> !record.fields().has("starts"))
                    .flatMap(id -> records.find(TRIPS, id))
                    .ifPresent(out -> touch(out, false));
        }
    }

    /** An id that no record of the kind has, or has had from here. */
    public String newId(RecordKind kind) {
        String id;
        do {
            id = kind.one().substring(0, 1) + ++version;
        } while (records.find(kind, id).isPresent()
                || records.find(kind, id + "-return").isPresent());
        return id;
    }

    /** Refuses unless the record is at this version, which is 0 if there is to be none. */
    public void requireVersion(RecordKind kind, String id, long expected) {
        Optional<AgencyRecord> current = records.find(kind, id);
        if (current.map(AgencyRecord::version).orElse(0L) != expected) {
            String what = kind == SETTINGS ? "the settings" : "this " + kind.one();
            throw new StaleRecordException(
                    expected == 0 && kind != SETTINGS
                            ? "there is a " + kind.one() + " " + Typed.quoted(id) + " already; choose another id"
                            : "somebody else has " + (current.isEmpty() ? "deleted " : "changed ") + what
                                    + " since you read version " + expected + "; read again, and repeat your change",
                    current);
        }
    }

    /** Whether putting this would change nothing. */
    public boolean has(RecordKind kind, String id, ObjectNode body) {
        return records.find(kind, id)
                .filter(current -> current.fields().equals(normalised(kind, id, body)))
                .isPresent();
    }

    /** Adds or replaces a record. */
    public AgencyRecord put(RecordKind kind, String id, ObjectNode body) {
        checkId(id);
        ObjectNode fields = normalised(kind, id, body);
        Optional<AgencyRecord> old = records.find(kind, id);
        if (kind == RIDERS && fields.get("home") instanceof ObjectNode home) {
            fields.put("home", savedHome(old, home));
        }
        if (old.isPresent() && old.get().fields().equals(fields)) {
            return old.get();
        }
        byte[] document = Compact.bytes(fields);
        if (document.length > MOST_BYTES) {
            throw new BadInputException("", "a record may have " + (MOST_BYTES >> 10) + " kB; shorten this one");
        }
        RecordCheck check = RecordCheck.of(records, kind, fields);
        AgencyRecord record = new AgencyRecord(kind, id, ++version, fields);
        old.ifPresent(before -> touch(before, true));
        records.note(kind, id, record);
        touch(record, false);
        old.ifPresent(before -> requireUsersHold(before, record));
        store.put(kind, new RecordStore.Row(id, version, new String(document, UTF_8)), check.columns, check.targets);
        if (kind == RIDERS && fields.has("home")) {
            store.addHome(id, record.text("home"));
        }
        return record;
    }

    /** Changes a vehicle or trip for one date, on which it then runs. */
    public AgencyRecord putOn(RecordKind kind, String id, LocalDate date, ObjectNode body) {
        AgencyRecord old = records.get(kind, id);
        ObjectNode wanted = sameRider(old, body);
        // So that a fault is told at its field, and not within a patch.
        ObjectNode alone = wanted.deepCopy().without(Calendars.FIELDS);
        RecordCheck.of(records, kind, alone.<ObjectNode>without(Variants.FIELDS).put("starts", date.toString()));
        ObjectNode next = withDate(Variants.changedOn(old.fields(), date, wanted), "except", date, false);
        Occurrences occurrences = new Occurrences(records);
        if (!occurrences.runs(new AgencyRecord(kind, id, 0, next), date)) {
            next = withDate(next, "also", date, true);
        }
        if (!occurrences.runs(new AgencyRecord(kind, id, 0, next), date)) {
            throw conflict("this " + kind.one() + " is on hold on " + date + ", or has ended; change that first");
        }
        return put(kind, id, next);
    }

    /** Changes a vehicle or trip from a date on. */
    public AgencyRecord putFrom(RecordKind kind, String id, LocalDate date, ObjectNode body) {
        AgencyRecord old = records.get(kind, id);
        ObjectNode next = Variants.changedFrom(old.fields(), date, sameRider(old, body));
        Stream.of("ends", "except", "also", "holds", "dates")
                .filter(name -> body.path(name).isNull())
                .forEach(next::remove);
        return put(kind, id, next);
    }

    /** Leaves one date out. */
    public AgencyRecord skip(RecordKind kind, String id, LocalDate date) {
        ObjectNode fields = records.get(kind, id).fields().deepCopy();
        return put(kind, id, withDate(withDate(fields, "also", date, false), "except", date, true));
    }

    /** Leaves out all dates from one on. */
    public AgencyRecord end(RecordKind kind, String id, LocalDate date) {
        AgencyRecord old = records.get(kind, id);
        return Calendars.hasEnded(old.fields(), date)
                ? old
                : put(
                        kind,
                        id,
                        old.fields().deepCopy().put("ends", date.minusDays(1).toString()));
    }

    /** Deletes a record that no other names. A return without a calendar of its own goes with its way out. */
    public void delete(RecordKind kind, String id) {
        records.get(kind, id);
        if (kind == TRIPS) {
            records.users(TRIPS, TRIPS, List.of(id)).stream()
                    .filter(trip -> !trip.fields().has("starts"))
                    .forEach(trip -> delete(TRIPS, trip.id()));
        }
        List<RecordStore.Key> users = store.users(kind, List.of(id));
        if (!users.isEmpty()) {
            throw conflict("this " + kind.one() + " is used by "
                    + users.stream()
                            .limit(USERS_NAMED)
                            .map(user -> user.kind().one() + " " + Typed.quoted(user.id()))
                            .collect(Collectors.joining(", "))
                    + (users.size() > USERS_NAMED ? " and " + (users.size() - USERS_NAMED) + " more" : "")
                    + "; change or delete that first" + (kind == RIDERS ? ", or erase the rider for good" : ""));
        }
        remove(kind, id);
    }

    /** Deletes a rider's trips, and gives their number. Another rider's trip that follows one of them then stands alone. */
    public int eraseTrips(String rider) {
        List<AgencyRecord> trips = records.users(TRIPS, RIDERS, List.of(rider));
        for (AgencyRecord other :
                records.users(TRIPS, TRIPS, trips.stream().map(AgencyRecord::id).toList())) {
            if (!other.text("rider").equals(rider)) {
                put(TRIPS, other.id(), unlinked(other));
            }
        }
        trips.forEach(trip -> remove(TRIPS, trip.id()));
        touched.add(Range.all());
        lastErasure = ++version;
        return trips.size();
    }

    private ObjectNode unlinked(AgencyRecord trip) {
        ObjectNode fields = trip.fields().deepCopy();
        for (AgencyRecord leg = trip; !fields.has("starts"); ) {
            leg = records.get(TRIPS, leg.follows().orElseThrow());
            leg.fields().deepCopy().retain(Calendars.FIELDS).forEachEntry(fields::putIfAbsent);
        }
        fields.findParents("follows").forEach(part -> ((ObjectNode) part).remove("follows"));
        fields.path("dates").forEach(patch -> ((ObjectNode) patch).remove("follows"));
        return fields;
    }

    /** Deletes a rider who has no trips, with her homes that no other record names. Gives the number of those. */
    public int eraseRider(String rider) {
        if (records.find(RIDERS, rider).isPresent()) {
            delete(RIDERS, rider);
        }
        List<String> homes = store.homesOf(rider).stream()
                .filter(home -> !isUsed(PLACES, home))
                .toList();
        homes.forEach(home -> remove(PLACES, home));
        store.forgetHomes(rider);
        lastErasure = ++version;
        return homes.size();
    }

    private void remove(RecordKind kind, String id) {
        records.find(kind, id).ifPresent(record -> touch(record, false));
        store.delete(kind, id);
        records.note(kind, id, null);
        lastRemoval = ++version;
    }

    /** As it would be read back from storage, so that the two can be compared. */
    private ObjectNode normalised(RecordKind kind, String id, ObjectNode body) {
        if (body.hasNonNull("id") && !body.get("id").asText().equals(id)) {
            throw new BadInputException("id", "this is not the id in the path, " + Typed.quoted(id) + "; leave it out");
        }
        ObjectNode fields = Json.object().put("id", id);
        body.forEachEntry(fields::putIfAbsent);
        fields.remove(ADDED).removeNulls();
        if (kind == SETTINGS && !body.has("demonstration")) {
            records.settings().stated().optional("demonstration").ifPresent(mark -> fields.set("demonstration", mark));
        }
        if (kind == TRIPS && fields.at("/follows/request").isValueNode()) {
            records.find(TRIPS, fields.at("/follows/request").asText())
                    .ifPresent(out -> fields.putIfAbsent("rider", out.fields().get("rider")));
        }
        return (ObjectNode) Compact.tree(Compact.bytes(fields));
    }

    private ObjectNode sameRider(AgencyRecord old, ObjectNode body) {
        ObjectNode wanted = normalised(old.kind(), old.id(), body);
        old.fields().optional("rider").ifPresent(rider -> wanted.putIfAbsent("rider", rider));
        if (!wanted.path("rider").asText().equals(old.text("rider"))) {
            throw new BadInputException("rider", "a trip has one rider on all its dates; make a new trip for another");
        }
        return wanted;
    }

    /** A home that is written out becomes a new place, as others may live at the old one. */
    private String savedHome(Optional<AgencyRecord> rider, ObjectNode home) {
        Optional<String> stated = home.optional("id").map(JsonNode::asText);
        ObjectNode wanted = home.deepCopy().without("id");
        Optional<String> same =
                stated.or(() -> rider.map(old -> old.text("home"))).filter(id -> has(PLACES, id, wanted));
        try {
            return same.orElseGet(() -> put(
                            PLACES,
                            stated.filter(id -> records.find(PLACES, id).isEmpty())
                                    .orElseGet(() -> newId(PLACES)),
                            wanted)
                    .id());
        } catch (BadInputException faulty) {
            throw new BadInputException(faulty.faults().stream()
                    .map(fault -> Fault.at("home." + fault.place(), fault.message()))
                    .toList());
        }
    }

    /** Trips take their places from their rider's home, or from the trip that they follow. */
    private void requireUsersHold(AgencyRecord before, AgencyRecord after) {
        boolean losesHome = before.fields().has("home") && !after.fields().has("home");
        if (losesHome || !before.text("rider").equals(after.text("rider"))) {
            for (AgencyRecord trip : records.users(TRIPS, after.kind(), List.of(after.id()))) {
                try {
                    RecordCheck.of(records, TRIPS, trip.fields());
                } catch (BadInputException broken) {
                    records.note(before.kind(), before.id(), before);
                    throw conflict("trip " + Typed.quoted(trip.id()) + " takes its places from this "
                            + after.kind().one() + "; give it its own, or delete it, first");
                }
            }
        }
    }

    private static ObjectNode withDate(ObjectNode fields, String list, LocalDate date, boolean isIn) {
        SortedSet<String> dates = new TreeSet<>();
        fields.path(list).forEach(item -> dates.add(item.asText().strip()));
        dates.remove(date.toString());
        if (isIn) {
            dates.add(date.toString());
        }
        return dates.isEmpty() ? fields.without(list) : fields.set(list, Json.array(dates, TextNode::valueOf));
    }

    private static void checkId(String id) {
        if (id.isBlank()
                || id.length() > LONGEST_ID
                || id.matches("\\.\\.?")
                || id.chars().anyMatch(Character::isISOControl)
                || !UTF_8.newEncoder().canEncode(id)) {
            throw new BadInputException(
                    "id", Typed.quoted(id) + " cannot be an id; give 1 to " + LONGEST_ID + " ordinary characters");
        }
    }

    private static RefusedException conflict(String message) {
        return new RefusedException(RefusedException.Kind.CLASH, message, List.of());
    }
}
