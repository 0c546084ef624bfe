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
import rebus.server.days.Change;
import rebus.server.days.OpenDay;
import rebus.server.http.Call;
import rebus.server.http.Operation;
import rebus.server.http.Reply;
import rebus.server.views.DayView;
import rebus.server.views.TripView;

/** Moves, pins and replanning. */
final class PlanningRoutes {
    private final Desk desk;
    private final Searches searches;

    private record Move(String job, String vehicle, boolean force) {
        static Move read(Field body) {
            return new Move(
                    body.object("job", "vehicle", "force").need("job").id().orElse(""),
                    body.need("vehicle").id().orElse(""),
                    body.get("force").flag().orElse(false));
        }
    }

    PlanningRoutes(Desk desk, Searches searches) {
        this.desk = desk;
        this.searches = searches;
    }

    List<Operation> operations() {
        return List.of(
                onDay("POST /moves", DISPATCHERS, this::move),
                onDay("POST /moves/preview", DISPATCHERS, this::preview),
                onDay("PUT /pins/{job}", DISPATCHERS, desk.onJob("pinned", LiveDay::pin)),
                onDay("DELETE /pins/{job}", DISPATCHERS, desk.onJob("unpinned", LiveDay::unpin)),
                onDay("POST /replan", DISPATCHERS, this::replan));
    }

    private Reply move(Call call) {
        Move move = call.json(Move::read);
        return desk.command(
                call,
                Desk.deed(call, "moved").forJob(move.job()).forVehicle(move.vehicle()),
                live -> move.force()
                        ? live.forceMove(move.job(), move.vehicle())
                        : live.move(move.job(), move.vehicle()));
    }

    private Reply preview(Call call) {
        Move move = call.json(Move::read);
        return desk.view(call, live -> TripView.preview(live.previewMove(move.job(), move.vehicle())));
    }

    private Reply replan(Call call) {
        Duration time = call.json(body -> searches.time(body.object("time")));
        OpenDay day = desk.day(call);
        Proposal proposal = searches.run(time, search -> day.now().live().propose(search));
        Change change = day.adopt(Desk.deed(call, "replanned"), proposal);
        ObjectNode answer = Json.object().put("iterations", proposal.iterations());
        answer.set("before", DayView.standing(change.before().plan()));
        answer.set("after", DayView.standing(change.after().plan()));
        return Desk.answer(change, answer.set("moved", DayView.moved(change.before(), change.after())));
    }
}
