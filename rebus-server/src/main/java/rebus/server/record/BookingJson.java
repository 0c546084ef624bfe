package rebus.server.record;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.BiMap;
import com.google.common.collect.ImmutableBiMap;
import rebus.core.live.state.Booking;
import rebus.io.json.Field;
import rebus.io.json.Json;
import rebus.io.json.PlanReader;
import rebus.io.json.PlanWriter;

/** The stored form of a booking, in every format. Stored days depend on it, so it has words of its own, and may only grow. */
final class BookingJson {
    private static final BiMap<String, Booking.Status> STANDINGS = ImmutableBiMap.of(
            "accepted", Booking.Status.ACCEPTED,
            "found-room", Booking.Status.FOUND_ROOM,
            "cut-short", Booking.Status.CUT_SHORT,
            "refused", Booking.Status.REFUSED,
            "dropped", Booking.Status.DROPPED,
            "cancelled", Booking.Status.CANCELLED,
            "no-show", Booking.Status.NO_SHOW,
            "early-no-show", Booking.Status.EARLY_NO_SHOW);

    private BookingJson() {}

    static ObjectNode write(Booking booking) {
        ObjectNode node = Json.object()
                .put("standing", STANDINGS.inverse().get(booking.status()))
                .put("vehicleChanges", booking.vehicleChanges());
        if (booking.requested() != null) {
            node.put("requested", booking.requested().toString());
        }
        if (booking.isNoted()) {
            node.put("noted", true);
        }
        return node.set("reasons", Json.array(booking.reasons(), PlanWriter::reason));
    }

    static Booking read(Field field) {
        return new Booking(
                field.need("standing").choice(STANDINGS).orElse(Booking.Status.ACCEPTED),
                field.get("reasons").list(PlanReader::reason),
                field.get("requested").time().orElse(null),
                field.get("vehicleChanges").integer().orElse(0),
                field.get("noted").flag().orElse(false));
    }
}
