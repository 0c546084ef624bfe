package rebus.server.record;

import java.util.List;
import java.util.Map;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.Taxi;
import rebus.api.day.Travel;
import rebus.api.day.TravelMatrix;
import rebus.core.live.state.DayState;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Marks;
import rebus.core.live.state.Ticket;
import rebus.core.live.state.Traffic;
import rebus.io.json.DayReader;
import rebus.io.json.Field;
import rebus.io.json.Json;
import rebus.io.json.KnownPlaces;
import rebus.io.json.PlanReader;

/** Applies stored {@link Outcome}s to a day. It plans nothing and calls no plugin, so any engine gets the same routes. */
public final class Replay {
    private final Day start;
    private ClockTime now;
    private List<Place> places;
    private KnownPlaces known;
    private Travel travel;
    private List<FleetVehicle> vehicles;
    private List<Taxi> taxis;
    private List<Request> requests;
    private List<Itinerary> itineraries;
    private List<Ticket> tickets;
    private Marks marks;
    private Traffic traffic;
    private Map<String, String> settings;

    private Replay(DayState state) {
        start = state.day();
        now = state.now();
        places = start.places();
        known = KnownPlaces.only(places);
        travel = start.travel();
        vehicles = start.vehicles();
        taxis = start.taxis();
        requests = start.requests();
        itineraries = state.itineraries();
        tickets = state.tickets();
        marks = state.marks();
        traffic = state.traffic();
        settings = state.settings();
    }

    /** The state before a day's first outcome. */
    public static DayState origin(Day day) {
        return new DayState(day, ClockTime.FIRST, List.of(), List.of(), Marks.NONE, Traffic.NORMAL, Map.of());
    }

    /** The state after these outcomes. */
    public static DayState of(DayState state, List<byte[]> outcomes) {
        Replay replay = new Replay(state);
        outcomes.forEach(outcome -> Json.read(outcome, "", replay::apply));
        return replay.state();
    }

    private Replay apply(Field outcome) {
        now = outcome.need("now").time().orElse(now);
        if (outcome.get("places").isPresent()) {
            places = ListEdits.applied(places, outcome.get("places"), DayReader::place);
            known = KnownPlaces.only(places);
        }
        if (travel instanceof TravelMatrix matrix && outcome.get("matrix").isPresent()) {
            travel = MatrixGrowth.applied(matrix, outcome.get("matrix").node());
        }
        vehicles = ListEdits.applied(vehicles, outcome.get("vehicles"), item -> DayReader.vehicle(item, known));
        taxis = ListEdits.applied(taxis, outcome.get("taxis"), DayReader::taxi);
        requests = ListEdits.applied(requests, outcome.get("requests"), item -> DayReader.request(item, known));
        itineraries = ListEdits.applied(itineraries, outcome.get("itineraries"), Pieces::itinerary);
        tickets = ListEdits.applied(tickets, outcome.get("tickets"), Pieces::ticket);
        marks = new Marks(
                ListEdits.applied(marks.pinned(), outcome.get("pinned"), Pieces::id),
                ListEdits.applied(marks.forced(), outcome.get("forced"), Pieces::id),
                ListEdits.applied(marks.withdrawn(), outcome.get("withdrawn"), Pieces::id));
        traffic = new Traffic(
                outcome.get("factor").number().orElse(traffic.factor()),
                ListEdits.applied(traffic.drives(), outcome.get("drives"), Pieces::drive));
        if (outcome.get("settings").isPresent()) {
            settings = PlanReader.settings(outcome.get("settings"));
        }
        return this;
    }

    private DayState state() {
        Day day = start.toBuilder()
                .places(places)
                .travel(travel)
                .vehicles(vehicles)
                .taxis(taxis)
                .requests(requests)
                .build();
        return new DayState(day, now, itineraries, tickets, marks, traffic, settings);
    }
}
