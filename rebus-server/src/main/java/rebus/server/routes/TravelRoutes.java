package rebus.server.routes;

import static rebus.server.access.Audience.DISPATCHERS;
import static rebus.server.access.Audience.OFFICE;
import static rebus.server.http.Operation.onDay;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import rebus.api.day.Day;
import rebus.api.day.Place;
import rebus.api.day.RoadPaths;
import rebus.api.day.StraightLines;
import rebus.core.Roads;
import rebus.core.live.LiveDay;
import rebus.io.json.Field;
import rebus.io.json.Json;
import rebus.io.json.KnownPlaces;
import rebus.server.days.DayVersion;
import rebus.server.days.LoadedDay;
import rebus.server.http.Call;
import rebus.server.http.Limits;
import rebus.server.http.Operation;
import rebus.server.http.Reply;
import rebus.server.views.DayView;

/** Changes in travel times, and the roads between places. */
final class TravelRoutes {
    private final DayCalls calls;
    private final Roads roads;

    TravelRoutes(DayCalls calls, Roads roads) {
        this.calls = calls;
        this.roads = roads;
    }

    /** The roads of a day. One that is timed by straight lines, such as a demonstration, may lie off the operator's map. */
    static RoadPaths of(Day day, Roads roads) {
        return day.travel() instanceof StraightLines ? RoadPaths.NONE : roads;
    }

    List<Operation> operations() {
        return List.of(
                onDay("GET /traffic", OFFICE, call -> calls.view(call, DayView::traffic)),
                onDay("PATCH /traffic", DISPATCHERS, this::change),
                onDay("POST /paths", OFFICE, this::paths));
    }

    private Reply change(Call call) {
        List<UnaryOperator<LiveDay>> steps = call.json(TravelRoutes::steps);
        return calls.run(call, DayCalls.command(call, "traffic-changed"), live -> {
            LiveDay changed = live;
            for (UnaryOperator<LiveDay> step : steps) {
                changed = step.apply(changed);
            }
            return DayView.traffic(changed).equals(DayView.traffic(live)) ? live : changed;
        });
    }

    private static List<UnaryOperator<LiveDay>> steps(Field body) {
        List<UnaryOperator<LiveDay>> steps = new ArrayList<>();
        body.object("factor", "drives")
                .get("factor")
                .number()
                .ifPresent(factor -> steps.add(live -> live.withTrafficFactor(factor)));
        for (Field drive : few(body.get("drives"))) {
            String from = drive.object("from", "to", "time").need("from").id().orElse("");
            String to = drive.need("to").id().orElse("");
            Duration time = drive.get("time").duration().orElse(null);
            steps.add(live -> live.withTravelTime(from, to, time));
        }
        return steps;
    }

    private Reply paths(Call call) {
        LoadedDay loaded = calls.day(call);
        DayVersion version = loaded.stored();
        Day day = version.live().day();
        KnownPlaces known = KnownPlaces.only(day.places());
        List<List<Place>> legs = call.json(body -> few(body.object("legs").need("legs")).stream()
                .map(leg -> ends(leg, known))
                .toList());
        return Reply.json(loaded.watched(() -> paths(legs, of(day, roads)))).revision(version.revision());
    }

    private JsonNode paths(List<List<Place>> legs, RoadPaths paths) {
        ObjectNode answer = Json.object();
        roads.source().filter(source -> paths.equals(roads)).ifPresent(source -> answer.put("source", source));
        return answer.set(
                "paths",
                Json.array(
                        legs,
                        leg -> paths.path(leg.get(0), leg.get(1))
                                .<JsonNode>map(points -> Json.array(
                                        points,
                                        point -> answer.arrayNode()
                                                .add(point.lat())
                                                .add(point.lon())))
                                .orElse(answer.nullNode())));
    }

    private static List<Place> ends(Field leg, KnownPlaces known) {
        List<Place> ends = leg.list(known::read);
        if (ends.size() != 2 && !leg.isFaulty()) {
            leg.fault("a leg has two ends; write it like [\"depot\", \"home\"]");
        }
        return ends;
    }

    private static List<Field> few(Field list) {
        if (list.node().size() > Limits.LEGS) {
            list.fault("there are " + list.node().size() + " here; send " + Limits.LEGS + " at a time");
            return List.of();
        }
        return list.items();
    }
}
