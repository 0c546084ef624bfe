package rebus.server.agency;

import static rebus.server.storage.RecordKind.PLACES;
import static rebus.server.storage.RecordKind.RIDERS;
import static rebus.server.storage.RecordKind.TRIPS;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Splitter;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import rebus.api.day.Request;
import rebus.api.plan.Stop;
import rebus.core.Roads;
import rebus.core.live.LiveDay;
import rebus.core.live.RefusedException;
import rebus.core.live.Trip;
import rebus.io.cells.Typed;
import rebus.io.json.Json;
import rebus.server.agency.days.DayCommands;
import rebus.server.agency.days.DayContent;
import rebus.server.agency.days.Pieces;
import rebus.server.agency.records.AgencyRecord;
import rebus.server.agency.records.RecordReader;
import rebus.server.agency.report.PeriodReport;
import rebus.server.days.Days;
import rebus.server.days.LoadedDay;
import rebus.server.days.StoredDayReader;
import rebus.server.record.StoredDay;
import rebus.server.storage.Database;
import rebus.server.storage.DaySourceStore;
import rebus.server.views.TripView;

/** All that is stored of one rider, in the records and in days: to hand to her, or to erase. For one call. */
public final class RiderData {
    /** A ride that should have ended longer ago than this was merely never reported. */
    private static final Duration STALE_RIDE = Duration.ofHours(3);

    /** What JSON may spell as an escape. */
    private static final Splitter ESCAPED = Splitter.onPattern("[^\\x{20}-\\x{D7FF}]|[\"\\\\]");

    private final Agency agency;
    private final Database database;
    private final Days days;
    private final String id;
    private final Optional<AgencyRecord> rider;
    private final List<AgencyRecord> trips;
    private final List<AgencyRecord> homes;

    /** Her record may have been deleted, and her trips still be in past days. */
    public RiderData(Agency agency, Database database, Days days, String id) {
        this.agency = agency;
        this.database = database;
        this.days = days;
        this.id = id;
        RecordReader records = agency.records();
        rider = records.find(RIDERS, id);
        trips = records.users(TRIPS, RIDERS, List.of(id));
        homes = records.all(PLACES, database.records().homesOf(id));
    }

    /** A trip that came from a sheet or was booked on a day is hers if it has her name, and her phone or her door. */
    private boolean isHers(JsonNode trip) {
        JsonNode attributes = trip.path("attributes");
        if (attributes.has("rider") || rider.isEmpty()) {
            return attributes.has("rider") && attributes.get("rider").asText().equals(id);
        }
        String phone = digits(rider.get().text("phone"));
        return Typed.key(attributes.path("name").asText())
                        .equals(Typed.key(rider.get().text("name")))
                && ((!phone.isEmpty()
                                && phone.equals(digits(attributes.path("phone").asText())))
                        || homes.stream()
                                .anyMatch(home -> isAt(home, trip.path("from")) || isAt(home, trip.path("to"))));
    }

    private boolean isHers(Request request) {
        Map<String, Object> attributes = request.attributes().asMap();
        return (attributes.containsKey("rider") || attributes.containsKey("name")) && isHers(Pieces.of(request));
    }

    private static boolean isAt(AgencyRecord home, JsonNode place) {
        return Stream.of("lat", "lon")
                .allMatch(axis -> Math.abs(home.fields().path(axis).asDouble()
                                - place.path(axis).asDouble())
                        < 1e-4);
    }

    private static String digits(String text) {
        return text.replaceAll("\\D", "");
    }

    /** The days that may have something of hers. */
    private Set<String> candidateDays() {
        Set<String> names = new LinkedHashSet<>(database.daySources().daysWith(stored(id)));
        rider.stream()
                .flatMap(own -> Stream.of(own.text("name"), own.text("phone")))
                .filter(text -> !text.isEmpty())
                .forEach(text -> names.addAll(database.daySources().daysWith(stored(text))));
        return names;
    }

    /** What is sure to be in any JSON that has this text as a value. */
    private static String stored(String text) {
        String longest = Collections.max(ESCAPED.splitToList(text), Comparator.comparingInt(String::length));
        return longest.equals(text) ? '"' + text + '"' : longest;
    }

