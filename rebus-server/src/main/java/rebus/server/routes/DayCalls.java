package rebus.server.routes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import rebus.api.day.FleetVehicle;
import rebus.core.Roads;
import rebus.core.live.LiveDay;
import rebus.core.live.RefusedException;
import rebus.core.live.Trip;
import rebus.io.json.Field;
import rebus.io.json.Json;
import rebus.io.json.KnownPlaces;
import rebus.server.days.Change;
import rebus.server.days.Command;
import rebus.server.days.Days;
import rebus.server.days.LoadedDay;
import rebus.server.days.Submission;
import rebus.server.http.Call;
import rebus.server.http.HttpProblem;
import rebus.server.http.ProblemType;
import rebus.server.http.Reply;
import rebus.server.views.DayView;

/** What the operations on a day have in common: finding it, reading pieces of it, and answering for a command. */
final class DayCalls {
    private final Days days;
    private final Roads roads;

    DayCalls(Days days, Roads roads) {
        this.days = days;
        this.roads = roads;
    }

    static Command command(Call call, String kind) {
        return Command.of(kind).by(call.grant());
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

    /** Whether the day has such a request, and it was cancelled or a no-show. */
    static boolean isCalledOff(LiveDay live, String job) {
        return live.day().requests().stream().anyMatch(request -> request.id().equals(job))
                && isCalledOff(live.trip(job));
    }

    static boolean isCalledOff(Trip trip) {
        return trip.status() == Trip.Status.CANCELLED || trip.status() == Trip.Status.NO_SHOW;
    }

    /** Gives an id to a body that has none. */
    static Field withId(Field body, String id) {
        if (body.node() instanceof ObjectNode object && !body.get("id").isPresent()) {
            object.put("id", id);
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

    LoadedDay day(Call call) {
        return days.get(call.day());
    }

    Reply view(Call call, Function<LiveDay, ? extends JsonNode> view) {
        return day(call).read(version -> Reply.json(view.apply(version.live())).revision(version.revision()));
    }

    /** The day, for something that has happened on it. */
    LoadedDay begunDay(Call call) {
        LoadedDay day = day(call);
        if (!day.hasBegun()) {
            throw new HttpProblem(
                    ProblemType.CONFLICT,
                    "this day has not begun, for its date is "
                            + day.options().date().orElseThrow()
                            + "; report on today's day, or cancel the trip instead");
        }
        return day;
    }

    /** Applies a command, and answers with the requests that it moved. */
    Reply run(Call call, Command command, UnaryOperator<LiveDay> effect) {
        return outcome(day(call).apply(command, effect), command.job());
    }

    /** The handler of a command that needs only the job in its path. */
    Function<Call, Reply> onJob(String kind, BiFunction<LiveDay, String, LiveDay> effect) {
        return call -> {
            String job = call.path("job");
            return run(call, command(call, kind).forJob(job), live -> effect.apply(live, job));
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

    /** Reads the body as a request, vehicle or break, which may name the day's places or spell out new ones. */
    <T> Submission<T> read(Call call, BiFunction<Field, KnownPlaces, T> reader) {
        return call.json(body -> {
            LoadedDay day = day(call);
            KnownPlaces places = KnownPlaces.orNew(day.stored().live().day().places());
            T piece = reader.apply(body, places);
            return new Submission<>(day, piece, places.added(), roads);
        });
    }

    /** The same, for a body that may leave out the id that its path gives. */
    <T> Submission<T> read(Call call, String id, BiFunction<Field, KnownPlaces, T> reader) {
        return read(call, (body, places) -> {
            if (withId(body, id)
                    .get("id")
                    .id()
                    .filter(given -> !given.equals(id))
                    .isPresent()) {
                body.get("id").fault("this is not the id in the path, \"" + id + "\"; leave it out");
            }
            return reader.apply(body, places);
        });
    }
}
