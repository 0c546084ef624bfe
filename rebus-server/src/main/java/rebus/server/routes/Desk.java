package rebus.server.routes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import rebus.api.day.FleetVehicle;
import rebus.api.day.StraightLines;
import rebus.core.Roads;
import rebus.core.live.LiveDay;
import rebus.core.live.RefusedException;
import rebus.io.json.Field;
import rebus.io.json.Json;
import rebus.io.json.KnownPlaces;
import rebus.server.days.Change;
import rebus.server.days.Days;
import rebus.server.days.Deed;
import rebus.server.days.Moment;
import rebus.server.days.OpenDay;
import rebus.server.http.Call;
import rebus.server.http.Limits;
import rebus.server.http.Reply;
import rebus.server.views.DayView;

/** What the operations on a day have in common: finding it, reading pieces of it, and answering for a command. */
final class Desk {
    private final Days days;
    private final Roads roads;

    /** A piece of a body, and the day with any new places that it spells out. */
    record Placed<T>(LiveDay live, T piece) {}

    Desk(Days days, Roads roads) {
        this.days = days;
        this.roads = roads;
    }

    static Deed deed(Call call, String kind) {
        return new Deed(kind, call.grant().id(), null, null);
    }

    static RefusedException unknown(String message) {
        return new RefusedException(RefusedException.Kind.NOT_FOUND, message, List.of());
    }

    static FleetVehicle vehicle(LiveDay live, String id) {
        return live.day().vehicles().stream()
                .filter(vehicle -> vehicle.id().equals(id))
                .findFirst()
                .orElseThrow(() -> unknown("there is no vehicle \"" + id + "\""));
    }

    /** Lets a body leave out the id that its path gives. */
    static Field withId(Field body, String id) {
        if (body.node() instanceof ObjectNode object && !body.get("id").isPresent()) {
            object.put("id", id);
        }
        if (body.get("id").id().filter(given -> !given.equals(id)).isPresent()) {
            body.get("id").fault("this is not the id in the path, \"" + id + "\"; leave it out");
        }
        return body;
    }

    static int within(Field field, int least, int most, int usual) {
        int value = field.integer().orElse(usual);
        if (value < least || value > most) {
            field.fault(value + " is out of range; give " + least + " to " + most);
        }
        return value;
    }

    /** The id in a body, for its event. */
    static @Nullable String idIn(Call call) {
        return call.json(Field::node).path("id").asText(null);
    }

    OpenDay day(Call call) {
        return days.get(call.day());
    }

    Reply view(Call call, Function<LiveDay, ? extends JsonNode> view) {
        Moment moment = day(call).now();
        return Reply.json(view.apply(moment.live())).revision(moment.revision());
    }

    Change apply(Call call, Deed deed, UnaryOperator<LiveDay> command) {
        return day(call).apply(deed, command);
    }

    /** Applies a command, and answers with the requests that it moved. */
    Reply command(Call call, Deed deed, UnaryOperator<LiveDay> command) {
        return outcome(apply(call, deed, command), deed.job());
    }

    /** The handler of a command that needs only the job in its path. */
    Function<Call, Reply> onJob(String kind, BiFunction<LiveDay, String, LiveDay> command) {
        return call -> {
            String job = call.path("job");
            return command(call, deed(call, kind).forJob(job), live -> command.apply(live, job));
        };
    }

    static Reply outcome(Change change, @Nullable String job) {
        ObjectNode answer = Json.object().put("job", job).removeNulls();
        return answer(change, answer.set("moved", DayView.moved(change.before(), change.after())));
    }

    static Reply answer(Change change, ObjectNode body) {
        return reply(change, body.put("revision", change.revision()));
    }

    static Reply reply(Change change, JsonNode body) {
        return Reply.json(body).revision(change.revision()).header("Rebus-Changed", Boolean.toString(change.isNew()));
    }

    /** Reads a request, vehicle or break. Only a day with a matrix has to ask for the times to its new places. */
    <T> Placed<T> read(Call call, LiveDay live, BiFunction<Field, KnownPlaces, T> reader) {
        KnownPlaces places = KnownPlaces.orNew(live.day().places());
        T piece = call.json(body -> reader.apply(body, places));
        boolean ready = places.added().isEmpty() || live.day().travel() instanceof StraightLines;
        return new Placed<>(ready ? live : live.withPlacesOf(roads.withPlaces(live.day(), places.added())), piece);
    }

    /** The command that reads a piece of the body and hands it to the day. */
    <T> UnaryOperator<LiveDay> taking(
            Call call, BiFunction<Field, KnownPlaces, T> reader, BiFunction<LiveDay, T, LiveDay> command) {
        // A slow sender must not hold up other commands, so the body is taken in before this one's turn.
        call.body(Limits.BODY_BYTES);
        return live -> {
            Placed<T> placed = read(call, live, reader);
            return command.apply(placed.live(), placed.piece());
        };
    }
}
