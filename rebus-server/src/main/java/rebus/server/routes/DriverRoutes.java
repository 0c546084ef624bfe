package rebus.server.routes;

import static rebus.server.access.Audience.DISPATCHERS_AND_DRIVER;
import static rebus.server.access.Audience.OFFICE_AND_DRIVER;
import static rebus.server.http.Operation.onDay;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;
import rebus.api.day.ClockTime;
import rebus.api.day.StopKind;
import rebus.api.text.WallClock;
import rebus.core.live.LiveDay;
import rebus.io.json.Field;
import rebus.io.json.Json;
import rebus.io.json.PlanReader;
import rebus.io.json.PlanWriter;
import rebus.server.access.Role;
import rebus.server.days.Command;
import rebus.server.days.DayVersion;
import rebus.server.days.LoadedDay;
import rebus.server.http.Call;
import rebus.server.http.Operation;
import rebus.server.http.Reply;
import rebus.server.record.StoredDay;
import rebus.server.views.DriverView;

/** One vehicle's route, and the reports from it. The answers tell nothing of any other route. */
final class DriverRoutes {
    private static final Map<String, StopKind> KINDS = PlanReader.words(StopKind.values());

    /** A phone's clock may be this far ahead. */
    private static final Duration SKEW = Duration.ofMinutes(5);

    private final DayCalls calls;

    private record Arrival(
            StopKind kind,
            @Nullable String job,
            Optional<Integer> shift,
            Optional<ClockTime> time,
            boolean correction) {
        static Arrival read(Field body) {
            StopKind kind = body.object("kind", "job", "shift", "time", "correction")
                    .need("kind")
                    .choice(KINDS)
                    .orElse(StopKind.START);
            Field job = kind == StopKind.START || kind == StopKind.END ? body.get("job") : body.need("job");
            Field shift = body.get("shift");
            return new Arrival(
                    kind,
                    job.id().orElse(null),
                    shift.isPresent() ? Optional.of(DayCalls.within(shift, 0, Integer.MAX_VALUE, 0)) : Optional.empty(),
                    body.get("time").time(),
                    body.get("correction").flag().orElse(false));
        }

        LiveDay applyTo(LiveDay live, String vehicle, ClockTime at) {
            if (shift.isPresent()) {
                return correction
                        ? live.correctArrival(vehicle, shift.get(), kind, job, at)
                        : live.reportArrival(vehicle, shift.get(), kind, job, at);
            }
            return correction
                    ? live.correctArrival(vehicle, kind, job, at)
                    : live.reportArrival(vehicle, kind, job, at);
        }
    }

    DriverRoutes(DayCalls calls) {
        this.calls = calls;
    }

    List<Operation> operations() {
        return List.of(
                onDay("GET /vehicles/{vehicle}/route", OFFICE_AND_DRIVER, this::route),
                onDay("POST /vehicles/{vehicle}/arrivals", DISPATCHERS_AND_DRIVER, this::arrive),
                onDay("POST /vehicles/{vehicle}/no-shows", DISPATCHERS_AND_DRIVER, this::noShow));
    }

    /** Throws unless the day has such a vehicle or hire. */
    static void requireVehicle(LiveDay live, String vehicle) {
        if (live.routes().stream().noneMatch(route -> route.vehicle().equals(vehicle))) {
            DayCalls.vehicle(live, vehicle);
        }
    }

    private Reply route(Call call) {
        LoadedDay day = calls.day(call);
        DayVersion version = day.now();
        requireVehicle(version.live(), call.path("vehicle"));
        return Reply.json(DriverView.route(day, version, call.path("vehicle"))).revision(version.revision());
    }

    private Reply arrive(Call call) {
        String vehicle = call.path("vehicle");
        Arrival arrival = call.json(Arrival::read);
        String job = arrival.job();
        Command command = DayCalls.command(call, "arrived")
                .forJob(job)
                .with("stop", PlanWriter.word(arrival.kind()))
                .with("reported", arrival.time().map(ClockTime::toString).orElse(null));
        return report(call, command, live -> {
            if (job != null && call.grant().role() == Role.DRIVER) {
                requireOnRoute(live, vehicle, job);
            }
            ClockTime time = arrival.time().orElse(live.now());
            if (WallClock.of(live.day()).isPresent()
                    && time.compareTo(live.now().plus(SKEW)) > 0) {
                throw new BadInputException(
                        "time", time + " has not come yet, for it is " + live.now() + "; leave it out to mean now");
            }
            return arrival.applyTo(live, vehicle, time);
        });
    }

    private Reply noShow(Call call) {
        String job = call.json(body -> body.object("job").need("job").id().orElse(""));
        return report(call, DayCalls.command(call, "no-show").forJob(job), live -> {
            // A repeated report finds the rider gone from the route.
            if (StoredDay.of(live).isNoShow(job)) {
                return live;
            }
            requireOnRoute(live, call.path("vehicle"), job);
            return live.noShow(job);
        });
    }

    private Reply report(Call call, Command command, UnaryOperator<LiveDay> effect) {
        return DayCalls.answer(
                calls.begunDay(call).apply(command.forVehicle(call.path("vehicle")), effect), Json.object());
    }

    private static void requireOnRoute(LiveDay live, String vehicle, String job) {
        if (live.routes().stream()
                .filter(route -> route.vehicle().equals(vehicle))
                .flatMap(route -> route.stops().stream())
                .noneMatch(stop -> stop.job().equals(Optional.of(job)))) {
            throw DayCalls.unknown("\"" + job + "\" is not on the route of " + vehicle + "; ask the dispatcher");
        }
    }
}
