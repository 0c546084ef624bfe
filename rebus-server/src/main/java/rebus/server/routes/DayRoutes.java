package rebus.server.routes;

import static rebus.server.access.Audience.DISPATCHERS;
import static rebus.server.access.Audience.OFFICE;
import static rebus.server.http.Operation.onApi;
import static rebus.server.http.Operation.onDay;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import rebus.api.day.Day;
import rebus.core.Roads;
import rebus.core.live.LiveDay;
import rebus.io.json.DayWriter;
import rebus.io.json.Json;
import rebus.io.json.PlanWriter;
import rebus.server.days.Change;
import rebus.server.days.Days;
import rebus.server.days.LoadedDay;
import rebus.server.http.Call;
import rebus.server.http.Operation;
import rebus.server.http.Reply;
import rebus.server.record.Compact;
import rebus.server.views.Boards;
import rebus.server.views.DayView;

/** Listing, reading and deleting days. */
final class DayRoutes {
    private final DayCalls calls;
    private final Days days;
    private final Boards boards;

    DayRoutes(DayCalls calls, Days days, Roads roads) {
        this.calls = calls;
        this.days = days;
        this.boards = new Boards(roads);
    }

    List<Operation> operations() {
        return List.of(
                onApi("GET /days", OFFICE, call -> Reply.json(Json.array(days.list(), DayRoutes::entry))),
                onDay("GET", OFFICE, this::dayFile).withQuery("open"),
                onDay("DELETE", DISPATCHERS, this::delete),
                onDay("GET /board", OFFICE, this::board).withQuery("since"),
                onDay("GET /plan", OFFICE, call -> calls.view(call, live -> PlanWriter.plan(live.plan()))),
                onDay("GET /alerts", OFFICE, this::alerts),
                onDay("POST /alerts/{alert}/acknowledgement", DISPATCHERS, this::acknowledge),
                onDay("GET /statistics", OFFICE, call -> calls.view(call, DayView::statistics)),
                onDay("GET /places", OFFICE, call -> calls.view(call, DayView::places)));
    }

    private static ObjectNode entry(Days.Listed day) {
        ObjectNode node = Json.object()
                .put("name", day.head().name())
                .put("created", day.head().created().toString())
                .put("revision", day.head().revision())
                .put("demonstration", day.options().demonstration().isPresent());
        day.options().date().ifPresent(date -> node.put("date", date.toString()));
        return node;
    }

    private Reply board(Call call) {
        Optional<Long> since = call.query("since").map(text -> Call.revision("since", text));
        LoadedDay day = calls.day(call);
        return day.read(version -> {
            JsonNode board = since.isPresent() ? boards.since(day, version, since.get()) : boards.whole(day, version);
            return Reply.bytes(Reply.JSON, Compact.bytes(board)).revision(version.revision());
        });
    }

    private Reply alerts(Call call) {
        return calls.day(call)
                .read(version -> Reply.json(DayView.alerts(version.live(), version.notes()))
                        .revision(version.revision()));
    }

    private Reply acknowledge(Call call) {
        String id = call.path("alert");
        Change change = calls.day(call).update(DayCalls.command(call, "acknowledged"), version -> {
            if (!version.notes().raised().contains(id)) {
                throw DayCalls.unknown("no alert of a lost change has this id; other alerts go with their causes");
            }
            return version.with(version.notes().acknowledging(id));
        });
        return DayCalls.answer(change, Json.object());
    }

    private Reply dayFile(Call call) {
        boolean open = call.query("open").map(text -> Call.flag("open", text)).orElse(false);
        return calls.view(call, live -> DayWriter.day(open ? withoutClosed(live) : live.day()));
    }

    private static Day withoutClosed(LiveDay live) {
        return live.day().withOnly(request -> !DayCalls.isCalledOff(live.trip(request.id())));
    }

    private Reply delete(Call call) {
        days.delete(call.day());
        return Reply.empty();
    }
}
