package rebus.server.routes;

import static rebus.server.access.Audience.DISPATCHERS;
import static rebus.server.access.Audience.OFFICE;
import static rebus.server.http.Operation.onApi;
import static rebus.server.http.Operation.onDay;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rebus.api.day.Day;
import rebus.api.day.Request;
import rebus.core.Roads;
import rebus.core.live.LiveDay;
import rebus.core.live.Trip;
import rebus.io.export.Export;
import rebus.io.export.ExportKind;
import rebus.io.json.DayWriter;
import rebus.io.json.Json;
import rebus.io.json.PlanWriter;
import rebus.server.days.DayVersion;
import rebus.server.days.Days;
import rebus.server.days.LoadedDay;
import rebus.server.http.Call;
import rebus.server.http.Operation;
import rebus.server.http.Reply;
import rebus.server.record.Compact;
import rebus.server.views.DayView;

/** Listing, reading, exporting and deleting days. */
final class DayRoutes {
    private final DayCalls calls;
    private final Days days;
    private final Roads roads;

    DayRoutes(DayCalls calls, Days days, Roads roads) {
        this.calls = calls;
        this.days = days;
        this.roads = roads;
    }

    List<Operation> operations() {
        return List.of(
                onApi("GET /days", OFFICE, call -> Reply.json(Json.array(days.list(), DayRoutes::entry))),
                onDay("GET", OFFICE, this::dayFile).withQuery("open"),
                onDay("DELETE", DISPATCHERS, this::delete),
                onDay("GET /board", OFFICE, this::board),
                onDay("GET /plan", OFFICE, call -> calls.view(call, live -> PlanWriter.plan(live.plan()))),
                onDay("GET /alerts", OFFICE, call -> calls.view(call, DayView::alerts)),
                onDay("GET /statistics", OFFICE, call -> calls.view(call, DayView::statistics)),
                onDay("GET /places", OFFICE, call -> calls.view(call, DayView::places)),
                onDay("GET /exports/{file}", OFFICE, this::export));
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
        LoadedDay day = calls.day(call);
        DayVersion version = day.now();
        return Reply.bytes(Reply.JSON, Compact.bytes(DayView.board(day, version, roads)))
                .revision(version.revision());
    }

    private Reply dayFile(Call call) {
        boolean open = call.query("open").map(text -> Call.flag("open", text)).orElse(false);
        return calls.view(call, live -> DayWriter.day(open ? withoutClosed(live) : live.day()));
    }

    private static Day withoutClosed(LiveDay live) {
        List<Request> open = live.trips().stream()
                .filter(trip -> trip.status() != Trip.Status.CANCELLED && trip.status() != Trip.Status.NO_SHOW)
                .map(Trip::request)
                .toList();
        return live.day().toBuilder().requests(open).build();
    }

    private Reply delete(Call call) {
        days.delete(call.day());
        return Reply.empty();
    }

    private Reply export(Call call) {
        ExportKind kind = ExportKind.named(call.path("file"))
                .orElseThrow(() -> DayCalls.unknown("there is no such export; ask for one of "
                        + Stream.of(ExportKind.values())
                                .map(ExportKind::fileName)
                                .collect(Collectors.joining(", "))));
        DayVersion version = calls.day(call).now();
        Day day = version.live().day();
        byte[] content = Export.of(day, version.live().plan())
                .roads(TravelRoutes.of(day, roads))
                .bytes(kind);
        return Reply.file(kind.fileName(), kind.mediaType(), content).revision(version.revision());
    }
}
