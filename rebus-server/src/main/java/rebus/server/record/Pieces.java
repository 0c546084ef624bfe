package rebus.server.record;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.time.Duration;
import java.util.Map;
import rebus.api.day.ClockTime;
import rebus.api.text.Durations;
import rebus.core.live.state.Detour;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Ticket;
import rebus.core.live.state.Traffic;
import rebus.io.json.Field;
import rebus.io.json.Json;
import rebus.io.json.PlanReader;
import rebus.io.json.PlanWriter;

/** The JSON of those pieces of a live day that no file holds. Stored days depend on it, so it may only grow. */
public final class Pieces {
    private static final Map<String, Ticket.Standing> STANDINGS = PlanReader.words(Ticket.Standing.values());

    private Pieces() {}

    static ObjectNode write(Itinerary itinerary) {
        ObjectNode node = Json.object().put("committed", itinerary.committed());
        node.set("route", PlanWriter.route(itinerary.route()));
        node.set("inferred", Json.array(itinerary.inferred(), TextNode::valueOf));
        return node.set("detours", Json.array(itinerary.detours(), Pieces::write));
    }

    static Itinerary itinerary(Field field) {
        return new Itinerary(
                PlanReader.route(field.need("route")),
                field.need("committed").integer().orElse(0),
                field.get("inferred").list(Pieces::id),
                field.get("detours").list(Pieces::detour));
    }

    private static ObjectNode write(Detour detour) {
        return Json.object()
                .put("after", detour.after())
                .put("place", detour.place())
                .put("left", detour.left().toString());
    }

    private static Detour detour(Field field) {
        return new Detour(
                field.need("after").integer().orElse(0),
                id(field.need("place")),
                field.need("left").time().orElse(ClockTime.FIRST));
    }

    static ObjectNode write(Ticket ticket) {
        ObjectNode node = Json.object()
                .put("request", ticket.request())
                .put("standing", PlanWriter.word(ticket.standing()))
                .put("vehicleChanges", ticket.vehicleChanges());
        if (ticket.requested() != null) {
            node.put("requested", ticket.requested().toString());
        }
        return node.set("reasons", Json.array(ticket.reasons(), PlanWriter::reason));
    }

    static Ticket ticket(Field field) {
        return new Ticket(
                id(field.need("request")),
                field.need("standing").choice(STANDINGS).orElse(Ticket.Standing.ACCEPTED),
                field.get("reasons").list(PlanReader::reason),
                field.get("requested").time().orElse(null),
                field.get("vehicleChanges").integer().orElse(0));
    }

    /** A drive whose time has been set. */
    public static ObjectNode write(Traffic.Drive drive) {
        return Json.object()
                .put("from", drive.from())
                .put("to", drive.to())
                .put("time", Durations.format(drive.time()));
    }

    static Traffic.Drive drive(Field field) {
        return new Traffic.Drive(
                id(field.need("from")),
                id(field.need("to")),
                field.need("time").duration().orElse(Duration.ZERO));
    }

    static String id(Field field) {
        return field.text().orElse("");
    }
}
