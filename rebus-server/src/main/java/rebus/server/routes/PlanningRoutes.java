package rebus.server.routes;

import static rebus.server.access.Audience.DISPATCHERS;
import static rebus.server.http.Operation.onDay;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import rebus.core.live.LiveDay;
import rebus.core.live.Proposal;
import rebus.io.json.Field;
import rebus.io.json.Json;
import rebus.server.days.Adoption;
import rebus.server.days.Change;
import rebus.server.days.LoadedDay;
import rebus.server.http.Call;
import rebus.server.http.Operation;
import rebus.server.http.Reply;
import rebus.server.views.DayView;
import rebus.server.views.TripView;

/** Moves, pins and replanning. */
final class PlanningRoutes {
    private final DayCalls calls;
    private final Searches searches;

    private record Move(String job, String vehicle, boolean force) {
        static Move read(Field body) {
            return new Move(
                    body.object("job", "vehicle", "force").need("job").id().orElse(""),
                    body.need("vehicle").id().orElse(""),
                    body.get("force").flag().orElse(false));
        }
    }

    PlanningRoutes(DayCalls calls, Searches searches) {
        this.calls = calls;
        this.searches = searches;
    }

    List<Operation> operations() {
        return List.of(
                onDay("POST /moves", DISPATCHERS, this::move),
                onDay("POST /moves/preview", DISPATCHERS, this::preview),
                onDay("PUT /pins/{job}", DISPATCHERS, calls.onJob("pinned", LiveDay::pin)),
                onDay("DELETE /pins/{job}", DISPATCHERS, calls.onJob("unpinned", LiveDay::unpin)),
                onDay("POST /replan", DISPATCHERS, this::replan));
    }

    private Reply move(Call call) {
        Move move = call.json(Move::read);
        return calls.run(
                call,
                DayCalls.command(call, "moved").forJob(move.job()).forVehicle(move.vehicle()),
                live -> move.force()
                        ? live.forceMove(move.job(), move.vehicle())
                        : live.move(move.job(), move.vehicle()));
    }

    private Reply preview(Call call) {
        Move move = call.json(Move::read);
        return calls.view(call, live -> TripView.preview(live.previewMove(move.job(), move.vehicle())));
    }

    private Reply replan(Call call) {
        Duration time = call.json(body -> searches.time(body.object("time")));
        LoadedDay day = calls.day(call);
        Proposal proposal = searches.run(time, search -> day.now().live().propose(search));
        Change change = new Adoption(day, DayCalls.command(call, "replanned"), proposal).complete();
        ObjectNode answer = day.watched(() -> {
            ObjectNode figures = Json.object().put("iterations", proposal.iterations());
            figures.set("before", DayView.standing(change.before().plan()));
            return figures.set("after", DayView.standing(change.after().plan()));
        });
        return DayCalls.answer(change, answer.set("moved", DayView.moved(change.before(), change.after())));
    }
}
