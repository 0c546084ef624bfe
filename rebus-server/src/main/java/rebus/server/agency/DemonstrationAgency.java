package rebus.server.agency;

import static rebus.server.storage.RecordKind.HOLIDAYS;
import static rebus.server.storage.RecordKind.PLACES;
import static rebus.server.storage.RecordKind.RIDERS;
import static rebus.server.storage.RecordKind.SETTINGS;
import static rebus.server.storage.RecordKind.TRIPS;
import static rebus.server.storage.RecordKind.VEHICLES;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.google.common.collect.Maps;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Request;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.core.live.LiveDay;
import rebus.core.live.RefusedException;
import rebus.core.live.TripOutcome;
import rebus.io.json.DayWriter;
import rebus.io.json.Json;
import rebus.server.agency.days.DayCommands;
import rebus.server.agency.days.DayDirectory;
import rebus.server.agency.days.DayDraft;
import rebus.server.agency.records.AgencyRecord;
import rebus.server.agency.records.Dates;
import rebus.server.agency.records.RecordEditor;
import rebus.server.agency.records.RecordReader;
import rebus.server.agency.records.Variants;
import rebus.server.days.DayOptions;
import rebus.server.days.Days;
import rebus.server.days.Demonstration;
import rebus.server.days.LoadedDay;
import rebus.server.storage.RecordKind;
import rebus.studies.simulation.Simulation;

/**
 * Fills an empty agency with a made-up service: its records, a past week that a simulator has driven, and today. Today has a
 * clock that is set by hand, and can be played like any demonstration.
 */
public final class DemonstrationAgency {
    private static final Demonstration TODAY = new Demonstration(120, 10, 1, true);
    private static final int PAST_DAYS = 6;
    private static final int STEPS = 1500;

    /** In the settings: the version up to which the records are the demonstration's. */
    private static final String MARK = "demonstration";

    private static final Settings PAST = Settings.none()
            .with(Map.of(
                    "simulation.bookedLive", "0",
                    "simulation.travelNoise", "0.2",
                    "simulation.cancellations", "0.05",
                    "simulation.noShows", "0.02"));

    private final Agency agency;
    private final Days days;
    private final DayCommands.Author author;

    public DemonstrationAgency(Agency agency, Days days, DayCommands.Author author) {
        this.agency = agency;
        this.days = days;
        this.author = author;
    }

    /** Gives the name of today's day. */
    public String create(Search search) {
        LocalDate today = agency.today(agency.records());
        List<LocalDate> dates =
                today.minusDays(PAST_DAYS).datesUntil(today.plusDays(1)).toList();
        dates.forEach(date -> days.requireFree(name(date)));
        agency.change(any -> author, editor -> fill(editor, TODAY.simulation().bookedAhead(), today));
        for (LocalDate date : dates) {
            Day day = open(date, search.iterations(date.isBefore(today) ? STEPS / 10 : STEPS));
            if (date.isBefore(today)) {
                drive(name(date), day, date.getDayOfYear());
            }
        }
        return name(today);
    }

    private static String name(LocalDate date) {
        return "demo-" + date;
    }

    private Day open(LocalDate date, Search search) {
        DayDraft draft = agency.draft(date, Optional.empty());
        Day day = draft.day();
        DayOptions options =
                new DayOptions(days.pluginSetup().presetFor("default"), Optional.of(date), Optional.of(TODAY));
        days.create(
                name(date),
                author.command("created"),
                day,
                options,
                Demonstration.start(day),
                search,
                Optional.of(draft.source()));
        days.get(name(date)).apply(author.command("published"), LiveDay::publish);
        return day;
    }

    private void drive(String name, Day day, int seed) {
        LoadedDay loaded = days.get(name);
        Simulation simulation = Simulation.of(day, PAST, seed);
        loaded.apply(author.command("clock"), live -> simulation.advance(live, ClockTime.parse("23:59")));
        loaded.apply(
                author.command("closed"),
                live -> live.close(Maps.toMap(live.unsettled(), id -> TripOutcome.COMPLETED)));
    }

