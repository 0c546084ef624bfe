package rebus.server.routes;

import static rebus.server.access.Audience.DISPATCHERS;
import static rebus.server.access.Audience.OFFICE;
import static rebus.server.http.Operation.onApi;
import static rebus.server.http.Operation.onDay;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import rebus.api.BadInputException;
import rebus.api.day.ClockTime;
import rebus.core.Roads;
import rebus.io.json.Json;
import rebus.server.agency.Agency;
import rebus.server.agency.RecordViews;
import rebus.server.agency.days.DayCommands;
import rebus.server.agency.days.DayContent;
import rebus.server.agency.days.DayEffects;
import rebus.server.agency.days.WillCalls;
import rebus.server.agency.records.AgencyRecord;
import rebus.server.agency.records.AgencySettings;
import rebus.server.agency.records.Dates;
import rebus.server.agency.records.Occurrences;
import rebus.server.agency.records.PhoneBooking;
import rebus.server.agency.records.RecordReader;
import rebus.server.agency.records.StaleRecordException;
import rebus.server.days.Change;
import rebus.server.days.Days;
import rebus.server.days.LoadedDay;
import rebus.server.http.Call;
import rebus.server.http.Operation;
import rebus.server.http.Reply;
import rebus.server.storage.DaySource;
import rebus.server.storage.DaySourceStore;
import rebus.server.views.TripView;

/** Where the agency's records meet its days: bookings for any date, the calendar, and will-calls. */
final class AgencyDayRoutes {
    private static final int MOST_CALENDAR_DAYS = 62;
    private static final int MOST_RIDER_DAYS = 366;

    private final Agency agency;
    private final DayCalls calls;
    private final Days days;
    private final Roads roads;
    private final DaySourceStore sources;

    AgencyDayRoutes(Api.Parts parts, DayCalls calls) {
        this.agency = parts.agency();
        this.calls = calls;
        this.days = parts.days();
        this.roads = parts.roads();
        this.sources = parts.database().daySources();
    }

    List<Operation> operations() {
        return List.of(
                onApi("POST /agency/bookings", DISPATCHERS, this::book),
                onApi("POST /agency/quotes", DISPATCHERS, this::quote),
                onApi("GET /agency/calendar", OFFICE, this::calendar).withQuery("from", "to"),
                onApi("GET /agency/riders/{id}/trips", OFFICE, this::tripsOfRider)
                        .withQuery("from", "to"),
                onDay("GET /agency", OFFICE, this::refusals),
                onDay("POST /agency/retry", DISPATCHERS, this::retry),
                onDay("GET /will-calls", OFFICE, this::waiting),
                onDay("POST /will-calls/{job}/booking", DISPATCHERS, this::ring),
                onDay("DELETE /will-calls/{job}", DISPATCHERS, this::dismiss));
    }

    /** The dates of a call, both included. */
    record Period(LocalDate from, LocalDate to) {
        static Period of(Call call, LocalDate usualStart, int usualDays, int mostDays) {
            LocalDate from = RecordRoutes.date(call, "from").orElse(usualStart);
            LocalDate to = RecordRoutes.date(call, "to").orElse(from.plusDays(usualDays - 1));
            if (to.isBefore(from) || !to.isBefore(from.plusDays(mostDays))) {
                throw new BadInputException(
                        "to", to + " is out of range; give a date from " + from + " to " + from.plusDays(mostDays - 1));
            }
            return new Period(from, to);
        }
    }

    private Reply book(Call call) {
        AgencySettings settings = agency.records().settings();
        PhoneBooking booking = call.json(body -> PhoneBooking.read(body, settings));
        try {
            Agency.Saved<List<AgencyRecord>> saved = agency.change(
                    trips -> onThePhone(
                            call, trips.stream().map(AgencyRecord::id).toList()),
                    booking::save);
            ObjectNode answer =
                    Json.object().set("trips", new RecordViews(agency, agency.records()).of(saved.result()));
            return Reply.json(RecordRoutes.withDays(answer, saved.days())).status(201);
        } catch (StaleRecordException taken) {
            throw RecordRoutes.refusal(call, taken);
        }
    }

    private static DayCommands.Author onThePhone(Call call, List<String> trips) {
        return new DayCommands.Author(Optional.of(call.grant()), Set.copyOf(trips));
    }

    private Reply quote(Call call) {
        RecordReader records = agency.records();
        AgencyRecord trip =
                call.json(body -> PhoneBooking.read(body, records.settings())).draft(records);
        LocalDate date = Dates.parse("starts", trip.text("starts"));
        String day = agency.directory().made(date, date).get(date);
        ObjectNode answer = Json.object().put("day", day);
        if (day != null) {
            answer.setAll(new DayCommands(days.get(day), roads, DayCommands.Author.of(call.grant()))
                    .quote(new Occurrences(records).request(trip, date), TripView::quote));
        }
        return Reply.json(answer);
    }

    private Reply calendar(Call call) {
        RecordReader records = agency.records();
        Period period = Period.of(call, agency.today(records), 14, MOST_CALENDAR_DAYS);
        return Reply.json(new RecordViews(agency, records).calendar(period.from, period.to));
    }

    private Reply tripsOfRider(Call call) {
        RecordReader records = agency.records();
        Period period = Period.of(call, agency.today(records), 28, MOST_RIDER_DAYS);
        return Reply.json(new RecordViews(agency, records).tripsOf(call.path("id"), period.from, period.to, days));
    }

    private Reply refusals(Call call) {
        Optional<DaySource> source = sources.of(calls.day(call).name()).map(DaySourceStore.Stored::source);
        List<JsonNode> refused =
                source.map(own -> DayContent.read(own.document()).refusals()).orElse(List.of());
        return Reply.json(Json.object()
                .put("fromAgency", source.flatMap(DaySource::version).isPresent())
                .set("notDone", Json.array(refused, Function.identity())));
    }

    private Reply retry(Call call) {
        List<DayEffects> effects = agency.retry(calls.day(call).name(), DayCommands.Author.of(call.grant()));
        return Reply.json(RecordRoutes.withDays(Json.object(), effects));
    }

    private Reply waiting(Call call) {
        return Reply.json(Json.array(new WillCalls(sources, calls.day(call)).waiting(), Function.identity()));
    }

    private Reply ring(Call call) {
        String id = call.path("job");
        Optional<ClockTime> stated =
                call.json(body -> body.object("time").get("time").time());
        LoadedDay day = stated.isPresent() ? calls.day(call) : calls.begunDay(call);
        ClockTime now = ClockTime.nearest(day.now().live().now().millis() / 60_000 * 60_000);
        Change change = new WillCalls(sources, day)
                .book(
                        id,
                        stated.orElse(now),
                        agency.records().settings(),
                        new DayCommands(day, roads, onThePhone(call, List.of(id))));
        return DayCalls.answer(change, TripView.booking(change.after().trip(id)));
    }

    private Reply dismiss(Call call) {
        new WillCalls(sources, calls.day(call)).dismiss(call.path("job"));
        return Reply.empty();
    }
}
