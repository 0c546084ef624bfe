package rebus.server.agency.days;

import static rebus.server.storage.RecordKind.TRIPS;
import static rebus.server.storage.RecordKind.VEHICLES;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Request;
import rebus.core.live.RefusedException;
import rebus.io.cells.Typed;
import rebus.io.schedule.DayClock;
import rebus.server.agency.records.AgencyRecord;
import rebus.server.agency.records.AgencySettings;
import rebus.server.agency.records.Occurrences;
import rebus.server.agency.records.RecordReader;
import rebus.server.storage.DaySource;
import rebus.server.storage.RecordStore;

/** The day that the records make for a date, before it is planned. */
public final class DayDraft {
    private static final long DAY_MILLIS = Duration.ofDays(1).toMillis();

    private final LocalDate date;
    private final Optional<ZoneId> zone;
    private final long version;
    private final AgencySettings settings;
    private final DayContent content;
    private final List<String> notes = new ArrayList<>();

    private DayDraft(RecordReader records, long version, LocalDate date, Optional<ZoneId> zone) {
        this.date = date;
        this.zone = zone;
        this.version = version;
        settings = records.settings();
        DayContent wanted = DayContent.empty(zone);
        Occurrences occurrences = new Occurrences(records);
        for (AgencyRecord vehicle : records.spanning(VEHICLES, date, date)) {
            if (occurrences.runs(vehicle, date)) {
                wanted.vehicles().set(vehicle.id(), retimed(occurrences.vehicle(vehicle.on(date))));
            }
        }
        wanted.vehicles().removeIf(vehicle -> vehicle.get("shifts").isEmpty());
        trips(records, date).stream()
                .filter(trip -> Pieces.latest(trip).millis() >= start(date))
                .forEach(trip -> wanted.trips().set(trip.get("id").asText(), retimed(trip)));
        addTripsBeforeTomorrowBegins(records, wanted.trips());
        unlinkLoneLegs(wanted.trips());
        records.holiday(date)
                .ifPresent(holiday -> notes.add(date + " is a holiday, "
                        + holiday.fields().path("name").asText(holiday.id()) + ", so standing trips are left out"));
        if (wanted.vehicles().isEmpty()) {
            notes.add("No vehicle has a shift on " + date);
        }
        if (zone.isEmpty()) {
            notes.add("The agency has no time zone, so this day's clock is set by hand");
        }
        // Numbers compare alike only if both have been read from text.
        content = DayContent.read(wanted.text());
    }

    /** By one version of the records, whoever changes them meanwhile. */
    public static DayDraft of(RecordStore store, LocalDate date, Optional<ZoneId> zone) {
        long version = store.state().version();
        try {
            DayDraft draft = new DayDraft(new RecordReader(store), version, date, zone);
            if (store.state().version() == version) {
                return draft;
            }
        } catch (RefusedException deletedMeanwhile) {
            // Tried again below.
        }
        return store.exclusively(
                locked -> new DayDraft(new RecordReader(locked), locked.state().version(), date, zone));
    }

    private static List<ObjectNode> trips(RecordReader records, LocalDate date) {
        Occurrences occurrences = new Occurrences(records);
        List<AgencyRecord> running = records.spanning(TRIPS, date, date).stream()
                .filter(trip -> occurrences.runs(trip, date))
                .toList();
        records.readAhead(running);
        return running.stream()
                .map(trip -> {
                    ObjectNode piece = occurrences.request(trip, date);
                    trip.on(date).optional(DayContent.OFFSET).ifPresent(offset -> piece.set(DayContent.OFFSET, offset));
                    return piece;
                })
                .toList();
    }

    /** In the day's own times, which differ from the wall clock's when the clocks change, and at the time that was offered. */
    private ObjectNode retimed(ObjectNode piece) {
        Pieces.retime(piece, DayClock.of(Optional.of(date), zone)::fromWall);
        Pieces.shift(piece, offset(piece).toMillis());
        return piece;
    }

    /** How far a trip was moved from the time first asked for. */
    public static Duration offset(JsonNode trip) {
        return Duration.ofMillis(Math.round(trip.path(DayContent.OFFSET).asDouble() * 1000));
    }

    /** By the wall clock. The long autumn day begins after its midnight. */
    private long start(LocalDate of) {
        return Math.max(0, -DayClock.of(Optional.of(of), zone).elapsed(ClockTime.FIRST, Optional.empty()));
    }

    private void addTripsBeforeTomorrowBegins(RecordReader records, ObjectNode trips) {
        LocalDate next = date.plusDays(1);
        for (ObjectNode trip : start(next) == 0 ? List.<ObjectNode>of() : trips(records, next)) {
            if (Pieces.latest(trip).millis() < start(next)) {
                String id = trip.get("id").asText() + (trips.has(trip.get("id").asText()) ? "@" + next : "");
                Pieces.shift(trip, DAY_MILLIS);
                trips.set(id, retimed(trip.put("id", id).without("follows")));
            }
        }
    }

    private void unlinkLoneLegs(ObjectNode trips) {
        trips.forEachEntry((id, trip) -> {
            JsonNode before = trips.path(trip.at("/follows/request").asText());
            if (trip.has("follows") && (!before.isObject() || DayContent.isWillCall(before))) {
                if (!before.isObject()) {
                    notes.add(Pieces.name(id, trip) + " has the trip " + Typed.quoted(id)
                            + ", but not the one that it follows");
                }
                ((ObjectNode) trip).remove("follows");
            }
        });
    }

    /** The day, without its will-calls. */
    public Day day() {
        Day empty = settings.emptyDay();
        PieceReader reader = new PieceReader(empty);
        List<Request> requests = content.trips()
                .valueStream()
                .filter(trip -> !DayContent.isWillCall(trip))
                .map(reader::request)
                .toList();
        List<FleetVehicle> vehicles =
                content.vehicles().valueStream().map(reader::vehicle).toList();
        return empty.toBuilder()
                .date(date)
                .zone(zone.orElse(null))
                .places(reader.added())
                .vehicles(vehicles)
                .requests(requests)
                .build();
    }

    /** How many of its trips wait for a call. */
    public long willCalls() {
        return content.trips().valueStream().filter(DayContent::isWillCall).count();
    }

    DayContent content() {
        return content;
    }

    /** The version of the records that it is made from. */
    public long version() {
        return version;
    }

    /** What is stored beside the day. */
    public DaySource source() {
        return new DaySource(Optional.of(date), Optional.of(version), content.text());
    }

    /** What a scheduler should know of it. */
    public List<String> notes() {
        return List.copyOf(notes);
    }
}
