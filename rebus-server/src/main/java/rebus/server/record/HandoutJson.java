package rebus.server.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.BiMap;
import com.google.common.collect.ImmutableBiMap;
import java.util.Map;
import rebus.api.day.ClockTime;
import rebus.api.day.Window;
import rebus.core.live.state.Handout;
import rebus.core.live.state.Handout.Line;
import rebus.core.live.state.Handout.Ride;
import rebus.core.live.state.Handout.Sheet;
import rebus.core.live.state.Handout.Told;
import rebus.io.json.Json;

/** The stored form of what has been given out. Stored days depend on it, so it has words of its own, and may only grow. */
final class HandoutJson {
    private static final BiMap<String, Ride> RIDES =
            ImmutableBiMap.of("none", Ride.NONE, "fleet", Ride.FLEET, "taxi", Ride.TAXI);

    private HandoutJson() {}

    /** Only what differs. Null stands for what is gone. */
    static ObjectNode between(Handout before, Handout after) {
        ObjectNode node = Json.object().put("published", after.isPublished());
        for (String id : after.riders().differences(before.riders())) {
            Told told = after.riders().get(id);
            node.withObjectProperty("riders").set(id, told == null ? node.nullNode() : write(told));
        }
        for (String id : after.sheets().differences(before.sheets())) {
            Sheet sheet = after.sheets().get(id);
            node.withObjectProperty("sheets").set(id, sheet == null ? node.nullNode() : write(sheet));
        }
        return node;
    }

    static Handout applied(Handout before, JsonNode changes) {
        Handout handout = before.withPublished(changes.path("published").asBoolean(before.isPublished()));
        for (Map.Entry<String, JsonNode> rider : changes.path("riders").properties()) {
            handout = handout.with(rider.getKey(), rider.getValue().isNull() ? null : told(rider.getValue()));
        }
        for (Map.Entry<String, JsonNode> sheet : changes.path("sheets").properties()) {
            handout = handout.withSheet(sheet.getKey(), sheet.getValue().isNull() ? null : sheet(sheet.getValue()));
        }
        return handout;
    }

    private static JsonNode write(Told told) {
        ObjectNode node =
                Json.object().put("ride", RIDES.inverse().get(told.ride())).put("latest", told.latest());
        Window pickup = told.pickup();
        return pickup == null
                ? node
                : node.put("opens", pickup.opens().millis())
                        .put("closes", pickup.closes().millis());
    }

    private static Told told(JsonNode node) {
        return new Told(
                RouteJson.meaning(RIDES, node.required("ride").asText()),
                node.has("opens")
                        ? new Window(
                                new ClockTime(node.required("opens").longValue()),
                                new ClockTime(node.required("closes").longValue()))
                        : null,
                node.required("latest").longValue());
    }

    private static JsonNode write(Sheet sheet) {
        ObjectNode node = Json.object().put("driver", sheet.driver());
        return node.set(
                "lines",
                Json.array(
                        sheet.lines(),
                        line -> node.arrayNode()
                                .add(RouteJson.write(line.stop()))
                                .add(line.time())
                                .add(line.details())));
    }

    private static Sheet sheet(JsonNode node) {
        return new Sheet(
                node.required("driver").asText(),
                node.required("lines")
                        .valueStream()
                        .map(row -> new Line(
                                RouteJson.stop(row.required(0)),
                                row.required(1).longValue(),
                                row.required(2).intValue()))
                        .toList());
    }
}
