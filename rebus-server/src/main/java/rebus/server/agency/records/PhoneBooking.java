package rebus.server.agency.records;

import static rebus.server.storage.RecordKind.TRIPS;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rebus.api.day.ClockTime;
import rebus.api.day.Window;
import rebus.io.json.DayWriter;
import rebus.io.json.Field;
import rebus.io.json.Json;

/**
 * A trip as a caller asks for it: by one time, and perhaps with a return.
 *
 * @param out the fields of the trip
 * @param back those of its return, but for the trip that it follows
 */
public record PhoneBooking(Optional<String> id, ObjectNode out, Optional<ObjectNode> back) {
    private static final List<String> OWN = List.of("pickupTime", "appointmentTime", "returnTime", "returnWillCall");

    /** Turns its times into the agency's windows. The rest is checked when it is saved. */
    public static PhoneBooking read(Field body, AgencySettings settings) {
        body.entries();
        ObjectNode out =
                body.node() instanceof ObjectNode given ? given.deepCopy().without(OWN) : Json.object();
        Optional<ClockTime> pickup = body.get("pickupTime").time();
        Optional<ClockTime> appointment = body.get("appointmentTime").time();
        if (body.get("pickupTime").isPresent() == body.get("appointmentTime").isPresent()) {
            body.get("pickupTime").fault("give either pickupTime or appointmentTime");
        }
        pickup.ifPresent(time -> out.setAll(fetched(time, settings)));
        appointment.ifPresent(time -> out.set("dropoff", DayWriter.window(settings.dropoffBy(time))));
        Optional<ClockTime> returns = body.get("returnTime").time();
        boolean willCall = body.get("returnWillCall").flag().orElse(false);
        if (returns.isPresent() && willCall) {
            body.get("returnTime").fault("a will-call has no time; leave this out");
        }
        pickup.or(() -> appointment)
                .filter(there -> returns.isPresent() && returns.get().compareTo(there) <= 0)
                .ifPresent(there -> body.get("returnTime")
                        .fault("the return is not after the way out; write an afternoon's time like 14:30"));
        Optional<ObjectNode> back = willCall
                ? Optional.of(Json.object().put("willCall", true))
                : returns.map(time -> fetched(time, settings));
        return new PhoneBooking(body.get("id").id(), out, back);
    }

    /** The fields of a trip whose rider asks to be fetched at a time. */
    public static ObjectNode fetched(ClockTime time, AgencySettings settings) {
        ObjectNode trip = Json.object().set("pickup", DayWriter.window(settings.pickupAround(time)));
        return trip.set("desired", DayWriter.window(new Window(time, time)).get(0));
    }

    /** Saves its one or two trips. The same booking again changes nothing. */
    public List<AgencyRecord> save(RecordEditor editor) {
        String own = id.orElseGet(() -> editor.newId(TRIPS));
        List<AgencyRecord> trips = new ArrayList<>(List.of(add(editor, own, out)));
        back.ifPresent(fields -> trips.add(add(
                editor,
                own + "-return",
                fields.deepCopy().set("follows", Json.object().put("request", own)))));
        return trips;
    }

    private static AgencyRecord add(RecordEditor editor, String id, ObjectNode fields) {
        if (!editor.has(TRIPS, id, fields)) {
            editor.requireVersion(TRIPS, id, 0);
        }
        return editor.put(TRIPS, id, fields);
    }

    /** The way out as a record that is checked, but not saved. */
    public AgencyRecord draft(RecordReader records) {
        ObjectNode fields = out.deepCopy().put("id", "(this quote)").removeNulls();
        RecordCheck.of(records, TRIPS, fields);
        return new AgencyRecord(TRIPS, "(this quote)", 0, fields);
    }
}
