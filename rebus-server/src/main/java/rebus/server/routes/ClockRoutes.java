package rebus.server.routes;

import static rebus.server.access.Audience.DISPATCHERS;
import static rebus.server.access.Audience.HOLDERS;
import static rebus.server.http.Operation.onDay;

import java.util.List;
import rebus.api.day.ClockTime;
import rebus.server.days.Change;
import rebus.server.days.DayVersion;
import rebus.server.days.LoadedDay;
import rebus.server.http.Call;
import rebus.server.http.HttpProblem;
import rebus.server.http.Operation;
import rebus.server.http.ProblemType;
import rebus.server.http.Reply;
import rebus.server.views.DayView;

/** A day's clock. */
final class ClockRoutes {
    private static final int FASTEST = 3600;

    private final DayCalls calls;

    ClockRoutes(DayCalls calls) {
        this.calls = calls;
    }

    List<Operation> operations() {
        return List.of(
                onDay("GET /clock", HOLDERS, call -> clock(calls.day(call))),
                onDay("PUT /clock", DISPATCHERS, this::set),
                onDay("PUT /playback", DISPATCHERS, this::play));
    }

    private static Reply clock(LoadedDay day) {
        DayVersion version = day.now();
        return Reply.json(DayView.clock(day, version.live())).revision(version.revision());
    }

    private Reply set(Call call) {
        ClockTime time =
                call.json(body -> body.object("time").need("time").time().orElse(ClockTime.FIRST));
        LoadedDay day = calls.day(call);
        if (day.clock().isPresent()) {
            throw new HttpProblem(ProblemType.CONFLICT, "this day has a date and a zone, so it follows the wall clock");
        }
        Change change = day.advance(DayCalls.command(call, "clock"), now -> time);
        return DayCalls.reply(change, DayView.clock(day, change.after()));
    }

    private Reply play(Call call) {
        int speed = call.json(body -> DayCalls.within(body.object("speed").need("speed"), 0, FASTEST, 0));
        LoadedDay day = calls.day(call);
        if (day.options().demonstration().isEmpty()) {
            throw new HttpProblem(
                    ProblemType.CONFLICT, "only a demonstration can be played; set this day's clock instead");
        }
        if (day.stored().live().isClosed()) {
            throw new HttpProblem(ProblemType.CONFLICT, "this day is closed, so its clock no longer moves");
        }
        day.play(DayCalls.command(call, "playback"), speed);
        return clock(day);
    }
}
