package rebus.server.agency.records;

import static rebus.server.storage.RecordKind.PLACES;
import static rebus.server.storage.RecordKind.RIDERS;
import static rebus.server.storage.RecordKind.TRIPS;
import static rebus.server.storage.RecordKind.VEHICLES;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rebus.io.json.DayReader;

/** Says whether a vehicle or trip runs on a date, and what it then is as a piece of a day file. Times are the wall clock's. */
public final class Occurrences {
    /** How far ahead the next date is looked for. */
    private static final int DAYS_AHEAD = 400;

    private static final List<String> OF_RIDER = List.of("needs", "boarding", "alighting");
    private static final List<String> OF_WAY_OUT =
            List.of("needs", "boarding", "alighting", "maxRide", "maxExcessRide", "priority", "group");

    private final RecordReader records;

    /** What a calendar says of a date. */
    public enum Standing {
        RUNS,
        /** It is not one of its dates. */
        OFF,
        EXCEPT,
        HOLD,
        HOLIDAY
    }

    public Occurrences(RecordReader records) {
        this.records = records;
    }

    /** Whether it runs, and why not. */
    public Standing standing(AgencyRecord record, LocalDate date) {
        ObjectNode own = Variants.periodOf(record.fields(), date);
        boolean isExtra = Dates.isAmong(own.path("also"), date);
        Standing usual = own.has("starts")
                ? byRule(record, own, date)
                : wayOut(record).map(out -> standing(out, date)).orElse(Standing.OFF);
        if ((usual == Standing.OFF && !isExtra) || Calendars.hasEnded(own, date)) {
            return Standing.OFF;
        }
        if (Dates.isAmong(own.path("except"), date)) {
            return Standing.EXCEPT;
        }
        return Calendars.isHeld(own, date) ? Standing.HOLD : isExtra ? Standing.RUNS : usual;
    }

    /** A rider's hold and a holiday suspend only what repeats: a single date was meant. */
    private Standing byRule(AgencyRecord record, ObjectNode own, LocalDate date) {
        if (!Calendars.matches(own, date)) {
            return Standing.OFF;
        }
        if (!own.has("repeat")) {
            return Standing.RUNS;
        }
        if (record.kind() == TRIPS && Calendars.isHeld(rider(record).fields(), date)) {
            return Standing.HOLD;
        }
        boolean runsOnHolidays = own.path("onHolidays").asBoolean(record.kind() == VEHICLES);
        return runsOnHolidays || records.holiday(date).isEmpty() ? Standing.RUNS : Standing.HOLIDAY;
    }

    /** Whether it runs on a date. */
    public boolean runs(AgencyRecord record, LocalDate date) {
        return standing(record, date) == Standing.RUNS;
    }

    /** Whether it repeats, by its own rule or that of its way out. */
    public boolean isStanding(AgencyRecord trip) {
        return withCalendar(trip).fields().has("repeat");
    }

    /** The record itself, or the way out whose calendar it has. */
    public AgencyRecord withCalendar(AgencyRecord record) {
        return record.fields().has("starts")
                ? record
                : wayOut(record).map(this::withCalendar).orElse(record);
    }

    /** Its first date from this one on, within a year or so of that or of its start. */
    public Optional<LocalDate> next(AgencyRecord record, LocalDate from) {

        Set<LocalDate> bounds = new TreeSet<>(List.of(from));
        Dates.of(withCalendar(record).fields(), "starts").filter(from::isBefore).ifPresent(bounds::add);
        return bounds.stream()
                .flatMap(start -> start.datesUntil(start.plusDays(DAYS_AHEAD)))
                .filter(date -> runs(record, date))
                .findFirst();
    }

    private Optional<AgencyRecord> wayOut(AgencyRecord trip) {
        return trip.follows().flatMap(id -> records.find(TRIPS, id));
    }

    private AgencyRecord rider(AgencyRecord trip) {
        return records.get(RIDERS, trip.text("rider"));
    }

    /** A vehicle's fields, as on some date, with its places written out. */
    public ObjectNode vehicle(ObjectNode flat) {
        ObjectNode piece = flat.deepCopy();
        piece.optional("driver")
                .ifPresent(driver -> piece.withObjectProperty("attributes").set("driver", driver));
        piece.retain(DayReader.vehicleFields());
        forEachPlace(piece, this::place);
        return piece;
    }

    /** A trip on a date, with its places written out and what it takes from its rider. A will-call has no window. */
    public ObjectNode request(AgencyRecord trip, LocalDate date) {
        return request(trip, record -> record.on(date));
    }

    /** The same, by any choice of the fields that it and its way out have. */
    public ObjectNode request(AgencyRecord trip, Function<AgencyRecord, ObjectNode> fields) {
        ObjectNode own = fields.apply(trip);
        ObjectNode piece = own.deepCopy().retain(DayReader.requestFields());
        AgencyRecord rider = rider(trip);
        Optional<AgencyRecord> out = own.has("from") || own.has("to") ? Optional.empty() : wayOut(trip);
        if (out.isPresent()) {
            ObjectNode reversed = request(out.get(), fields);
            piece.set("from", reversed.get("to"));
            piece.set("to", reversed.get("from"));
            fill(piece, reversed, OF_WAY_OUT);
        }
        rider.fields().optional("home").ifPresent(home -> {
            piece.putIfAbsent("from", home);
            piece.putIfAbsent("to", home);
        });
        fill(piece, rider.fields(), OF_RIDER);
        fill(piece, records.settings().stated(), AgencySettings.OF_TRIPS);
        piece.set("attributes", attributes(own, rider));
        forEachPlace(piece, this::place);
        return piece;
    }

    private static ObjectNode attributes(ObjectNode trip, AgencyRecord rider) {
        ObjectNode attributes = rider.fields().deepCopy().retain("name", "phone", "notes");
        rider.fields().path("attributes").forEachEntry(attributes::putIfAbsent);
        trip.path("attributes").forEachEntry(attributes::set);
        String notes = Stream.of(attributes.path("notes"), trip.path("notes"))
                .map(note -> note.asText(""))
                .filter(note -> !note.isBlank())
                .collect(Collectors.joining("; "));
        return attributes
                .put("notes", notes.isEmpty() ? null : notes)
                .put("rider", rider.id())
                .removeNulls();
    }

    private static void fill(ObjectNode piece, ObjectNode source, List<String> names) {
        names.stream().filter(source::has).forEach(name -> piece.putIfAbsent(name, source.get(name)));
    }

    private JsonNode place(JsonNode named) {
        return named.isObject() ? named : records.get(PLACES, named.asText()).fields();
    }

    /** Replaces each place of a request or vehicle, whether it is an id or written out. */
    public static void forEachPlace(ObjectNode piece, UnaryOperator<JsonNode> replacement) {
        for (String name : List.of("from", "to", "start", "end", "place")) {
            if (piece.hasNonNull(name)) {
                piece.set(name, replacement.apply(piece.get(name)));
            }
        }
        for (JsonNode pause : piece.path("breaks")) {
            if (pause instanceof ObjectNode object) {
                forEachPlace(object, replacement);
            }
        }
    }
}
