package rebus.server.views;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import rebus.api.day.Request;
import rebus.api.plan.Stop;
import rebus.core.live.LiveDay;
import rebus.core.live.MovePreview;
import rebus.core.live.Offer;
import rebus.core.live.Quote;
import rebus.core.live.Reassignment;
import rebus.core.live.Trip;
import rebus.io.json.DayWriter;
import rebus.io.json.Json;
import rebus.io.json.PlanWriter;

/** Trips, and the answers that are about one. */
public final class TripView {
    private TripView() {}

    /** A request with its four times. */
    public static ObjectNode trip(Trip trip) {
        ObjectNode node = Json.object().put("id", trip.request().id()).put("status", PlanWriter.word(trip.status()));
        node.set("request", DayWriter.request(trip.request()));
        node.put("requested", trip.requested().toString());
        putPromise(node, trip);
        putTimes(node.putObject("estimated"), trip, false);
        putTimes(node.putObject("actual"), trip, true);
        trip.pickup()
                .filter(Stop::estimated)
                .ifPresent(stop -> node.withObjectProperty("actualIsEstimated").put("pickup", true));
        trip.dropoff()
                .filter(Stop::estimated)
                .ifPresent(stop -> node.withObjectProperty("actualIsEstimated").put("dropoff", true));
        trip.taxi().ifPresent(tariff -> node.put("taxi", tariff));
        node.put("underWay", trip.underWay()).put("pinned", trip.pinned()).put("vehicleChanges", trip.vehicleChanges());
        return node.set("reasons", Json.array(trip.reasons(), PlanWriter::reason));
    }

    /** The same, with its outcome if the day is closed. */
    public static ObjectNode trip(Trip trip, LiveDay live) {
        ObjectNode node = trip(trip);
        if (live.isClosed()) {
            live.outcome(trip.request().id()).ifPresent(outcome -> node.put("outcome", PlanWriter.word(outcome)));
        }
        return node;
    }

    /** The answer to a booking. */
    public static ObjectNode booking(Trip trip) {
        boolean carried = trip.vehicle().isPresent();
        ObjectNode node = Json.object()
                .put("status", !carried ? "unserved" : trip.taxi().isPresent() ? "taxi" : "planned")
                .put("job", trip.request().id());
        putPromise(node, trip);
        node.set("reasons", Json.array(trip.reasons(), PlanWriter::reason));
        return node.set("trip", trip(trip));
    }

    /** The times on offer. */
    public static ObjectNode quote(Quote quote, Request asked) {
        ObjectNode node = Json.object().set("offers", Json.array(quote.offers(), offer -> offer(offer, asked)));
        return node.set("reasons", Json.array(quote.reasons(), PlanWriter::reason));
    }

    private static ObjectNode offer(Offer offer, Request asked) {
        ObjectNode node =
                Json.object().set("offsetSeconds", Json.number(offer.offset().toMillis() / 1000.0));
        putPromise(node, offer.trip());
        offer.trip().taxi().ifPresent(tariff -> node.put("taxi", tariff));
        putTimes(node, offer.trip(), false);
        // The offer's own drop-off window has moved with it, but the appointment has not.
        asked.dropoff()
                .flatMap(appointment -> offer.trip()
                        .dropoff()
                        .flatMap(Stop::begin)
                        .map(arrival -> arrival.millis() - appointment.closes().millis()))
                .filter(late -> late > 0)
                .ifPresent(late -> node.set("lateForAppointmentSeconds", Json.number(late / 1000.0)));
        return node.set("cost", Json.number(offer.cost()));
    }

    /** What a move would do. */
    public static ObjectNode preview(MovePreview preview) {
        ObjectNode node = Json.object().set("broken", Json.array(preview.broken(), PlanWriter::reason));
        node.set("change", PlanWriter.cost(preview.change()));
        node.set("trip", trip(preview.trip()));
        return node.set("routes", Json.array(preview.routes(), PlanWriter::route));
    }

    /** A change of vehicle. */
    public static ObjectNode reassignment(Reassignment change) {
        ObjectNode node = Json.object().put("job", change.job());
        change.from().ifPresent(vehicle -> node.put("from", vehicle));
        change.to().ifPresent(vehicle -> node.put("to", vehicle));
        return node;
    }

    private static void putPromise(ObjectNode node, Trip trip) {
        trip.vehicle().ifPresent(vehicle -> node.put("vehicle", vehicle));
        trip.request().promise().ifPresent(promise -> node.set("promised", DayWriter.window(promise.window())));
    }

    private static void putTimes(ObjectNode node, Trip trip, boolean done) {
        putTime(node, "pickup", trip.pickup(), done);
        putTime(node, "dropoff", trip.dropoff(), done);
    }

    private static void putTime(ObjectNode node, String name, Optional<Stop> stop, boolean done) {
        stop.filter(visit -> visit.done() == done)
                .flatMap(Stop::begin)
                .ifPresent(time -> node.put(name, time.toString()));
    }
}
