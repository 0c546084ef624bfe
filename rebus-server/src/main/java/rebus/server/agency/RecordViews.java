package rebus.server.agency;

import static rebus.server.storage.RecordKind.PLACES;
import static rebus.server.storage.RecordKind.RIDERS;
import static rebus.server.storage.RecordKind.SETTINGS;
import static rebus.server.storage.RecordKind.TRIPS;
import static rebus.server.storage.RecordKind.VEHICLES;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rebus.api.day.ClockTime;
import rebus.core.live.LiveDay;
import rebus.io.json.DayWriter;
import rebus.io.json.Json;
import rebus.io.json.PlanWriter;
import rebus.io.schedule.DayClock;
import rebus.server.agency.days.DayCommands;
import rebus.server.agency.days.DayContent;
import rebus.server.agency.days.DayDirectory;
import rebus.server.agency.days.DayDraft;
import rebus.server.agency.days.Pieces;
import rebus.server.agency.records.AgencyRecord;
import rebus.server.agency.records.Occurrences;
import rebus.server.agency.records.RecordReader;
import rebus.server.days.Days;
import rebus.server.days.LoadedDay;

/** Records as the API shows them, with what a screen would otherwise ask for one by one. For one call. */
public final class RecordViews {
    private final Agency agency;
    private final RecordReader records;
    private final Occurrences occurrences;
    private final LocalDate today;

    public RecordViews(Agency agency, RecordReader records) {
        this.agency = agency;
        this.records = records;
        occurrences = new Occurrences(records);
        today = agency.today(records);
    }

    /** Each of a list. */
    public ArrayNode of(List<AgencyRecord> all) {
        records.readAhead(all.stream().filter(record -> record.kind() == TRIPS).toList());
        records.all(PLACES, all.stream().map(record -> record.text("home")).toList());
        return Json.array(all, this::of);
    }

    /** One record. */
    public ObjectNode of(AgencyRecord record) {
        return with(record, today, AgencyRecord::fields);
    }

    /** A vehicle or trip as it is on a date. */
    public ObjectNode on(AgencyRecord record, LocalDate date) {
        return with(record, date, own -> own.on(date));
    }

    private ObjectNode with(AgencyRecord record, LocalDate date, Function<AgencyRecord, ObjectNode> fields) {
        ObjectNode node = fields.apply(record).deepCopy().put("version", record.version());
        if (record.kind() == RIDERS) {
            records.find(PLACES, record.text("home")).ifPresent(home -> node.set("homePlace", home.fields()));
        }
        if (record.kind() == VEHICLES || record.kind() == TRIPS) {
            Optional<LocalDate> next = occurrences.next(record, date);
            node.put("next", next.map(LocalDate::toString).orElse(null));
            records.find(RIDERS, record.text("rider")).ifPresent(rider -> {
                ObjectNode request = occurrences.request(record, fields);
                node.put("riderName", rider.text("name"));
                node.set("fromPlace", request.get("from"));
                node.set("toPlace", request.get("to"));
                node.put("standing", occurrences.isStanding(record));
                if (!record.fields().has("starts")) {
                    node.set(
                            "wayOut",
                            occurrences.withCalendar(record).fields().deepCopy().retain("starts", "repeat", "ends"));
                }
            });
            if (record.kind() == VEHICLES) {
                ObjectNode vehicle = occurrences.vehicle(fields.apply(record));
                Stream.of("start", "end")
                        .filter(vehicle::has)
                        .forEach(end -> node.set(end + "Place", vehicle.get(end)));
            }
        }
        return node;
    }

    /** The settings, with their defaults. */
    public ObjectNode settings() {
        ObjectNode node = records.settings().whole();
        agency.zone(records).ifPresent(zone -> node.put("zone", zone.getId()));
        node.put(
                "version",
                records.find(SETTINGS, RecordReader.SETTINGS_ID)
                        .map(AgencyRecord::version)
                        .orElse(0L));
        ObjectNode counts = node.put("today", today.toString()).putObject("counts");
        EnumSet.complementOf(EnumSet.of(SETTINGS)).forEach(kind -> counts.put(kind.many(), agency.count(kind)));
        return node;
    }