    private boolean fill(RecordEditor editor, Day day, LocalDate today) {
        if (Stream.of(PLACES, RIDERS, VEHICLES, TRIPS)
                .anyMatch(kind -> !editor.records().page(kind, 1, 0).isEmpty())) {
            throw new RefusedException(
                    RefusedException.Kind.CLASH,
                    "the agency has records of its own; try the demonstration on an empty database",
                    List.of());
        }
        String starts = today.minusWeeks(4).toString();
        day.places().forEach(place -> editor.put(PLACES, place.id(), DayWriter.place(place)));
        for (FleetVehicle vehicle : day.vehicles()) {
            ObjectNode fields = DayWriter.vehicle(vehicle).put("starts", starts).put("repeat", "FREQ=DAILY");
            fields.set("driver", fields.withObjectProperty("attributes").remove("driver"));
            editor.put(
                    VEHICLES, vehicle.id(), fields.get("attributes").isEmpty() ? fields.without("attributes") : fields);
        }
        Map<String, Request> wayOut = new HashMap<>();
        for (Request request : day.requests()) {
            String home = (request.from().id().startsWith("home") ? request.from() : request.to()).id();
            Request first = wayOut.putIfAbsent(home, request);
            String rider = home.replace("home", "rider");
            ObjectNode trip = DayWriter.request(request).put("rider", rider);
            ObjectNode person = ((ObjectNode) trip.remove("attributes")).put("home", home);
            Stream.of("needs", "boarding", "alighting").forEach(name -> person.set(name, trip.remove(name)));
            editor.put(RIDERS, rider, person);
            if (first == null) {
                trip.put("starts", starts).put("repeat", weekly(today, wayOut.size()));
                trip.put(
                        "onHolidays",
                        request.to().attributes().text("name").orElse("").contains("Dialysis"));
            } else {
                trip.remove(List.of("from", "to")).putObject("follows").put("request", first.id());
                if (wayOut.size() % 8 == 0) {
                    trip.put("willCall", true).remove(List.of("pickup", "desired"));
                }
            }
            editor.put(TRIPS, request.id(), trip);
        }
        editor.put(
                HOLIDAYS,
                "founders-day",
                Json.object()
                        .put("name", "Founders' Day")
                        .put("starts", today.plusDays(10).toString())
                        .put("repeat", "FREQ=YEARLY"));
        ObjectNode settings = editor.records().settings().stated().deepCopy();
        settings.putIfAbsent("name", TextNode.valueOf("Harbourside Community Transport"));
        settings.putIfAbsent("taxis", Json.array(day.taxis(), DayWriter::taxi));
        settings.putIfAbsent("travel", DayWriter.day(day).get("travel"));
        Map.of("boarding", "2m", "alighting", "2m", "maxExcessRide", "20m")
                .forEach((name, value) -> settings.putIfAbsent(name, TextNode.valueOf(value)));
        long last = editor.put(SETTINGS, RecordReader.SETTINGS_ID, settings).version();
        editor.put(SETTINGS, RecordReader.SETTINGS_ID, settings.put(MARK, last));
        return true;
    }

    /** Three to five days a week, of which today is one. */
    private static String weekly(LocalDate today, int rider) {
        List<Integer> gaps = List.of(List.of(0, 2, 4), List.of(0, 1, 3, 5), List.of(0, 1, 2, 3, 6), List.of(0, 4, 5, 6))
                .get(rider % 4);
        return "FREQ=WEEKLY;BYDAY="
                + gaps.stream()
                        .map(gap -> today.getDayOfWeek().plus(gap))
                        .sorted()
                        .map(Variants::weekday)
                        .collect(Collectors.joining(","));
    }

    /** Deletes its days, and those of its records that nobody has changed or made use of. */
    public void remove() {
        long last = agency.records().settings().stated().path(MARK).longValue();
        if (last == 0) {
            throw new RefusedException(RefusedException.Kind.NOT_FOUND, "there is no demonstration", List.of());
        }
        agency.directory().between(Dates.FIRST, Dates.LAST).stream()
                .filter(DayDirectory.Dated::isDemonstration)
                .forEach(day -> days.delete(day.name()));
        agency.change(any -> author, editor -> {
            for (RecordKind kind : List.of(TRIPS, VEHICLES, RIDERS, PLACES, HOLIDAYS)) {
                editor.records().every(kind).stream()
                        .filter(record -> record.version() <= last)
                        .sorted(Comparator.comparing(record -> record.follows().isEmpty()))
                        .filter(record -> !editor.isUsed(kind, record.id()))
                        .forEachOrdered(record -> editor.delete(kind, record.id()));
            }
            AgencyRecord settings = editor.records().get(SETTINGS, RecordReader.SETTINGS_ID);
            ObjectNode kept = settings.fields().deepCopy().putNull(MARK);
            boolean isUntouched = settings.version() == last + 1;
            return editor.put(
                    SETTINGS, settings.id(), isUntouched ? kept.without(List.of("name", "taxis", "travel")) : kept);
        });
    }
}
