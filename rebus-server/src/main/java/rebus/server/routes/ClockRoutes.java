package rebus.server.routes;

import static rebus.server.access.Audience.DISPATCHERS;
import static rebus.server.access.Audience.HOLDERS;
import static rebus.server.http.Operation.onDay;

import java.util.List;
import rebus.api.day.ClockTime;
import rebus.server.days.Change;
import rebus.server.days.Moment;
import rebus.server.days.OpenDay;
import rebus.server.days.WallClock;
import rebus.server.http.Call;
import rebus.server.http.Operation;
import rebus.server.http.Problem;
import rebus.server.http.Reply;
import rebus.server.http.Trouble;
import rebus.server.views.DayView;

/** A day's clock. */
final class ClockRoutes {
    private static final int FASTEST = 3600;

    private final Desk desk;

    ClockRoutes(Desk desk) {
        this.desk = desk;
    }

    List<Operation> operations() {
        return List.of(
                onDay("GET /clock", HOLDERS, call -> clock(desk.day(call))),
                onDay("PUT /clock", DISPATCHERS, this::set),
                onDay("PUT /playback", DISPATCHERS, this::play));
    }

    private static Reply clock(OpenDay day) {
        Moment moment = day.now();
        return Reply.json(DayView.clock(day, moment.live())).revision(moment.revision());
    }

    private Reply set(Call call) {
        ClockTime time =
                call.json(body -> body.object("time").need("time").time().orElse(ClockTime.FIRST));
        OpenDay day = desk.day(call);
        if (WallClock.isFollowedBy(day.now().live().day())) {
            throw new Problem(Trouble.CONFLICT, "this day has a date and a zone, so it follows the wall clock");
        }
        Change change = day.advance(Desk.deed(call, "clock"), now -> time);
        return Desk.reply(change, DayView.clock(day, change.after()));
    }

    private Reply play(Call call) {
        int speed = call.json(body -> Desk.within(body.object("speed").need("speed"), 0, FASTEST, 0));
        OpenDay day = desk.day(call);
        if (day.setup().demonstration().isEmpty()) {
            throw new Problem(Trouble.CONFLICT, "only a demonstration can be played; set this day's clock instead");
        }
        day.play(Desk.deed(call, "playback"), speed);
        return clock(day);
    }
}
