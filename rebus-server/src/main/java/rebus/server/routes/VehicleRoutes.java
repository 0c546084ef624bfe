package rebus.server.routes;

import static rebus.server.access.Audience.DISPATCHERS;
import static rebus.server.access.Audience.OFFICE;
import static rebus.server.http.Operation.onDay;

import java.time.Duration;
import java.util.List;
import rebus.api.day.Break;
import rebus.api.day.ClockTime;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Window;
import rebus.api.text.Durations;
import rebus.core.live.LiveDay;
import rebus.io.json.DayReader;
import rebus.io.json.Field;
import rebus.io.json.KnownPlaces;
import rebus.server.days.Command;
import rebus.server.days.Submission;
import rebus.server.http.Call;
import rebus.server.http.Operation;
import rebus.server.http.Reply;
import rebus.server.views.DayView;

/** The fleet, with its breaks and breakdowns. */
final class VehicleRoutes {
    private static final Duration SHORTEST_BREAKDOWN = Duration.ofMinutes(1);

    private final DayCalls calls;

    VehicleRoutes(DayCalls calls) {
        this.calls = calls;
    }

    List<Operation> operations() {
        return List.of(
                onDay("GET /vehicles", OFFICE, call -> calls.view(call, DayView::vehicles)),
                onDay("POST /vehicles", DISPATCHERS, this::add),
                onDay("PUT /vehicles/{vehicle}", DISPATCHERS, this::change),
                onDay("DELETE /vehicles/{vehicle}", DISPATCHERS, this::withdraw),
                onDay("PUT /vehicles/{vehicle}/delay", DISPATCHERS, this::delay),
                onDay("POST /vehicles/{vehicle}/breaks", DISPATCHERS, this::forceBreak),
                onDay("PUT /vehicles/{vehicle}/breaks/{job}", DISPATCHERS, this::changeBreak),
                onDay("DELETE /vehicles/{vehicle}/breaks/{job}", DISPATCHERS, this::withdrawBreak),
                onDay("POST /vehicles/{vehicle}/breakdowns", DISPATCHERS, this::breakDown));
    }

    private static Command command(Call call, String kind) {
        return DayCalls.command(call, kind).forVehicle(call.path("vehicle"));
    }

    private Reply add(Call call) {
        Submission<FleetVehicle> sent = calls.read(call, DayReader::vehicle);
        PathIds.check(sent.piece());
        Command command =
                DayCalls.command(call, "vehicle-added").forVehicle(sent.piece().id());
        return DayCalls.outcome(sent.apply(command, LiveDay::addVehicle), null);
    }

    private Reply change(Call call) {
        Submission<FleetVehicle> sent = calls.read(call, call.path("vehicle"), DayReader::vehicle);
        sent.piece().breaks().forEach(pause -> PathIds.check(pause.id()));
        return DayCalls.outcome(sent.apply(command(call, "vehicle-changed"), LiveDay::changeVehicle), null);
    }

    private Reply withdraw(Call call) {
        return calls.run(call, command(call, "vehicle-withdrawn"), live -> live.withdrawVehicle(call.path("vehicle")));
    }

    private Reply delay(Call call) {
        Duration late =
                call.json(body -> body.object("late").need("late").duration().orElse(Duration.ZERO));
        Command command = command(call, "delayed").with("late", Durations.format(late));
        return DayCalls.outcome(
                calls.begunDay(call).apply(command, live -> live.reportDelay(call.path("vehicle"), late)), null);
    }

    private Reply forceBreak(Call call) {
        return force(call, "break-forced", calls.read(call, DayReader::pause));
    }

    private static Reply force(Call call, String kind, Submission<Break> sent) {
        PathIds.check(sent.piece().id());
        Command command = command(call, kind).forJob(sent.piece().id());
        return DayCalls.outcome(
                sent.apply(command, (live, pause) -> live.forceBreak(call.path("vehicle"), pause)), command.job());
    }

    private Reply changeBreak(Call call) {
        String id = call.path("job");
        Submission<Break> sent = calls.read(call, id, DayReader::pause);
        Command command = command(call, "break-changed").forJob(id);
        return DayCalls.outcome(
                sent.apply(command, (live, pause) -> owning(live, call).changeBreak(pause)), id);
    }

    private Reply withdrawBreak(Call call) {
        String id = call.path("job");
        return calls.run(
                call,
                command(call, "break-withdrawn").forJob(id),
                live -> owning(live, call).withdrawBreak(id));
    }

    /** The day, if the break in the path is that of the vehicle in the path. */
    private static LiveDay owning(LiveDay live, Call call) {
        FleetVehicle vehicle = DayCalls.vehicle(live, call.path("vehicle"));
        if (vehicle.breaks().stream().noneMatch(pause -> pause.id().equals(call.path("job")))) {
            throw DayCalls.unknown(vehicle.id() + " has no break \"" + call.path("job") + "\"");
        }
        return live;
    }

    private Reply breakDown(Call call) {
        return force(call, "breakdown", calls.read(call, (body, places) -> {
            LiveDay live = calls.day(call).now().live();
            return breakdown(body, places, DayCalls.vehicle(live, call.path("vehicle")), live.now());
        }));
    }

    private static Break breakdown(Field body, KnownPlaces places, FleetVehicle vehicle, ClockTime now) {
        ClockTime time = body.object("id", "time", "duration", "place")
                .get("time")
                .time()
                .orElse(now);
        ClockTime end = vehicle.shifts().get(vehicle.shifts().size() - 1).closes();
        Duration rest = Duration.ofMillis(Math.max(SHORTEST_BREAKDOWN.toMillis(), end.millis() - time.millis()));
        return Break.builder(
                        body.get("id").id().orElse("breakdown-" + vehicle.id() + "-" + time),
                        new Window(time, time),
                        body.get("duration").duration().orElse(rest))
                .place(body.get("place").isPresent() ? places.read(body.get("place")) : null)
                .build();
    }
}
