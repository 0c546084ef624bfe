package rebus.server.routes;

import static rebus.server.access.Audience.DISPATCHERS;
import static rebus.server.access.Audience.OFFICE;
import static rebus.server.http.Operation.onDay;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import rebus.api.day.Break;
import rebus.api.day.ClockTime;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Window;
import rebus.core.live.LiveDay;
import rebus.io.json.DayReader;
import rebus.io.json.Field;
import rebus.io.json.KnownPlaces;
import rebus.server.days.Change;
import rebus.server.days.Deed;
import rebus.server.http.Call;
import rebus.server.http.Limits;
import rebus.server.http.Operation;
import rebus.server.http.Reply;
import rebus.server.views.DayView;

/** The fleet, with its breaks and breakdowns. */
final class VehicleRoutes {
    private static final Duration SHORTEST_BREAKDOWN = Duration.ofMinutes(1);

    private final Desk desk;

    VehicleRoutes(Desk desk) {
        this.desk = desk;
    }

    List<Operation> operations() {
        return List.of(
                onDay("GET /vehicles", OFFICE, call -> desk.view(call, DayView::vehicles)),
                onDay("POST /vehicles", DISPATCHERS, this::add),
                onDay("PUT /vehicles/{vehicle}", DISPATCHERS, this::change),
                onDay("DELETE /vehicles/{vehicle}", DISPATCHERS, this::withdraw),
                onDay("POST /vehicles/{vehicle}/breaks", DISPATCHERS, this::forceBreak),
                onDay("PUT /vehicles/{vehicle}/breaks/{job}", DISPATCHERS, this::changeBreak),
                onDay("DELETE /vehicles/{vehicle}/breaks/{job}", DISPATCHERS, this::withdrawBreak),
                onDay("POST /vehicles/{vehicle}/breakdowns", DISPATCHERS, this::breakDown));
    }

    private static Deed deed(Call call, String kind) {
        return Desk.deed(call, kind).forVehicle(call.path("vehicle"));
    }

    private Reply add(Call call) {
        Deed deed = Desk.deed(call, "vehicle-added").forVehicle(Desk.idIn(call));
        return desk.command(call, deed, desk.taking(call, DayReader::vehicle, LiveDay::addVehicle));
    }

    private Reply change(Call call) {
        String id = call.path("vehicle");
        return desk.command(
                call,
                deed(call, "vehicle-changed"),
                desk.taking(
                        call,
                        (body, places) -> DayReader.vehicle(Desk.withId(body, id), places),
                        LiveDay::changeVehicle));
    }

    private Reply withdraw(Call call) {
        return desk.command(call, deed(call, "vehicle-withdrawn"), live -> live.withdrawVehicle(call.path("vehicle")));
    }

    private Reply forceBreak(Call call) {
        return desk.command(
                call,
                deed(call, "break-forced").forJob(Desk.idIn(call)),
                desk.taking(call, DayReader::pause, (live, pause) -> live.forceBreak(call.path("vehicle"), pause)));
    }

    private Reply changeBreak(Call call) {
        String id = call.path("job");
        return desk.command(
                call,
                deed(call, "break-changed").forJob(id),
                desk.taking(
                        call,
                        (body, places) -> DayReader.pause(Desk.withId(body, id), places),
                        (live, pause) -> owning(live, call).changeBreak(pause)));
    }

    private Reply withdrawBreak(Call call) {
        String id = call.path("job");
        return desk.command(
                call,
                deed(call, "break-withdrawn").forJob(id),
                live -> owning(live, call).withdrawBreak(id));
    }

    /** The day, if the break in the path is that of the vehicle in the path. */
    private static LiveDay owning(LiveDay live, Call call) {
        FleetVehicle vehicle = Desk.vehicle(live, call.path("vehicle"));
        if (vehicle.breaks().stream().noneMatch(pause -> pause.id().equals(call.path("job")))) {
            throw Desk.unknown(vehicle.id() + " has no break \"" + call.path("job") + "\"");
        }
        return live;
    }

    private Reply breakDown(Call call) {
        String vehicle = call.path("vehicle");
        AtomicReference<String> id = new AtomicReference<>("");
        call.body(Limits.BODY_BYTES);
        Change change = desk.apply(call, deed(call, "breakdown"), live -> {
            FleetVehicle broken = Desk.vehicle(live, vehicle);
            Desk.Placed<Optional<Break>> stop =
                    desk.read(call, live, (body, places) -> breakdown(body, places, broken, live.now()));
            id.set(stop.piece().orElseThrow().id());
            return stop.live().forceBreak(vehicle, stop.piece().orElseThrow());
        });
        return Desk.outcome(change, id.get());
    }

    private static Optional<Break> breakdown(Field body, KnownPlaces places, FleetVehicle vehicle, ClockTime now) {
        ClockTime time = body.object("id", "time", "duration", "place")
                .get("time")
                .time()
                .orElse(now);
        ClockTime end = vehicle.shifts().get(vehicle.shifts().size() - 1).closes();
        Duration rest = Duration.ofMillis(Math.max(SHORTEST_BREAKDOWN.toMillis(), end.millis() - time.millis()));
        Break.Builder pause = Break.builder(
                        body.get("id").id().orElse("breakdown-" + vehicle.id() + "-" + time),
                        new Window(time, time),
                        body.get("duration").duration().orElse(rest))
                .place(body.get("place").isPresent() ? places.read(body.get("place")) : null);
        return body.attempt(pause::build);
    }
}
