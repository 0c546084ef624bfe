package rebus.server.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.function.Function;
import rebus.api.day.ClockTime;
import rebus.api.day.TravelMatrix;
import rebus.api.text.Durations;
import rebus.core.live.state.DayState;
import rebus.core.live.state.Traffic;
import rebus.io.json.DayWriter;
import rebus.io.json.Json;

/** Writes what a command made of a day: only the pieces that differ. {@link Replay} reads it. */
final class Outcome {
    /** Outcomes that name none are of the {@link FirstFormat}. */
    static final int FORMAT = 2;

    private final DayState before;
    private final DayState after;
    private final ObjectNode node = Json.object();

    private Outcome(DayState before, DayState after) {
        this.before = before;
        this.after = after;
    }

    /** All that leads from one state of a day to a later one. */
    static byte[] between(DayState before, DayState after) {
        return Compact.bytes(new Outcome(before, after).write());
    }

    private ObjectNode write() {
        node.put("format", FORMAT).put("now", new ClockTime(after.now()).toString());
        list("places", state -> state.day().places(), DayWriter::place);
        if (before.day().travel() instanceof TravelMatrix known
                && after.day().travel() instanceof TravelMatrix grown
                && grown.size() > known.size()) {
            node.set("matrix", MatrixGrowth.write(known.size(), grown));
        }
        // Only settings change a day's periods, and only where they have factors. Matrices grow with the places.
        if (!after.day().traffic().equals(before.day().traffic())
                && after.day().traffic().periods().stream()
                        .allMatch(period -> period.matrix().isEmpty())) {
            node.put("profile", after.day().traffic().asProfile());
        }
        list("vehicles", state -> state.day().vehicles(), DayWriter::vehicle);
        list("taxis", state -> state.day().taxis(), DayWriter::taxi);
        list("requests", state -> state.day().requests(), DayWriter::request);
        for (String vehicle : after.routes().differences(before.routes())) {
            node.withObjectProperty("routes").set(vehicle, Json.array(after.recordsOf(vehicle), RouteJson::write));
        }
        for (String request : after.bookings().differences(before.bookings())) {
            node.withObjectProperty("bookings").set(request, BookingJson.write(after.booking(request)));
        }
        list("hires", state -> state.marks().hires(), TextNode::valueOf);
        list("pinned", state -> state.marks().pinned(), TextNode::valueOf);
        list("forced", state -> state.marks().forced(), TextNode::valueOf);
        list("withdrawn", state -> state.marks().withdrawn(), TextNode::valueOf);
        list("spares", state -> state.marks().spares(), DayWriter::vehicle);
        if (!after.marks().handout().equals(before.marks().handout())) {
            node.set(
                    "handout",
                    HandoutJson.between(before.marks().handout(), after.marks().handout()));
        }
        if (after.marks().isClosed() != before.marks().isClosed()) {
            node.put("closed", after.marks().isClosed());
        }
        list("drives", state -> state.traffic().drives(), Outcome::drive);
        if (after.traffic().factor() != before.traffic().factor()) {
            node.put("factor", after.traffic().factor());
        }
        if (!after.settings().equals(before.settings())) {
            after.settings().forEach(node.putObject("settings")::put);
        }
        return node;
    }

    static ObjectNode drive(Traffic.Drive drive) {
        return Json.object()
                .put("from", drive.from())
                .put("to", drive.to())
                .put("time", Durations.format(drive.time()));
    }

    private <T> void list(String name, Function<DayState, List<T>> part, Function<T, ? extends JsonNode> writer) {
        ListEdits.between(part.apply(before), part.apply(after), writer).ifPresent(edits -> node.set(name, edits));
    }
}
