package rebus.server.record;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rebus.api.day.ClockTime;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.Taxi;
import rebus.api.day.Travel;
import rebus.api.day.TravelMatrix;
import rebus.core.live.state.DayState;
import rebus.core.live.state.Marks;
import rebus.core.live.state.Traffic;
import rebus.io.json.DayReader;
import rebus.io.json.Field;
import rebus.io.json.KnownPlaces;
import rebus.io.json.PlanReader;

/** Applies stored {@link Outcome}s to a day. It plans nothing and calls no plugin, so any engine gets the same routes. */
final class Replay {
    /** Its day is as it was at the start: building one checks it whole, so that is left to the end. */
    private DayState state;

    /** Null once an outcome of a later format has been applied. */
    private @Nullable FirstFormat first;

    private List<Place> places;
    private KnownPlaces known;
    private Travel travel;
    private rebus.api.day.Traffic periods;
    private List<FleetVehicle> vehicles;
    private List<Taxi> taxis;
    private List<Request> requests;

    Replay(DayState state, @Nullable FirstFormat first) {
        this.state = state;
        this.first = first;
        places = state.day().places();
        known = KnownPlaces.only(places);
        travel = state.day().travel();
        periods = state.day().traffic();
        vehicles = state.day().vehicles();
        taxis = state.day().taxis();
        requests = state.day().requests();
    }

    Replay apply(Field outcome) {
        int format = outcome.get("format").integer().orElse(1);
        if (format > Outcome.FORMAT || (format == 1 && first == null)) {
            outcome.fault("an outcome of format " + format
                    + " cannot follow here; run all servers of a database on one release");
        } else if (format == 1 && first != null) {
            first = first.after(outcome);
        } else if (first != null) {
            state = state();
            first = null;
        }
        applyToDay(outcome);
        Marks marks = new Marks(
                ListEdits.applied(state.marks().pinned(), outcome.get("pinned"), Replay::text),
                ListEdits.applied(state.marks().forced(), outcome.get("forced"), Replay::text),
                ListEdits.applied(state.marks().withdrawn(), outcome.get("withdrawn"), Replay::text),
                ListEdits.applied(state.marks().hires(), outcome.get("hires"), Replay::text),
                ListEdits.applied(
                        state.marks().spares(), outcome.get("spares"), item -> DayReader.vehicle(item, known)),
                HandoutJson.applied(
                        state.marks().handout(), outcome.get("handout").node()),
                outcome.get("closed").flag().orElse(state.marks().isClosed()));
        Traffic traffic = new Traffic(
                outcome.get("factor").number().orElse(state.traffic().factor()),
                ListEdits.applied(
                        state.traffic().drives(),
                        outcome.get("drives"),
                        drive -> new Traffic.Drive(
                                text(drive.need("from")),
                                text(drive.need("to")),
                                drive.need("time").duration().orElse(Duration.ZERO))));
        state = state.at(outcome.need("now").time().map(ClockTime::millis).orElse(state.now()))
                .withMarks(marks)
                .under(
                        outcome.get("settings").isPresent()
                                ? PlanReader.settings(outcome.get("settings"))
                                : state.settings(),
                        traffic);
        outcome.get("bookings")
                .entries()
                .forEach((id, booking) -> state = state.withBooking(id, BookingJson.read(booking)));
        outcome.get("routes")
                .node()
                .forEachEntry((id, routes) -> state = state.withRoutes(
                        id,
                        routes.valueStream()
                                .map(route -> RouteJson.read(id, route))
                                .toList()));
        return this;
    }

    private void applyToDay(Field outcome) {
        if (outcome.get("places").isPresent()) {
            places = ListEdits.applied(places, outcome.get("places"), DayReader::place);
            known = KnownPlaces.only(places);
        }
        if (travel instanceof TravelMatrix matrix && outcome.get("matrix").isPresent()) {
            travel = MatrixGrowth.applied(matrix, outcome.get("matrix").node());
        }
        periods =
                outcome.get("profile").text().map(rebus.api.day.Traffic::parse).orElse(periods);
        vehicles = ListEdits.applied(vehicles, outcome.get("vehicles"), item -> DayReader.vehicle(item, known));
        taxis = ListEdits.applied(taxis, outcome.get("taxis"), DayReader::taxi);
        requests = ListEdits.applied(requests, outcome.get("requests"), item -> DayReader.request(item, known));
    }

    static String text(Field field) {
        return field.text().orElse("");
    }

    DayState state() {
        DayState whole = state.withDay(state.day().toBuilder()
                .places(places)
                .travel(travel)
                .traffic(periods.isEmpty() ? periods : periods.extended(places.size(), travel.between(places)))
                .vehicles(vehicles)
                .taxis(taxis)
                .requests(requests)
                .build());
        return first == null ? whole : first.migrated(whole);
    }

    @Nullable
    FirstFormat first() {
        return first;
    }
}