    /** Her record, homes and trips, and each of her rides on a stored day. */
    public ObjectNode export() {
        ObjectNode file =
                Json.object().set("rider", rider.map(AgencyRecord::fields).orElse(null));
        file.set("places", Json.array(homes, AgencyRecord::fields));
        file.set("trips", Json.array(trips, AgencyRecord::fields));
        ArrayNode rides = file.putArray("rides");
        for (String name : candidateDays()) {
            StoredDayReader.read(database.store(), name)
                    .map(StoredDay::withoutPlugins)
                    .ifPresent(live -> {
                        ObjectNode where = Json.object()
                                .put("day", name)
                                .put(
                                        "date",
                                        live.day()
                                                .date()
                                                .map(LocalDate::toString)
                                                .orElse(null));
                        herTrips(live)
                                .forEach(trip -> rides.addObject()
                                        .<ObjectNode>setAll(where)
                                        .<ObjectNode>setAll(TripView.trip(trip, live))
                                        .set("request", Pieces.of(trip.request())));
                        database.daySources().of(name).stream()
                                .flatMap(stored -> DayContent.read(
                                                stored.source().document())
                                        .trips()
                                        .valueStream())
                                .filter(trip -> DayContent.isWillCall(trip) && isHers(trip))
                                .filter(trip -> DayCommands.trip(
                                                live, trip.get("id").asText())
                                        .isEmpty())
                                .forEach(trip -> rides.addObject()
                                        .<ObjectNode>setAll(where)
                                        .put("status", "will-call")
                                        .set("request", trip));
                    });
        }
        if (rides.isEmpty()) {
            agency.records().get(RIDERS, id);
        }
        return file;
    }

    private List<Trip> herTrips(LiveDay live) {
        return live.trips().stream().filter(trip -> isHers(trip.request())).toList();
    }

    /**
     * Erases her for good. Her record goes last, so a call that is cut off can be repeated.
     *
     * @param compactsUpTo the size of database up to which its files are written anew
     */
    public ObjectNode erase(Roads roads, DayCommands.Author author, long compactsUpTo) {
        return agency.inTurn(() -> {
            candidateDays().forEach(this::requireNotAboard);
            int tripCount = agency.change(any -> author, editor -> editor.eraseTrips(id))
                    .result();
            long dayCount = candidateDays().stream()
                    .filter(name -> eraseFrom(name, roads, author))
                    .count();
            if (dayCount == 0 && homes.isEmpty()) {
                agency.records().get(RIDERS, id);
            }
            int placeCount = agency.change(any -> author, editor -> editor.eraseRider(id))
                    .result();
            return Json.object()
                    .put("trips", tripCount)
                    .put("places", placeCount)
                    .put("days", dayCount)
                    .put("compacted", database.compaction().run(compactsUpTo));
        });
    }

    private Optional<LoadedDay> open(String name) {
        return database.store()
                .head(name)
                .filter(head -> !database.daySources().isClosed(head.key()))
                .map(head -> days.get(name));
    }

    private void requireNotAboard(String name) {
        open(name).map(day -> day.now().live()).ifPresent(live -> {
            for (Trip trip : herTrips(live)) {
                if (trip.status() == Trip.Status.ABOARD
                        && endsAfter(trip, live.now().millis() - STALE_RIDE.toMillis())) {
                    throw new RefusedException(
                            RefusedException.Kind.NOT_NOW,
                            "this rider is aboard a vehicle on the day " + Typed.quoted(name)
                                    + "; wait for the drop-off, or report it",
                            List.of());
                }
            }
        });
    }

    private static boolean endsAfter(Trip trip, long millis) {
        return trip.dropoff()
                        .flatMap(Stop::arrive)
                        .orElse(trip.request().targetTime())
                        .millis()
                >= millis;
    }

    private boolean eraseFrom(String name, Roads roads, DayCommands.Author author) {
        open(name).ifPresent(day -> {
            LiveDay live = day.now().live();
            herTrips(live).stream()
                    .filter(trip -> trip.status() == Trip.Status.PLANNED || trip.status() == Trip.Status.UNSERVED)
                    .filter(trip -> endsAfter(trip, live.now().millis()))
                    .forEach(trip -> new DayCommands(day, roads, author)
                            .cancel(trip.request().id()));
        });
        Optional<StoredDay> stored = StoredDayReader.read(database.store(), name);
        // Her door is about to lose its exact position.
        stored.ifPresent(day -> PeriodReport.keep(database, name, day));
        boolean wasInSource = eraseFromSource(name);
        return (stored.isPresent() && days.erase(name, author.command("erased"), this::isHers, Set.of()))
                || wasInSource;
    }

    private boolean eraseFromSource(String name) {
        for (Optional<DaySourceStore.Stored> stored = database.daySources().of(name);
                stored.isPresent();
                stored = database.daySources().of(name)) {
            DayContent content = DayContent.read(stored.get().source().document());
            if (!content.forget(this::isHers)) {
                return false;
            }
            if (database.daySources()
                    .replace(stored.get(), stored.get().source().version(), content.text())) {
                return true;
            }
        }
        return false;
    }
}
