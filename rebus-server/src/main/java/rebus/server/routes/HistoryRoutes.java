package rebus.server.routes;

import static rebus.server.access.Audience.DISPATCHERS_AND_DRIVER;
import static rebus.server.access.Audience.OFFICE;
import static rebus.server.http.Operation.onDay;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import rebus.api.plan.Reason;
import rebus.core.live.LiveDay;
import rebus.core.live.RefusedException;
import rebus.core.live.Undo;
import rebus.io.json.Field;
import rebus.io.json.Json;
import rebus.io.json.PlanWriter;
import rebus.server.access.Role;
import rebus.server.days.Change;
import rebus.server.days.Command;
import rebus.server.days.DayVersion;
import rebus.server.days.LoadedDay;
import rebus.server.http.Call;
import rebus.server.http.HttpProblem;
import rebus.server.http.Operation;
import rebus.server.http.ProblemType;
import rebus.server.http.Reply;
import rebus.server.views.DayView;

/** The commands that a day has been given, and taking one back. */
final class HistoryRoutes {
    private static final int PAGE = 50;
    private static final List<String> SUBJECTS = List.of("job", "vehicle");
    private static final Set<String> UNDOABLE = Set.of(
            "arrived",
            "delayed",
            "no-show",
            "cancelled",
            "moved",
            "break-forced",
            "breakdown",
            "break-withdrawn",
            "vehicle-withdrawn",
            "vehicle-added",
            "vehicle-changed",
            "request-changed",
            "break-changed",
            "pinned",
            "unpinned",
            "published");

    private final DayCalls calls;

    HistoryRoutes(DayCalls calls) {
        this.calls = calls;
    }

    List<Operation> operations() {
        return List.of(
                onDay("GET /commands", OFFICE, this::list).withQuery("before", "job", "vehicle"),
                onDay("POST /undo", DISPATCHERS_AND_DRIVER, this::undo));
    }

    private Reply list(Call call) {
        LoadedDay day = calls.day(call);
        DayVersion version = day.stored();
        long before =
                call.query("before").map(text -> Call.revision("before", text)).orElse(Long.MAX_VALUE);
        List<ObjectNode> events = day.history()
                .eventsBefore(Math.min(before, version.revision() + 1))
                .filter(event -> (event.has("by") || event.path("moved").longValue() > 0) && isAskedFor(event, call))
                .limit(PAGE)
                .toList();
        return Reply.json(Json.array(events, event -> {
                    boolean undone = version.notes().undone().contains(revisionOf(event));
                    return event.put("undone", undone)
                            .put(
                                    "undoable",
                                    !undone
                                            && !version.live().isClosed()
                                            && revisionOf(event)
                                                    > version.notes().mergedUpTo()
                                            && UNDOABLE.contains(kindOf(event)));
                }))
                .revision(version.revision());
    }

    private static boolean isAskedFor(JsonNode event, Call call) {
        return SUBJECTS.stream().allMatch(name -> call.query(name).isEmpty())
                || SUBJECTS.stream()
                        .anyMatch(name -> event.has(name)
                                && call.query(name)
                                        .equals(Optional.of(event.get(name).asText())));
    }

    private Reply undo(Call call) {
        int revision = call.json(HistoryRoutes::revision);
        LoadedDay day = calls.day(call);
        JsonNode event = undoable(call, day, revision);
        List<LiveDay> around =
                revision > day.stored().notes().mergedUpTo() ? day.history().rebuild(revision - 1) : List.of();
        if (around.size() < 2) {
            throw new HttpProblem(
                    ProblemType.CONFLICT,
                    "what led to revision " + revision + " is no longer stored, so put it right by hand");
        }
        LiveDay after = around.get(1);
        LiveDay before = around.get(0).now().compareTo(after.now()) < 0
                ? day.watched(() -> around.get(0).at(after.now()))
                : around.get(0);
        Command command = DayCalls.command(call, "undone")
                .forJob(event.path("job").textValue())
                .forVehicle(event.path("vehicle").textValue())
                .with("undoes", revision);
        List<Reason> misfits = new ArrayList<>();
        Change change = day.update(command, version -> {
            misfits.clear();
            if (version.notes().undone().contains((long) revision)) {
                return version;
            }
            LiveDay undone = undone(version.live(), event, before, after, misfits);
            // Noted even if nothing was left to take back, so that a repeat cannot take back a later command of its
            // kind.
            return version.with(undone).with(version.notes().withUndone(revision));
        });
        return DayCalls.answer(change, answer(call, change, command, misfits));
    }