    /** For each date of a period: its holiday, how much the records have on it, and the days that are made. */
    public ArrayNode calendar(LocalDate from, LocalDate to) {
        List<DayDirectory.Dated> days = agency.directory().between(from, to);
        List<AgencyRecord> vehicles = records.spanning(VEHICLES, from, to);
        List<AgencyRecord> trips = records.spanning(TRIPS, from, to);
        return Json.array(from.datesUntil(to.plusDays(1)).toList(), date -> {
            Map<Boolean, Long> byWillCall = trips.stream()
                    .filter(trip -> occurrences.runs(trip, date))
                    .collect(Collectors.partitioningBy(
                            trip -> trip.on(date).path("willCall").booleanValue(), Collectors.counting()));
            ObjectNode node = Json.object()
                    .put("date", date.toString())
                    .put("trips", byWillCall.get(false))
                    .put("willCalls", byWillCall.get(true))
                    .put(
                            "vehicles",
                            vehicles.stream()
                                    .filter(van -> occurrences.runs(van, date))
                                    .count());
            records.holiday(date)
                    .ifPresent(holiday ->
                            node.put("holiday", holiday.fields().path("name").asText(holiday.id())));
            return node.set(
                    "days",
                    Json.array(
                            days.stream().filter(day -> day.date().equals(date)).toList(),
                            day -> Json.object().put("name", day.name()).put("closed", day.isClosed())));
        });
    }

    /** A rider's trips in a period by date and time, with those that are suspended, and how each stands on a day that is made. */
    public ArrayNode tripsOf(String rider, LocalDate from, LocalDate to, Days days) {
        List<AgencyRecord> trips =
                records.users(TRIPS, RIDERS, List.of(records.get(RIDERS, rider).id()));
        Map<LocalDate, String> made = agency.directory().made(from, to);
        ArrayNode all = Json.object().arrayNode();
        for (LocalDate date : from.datesUntil(to.plusDays(1)).toList()) {
            trips.stream()
                    .filter(trip -> occurrences.standing(trip, date) != Occurrences.Standing.OFF)
                    .map(trip -> occurrence(trip, date))
                    .sorted(Comparator.comparing(RecordViews::time))
                    .forEach(node -> {
                        if (made.containsKey(date) && !node.has("skipped")) {
                            putStanding(node, days.get(made.get(date)));
                        }
                        all.add(node);
                    });
        }
        return all;
    }

    private ObjectNode occurrence(AgencyRecord trip, LocalDate date) {
        ObjectNode request = occurrences.request(trip, date);
        Occurrences.Standing standing = occurrences.standing(trip, date);
        ObjectNode node = Json.object()
                .put("date", date.toString())
                .put("trip", trip.id())
                .put("standing", occurrences.isStanding(trip))
                .put("willCall", DayContent.isWillCall(request))
                .put("skipped", standing == Occurrences.Standing.RUNS ? null : PlanWriter.word(standing));
        Pieces.shift(request, DayDraft.offset(trip.on(date)).toMillis());
        return node.removeNulls().setAll(request.retain("from", "to", "pickup", "dropoff", "desired", "follows"));
    }

    private static ClockTime time(ObjectNode trip) {
        return DayContent.isWillCall(trip)
                ? ClockTime.LAST
                : ClockTime.parse(
                        trip.at(trip.has("pickup") ? "/pickup/0" : "/dropoff/0").asText());
    }

    private static void putStanding(ObjectNode node, LoadedDay day) {
        LiveDay live = day.stored().live();
        node.put("day", day.name());
        DayCommands.trip(live, node.get("trip").asText()).ifPresent(trip -> {
            node.put("status", PlanWriter.word(trip.status()));
            trip.vehicle().ifPresent(vehicle -> node.put("vehicle", vehicle));
            trip.request()
                    .promise()
                    .map(promise -> DayClock.of(live.day()).toWall(promise.window()))
                    .ifPresent(window -> node.set("promised", DayWriter.window(window)));
        });
    }
}