    /** What the live day does not take back itself is met by the opposite command. */
    private static LiveDay undone(LiveDay live, JsonNode event, LiveDay before, LiveDay after, List<Reason> misfits) {
        String vehicle = event.path("vehicle").asText();
        return switch (kindOf(event)) {
            case "published" -> live.unpublish();
            case "vehicle-added" -> live.withdrawVehicle(vehicle);
            case "vehicle-changed" -> {
                if (!DayCalls.vehicle(live, vehicle).equals(DayCalls.vehicle(after, vehicle))) {
                    throw new HttpProblem(
                            ProblemType.CONFLICT, vehicle + " has been changed again since; take that back first");
                }
                yield live.changeVehicle(DayCalls.vehicle(before, vehicle));
            }
            default -> {
                Undo undo = live.undo(before, after);
                misfits.addAll(undo.misfits());
                yield undo.day();
            }
        };
    }

    private static int revision(Field body) {
        return DayCalls.within(body.object("revision").need("revision"), 1, Integer.MAX_VALUE, 1);
    }

    /** The event of the revision, if the caller may take its command back. */
    private static JsonNode undoable(Call call, LoadedDay day, long revision) {
        Optional<ObjectNode> found =
                day.history().eventsBefore(revision + 1).findFirst().filter(event -> revisionOf(event) == revision);
        if (isDriver(call)
                && found.filter(event ->
                                call.grant().id().equals(event.path("by").textValue()))
                        .isEmpty()) {
            throw new HttpProblem(
                    ProblemType.FORBIDDEN, "a driver's token takes back only its own reports; ask the dispatcher");
        }
        JsonNode event = found.orElseThrow(() -> DayCalls.unknown("there is no revision " + revision
                + "; the day is at " + day.stored().revision()));
        if (!UNDOABLE.contains(kindOf(event))) {
            throw new HttpProblem(
                    ProblemType.CONFLICT,
                    "revision " + revision + " is \"" + kindOf(event) + "\", which cannot be taken back; undo is for"
                            + " reports, delays, no-shows, cancellations, moves, pins, publishing, and changes of trips, breaks and vehicles");
        }
        return event;
    }

    /** A driver learns nothing of other routes. */
    private static ObjectNode answer(Call call, Change change, Command command, List<Reason> misfits) {
        ObjectNode answer = Json.object().put("job", command.job()).removeNulls();
        answer.set("moved", isDriver(call) ? answer.arrayNode() : DayView.moved(change.before(), change.after()));
        return answer.set("misfits", Json.array(isDriver(call) ? List.of() : misfits, PlanWriter::reason));
    }

    /** The refusal to book a request that was called off, with the revision to take back. Any other stays as it is. */
    static RuntimeException withWayBack(RefusedException refusal, LoadedDay day, String job) {
        DayVersion version = day.stored();
        if (refusal.kind() == RefusedException.Kind.NOT_FOUND || !DayCalls.isCalledOff(version.live(), job)) {
            return refusal;
        }
        return day.history()
                .eventsBefore(version.revision() + 1)
                .filter(event -> job.equals(event.path("job").textValue()))
                .filter(event ->
                        kindOf(event).equals("cancelled") || kindOf(event).equals("no-show"))
                .findFirst()
                .<RuntimeException>map(event -> new HttpProblem(
                                ProblemType.CONFLICT,
                                refusal.getMessage() + ": send {\"revision\": " + revisionOf(event) + "} to POST /undo")
                        .with("undo", Json.object().put("revision", revisionOf(event))))
                .orElse(refusal);
    }

    private static boolean isDriver(Call call) {
        return call.grant().role() == Role.DRIVER;
    }

    private static long revisionOf(JsonNode event) {
        return event.path("revision").longValue();
    }

    private static String kindOf(JsonNode event) {
        return event.path("kind").asText();
    }
}
