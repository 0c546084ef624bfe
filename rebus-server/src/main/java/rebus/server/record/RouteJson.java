package rebus.server.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.BiMap;
import com.google.common.collect.ImmutableBiMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import rebus.api.day.StopKind;
import rebus.core.live.state.Delay;
import rebus.core.live.state.Doubt;
import rebus.core.live.state.Estimate;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Report;
import rebus.core.live.state.StopId;
import rebus.core.live.state.Visit;
import rebus.io.json.Json;

/** The stored form of a route. Stored days depend on it, so it has words of its own, and may only grow. */
final class RouteJson {
    private static final BiMap<String, StopKind> KINDS = ImmutableBiMap.of(
            "start",
            StopKind.START,
            "pickup",
            StopKind.PICKUP,
            "dropoff",
            StopKind.DROPOFF,
            "break",
            StopKind.BREAK,
            "end",
            StopKind.END);
    private static final BiMap<String, Visit.Role> ROLES =
            ImmutableBiMap.of("", Visit.Role.ORDINARY, "fixed", Visit.Role.FIXED, "detour", Visit.Role.DETOUR);
    private static final BiMap<String, Doubt.Kind> DOUBTS = ImmutableBiMap.of(
            "too-early",
            Doubt.Kind.TOO_EARLY,
            "too-soon",
            Doubt.Kind.TOO_SOON,
            "held",
            Doubt.Kind.HELD,
            "passed-over",
            Doubt.Kind.PASSED_OVER);

    private RouteJson() {}

    /** Times are milliseconds. The estimate is stored too, so that a day opens with the same times whatever has become of its plugins. */
    static ObjectNode write(Itinerary route) {
        ObjectNode node = Json.object()
                .put("shift", route.shift())
                .put("tariff", route.tariff())
                .put("done", route.done())
                .removeNulls();
        node.set("planned", Json.array(route.planned(), RouteJson::write));
        if (!route.visits().equals(route.planned())) {
            node.set("expected", Json.array(route.visits(), RouteJson::write));
        }
        if (route.delay() != null) {
            node.putObject("delay")
                    .put("by", route.delay().millis())
                    .put("from", route.delay().from())
                    .put("until", route.delay().until());
        }
        node.set(
                "reports",
                Json.array(
                        route.reports(),
                        report -> Json.object()
                                .put("stop", write(report.stop()))
                                .put("time", report.time())
                                .put("received", report.received())
                                .put("waits", report.waits())
                                .put("confirmed", report.confirmed())));
        return node.set(
                "doubts",
                Json.array(
                        route.estimate().doubts(),
                        doubt -> Json.object()
                                .put("kind", DOUBTS.inverse().get(doubt.kind()))
                                .put("report", write(doubt.report()))
                                .put("stop", write(doubt.stop()))));
    }

    static Itinerary read(String vehicle, JsonNode node) {
        List<Visit> planned = list(node.required("planned"), RouteJson::visit);
        List<Report> reports = list(
                node.required("reports"),
                report -> new Report(
                        stop(report.required("stop")),
                        report.required("time").longValue(),
                        report.required("received").longValue(),
                        report.required("waits").booleanValue(),
                        report.required("confirmed").booleanValue()));
        List<Doubt> doubts = list(
                node.required("doubts"),
                doubt -> new Doubt(
                        meaning(DOUBTS, doubt.required("kind").asText()),
                        stop(doubt.required("report")),
                        stop(doubt.required("stop"))));
        JsonNode delay = node.get("delay");
        return new Itinerary(
                vehicle,
                node.required("shift").intValue(),
                node.path("tariff").textValue(),
                planned,
                reports,
                delay == null
                        ? null
                        : new Delay(
                                delay.required("by").longValue(),
                                delay.required("from").longValue(),
                                delay.required("until").longValue()),
                new Estimate(
                        node.has("expected") ? list(node.get("expected"), RouteJson::visit) : planned,
                        node.required("done").intValue(),
                        doubts));
    }

    /** A row, as these are most of what is stored: stop, place, arrive, begin, depart, drive, since; and role and share unless it is ordinary. */
    private static ArrayNode write(Visit visit) {
        ArrayNode row =
                JsonNodeFactory.instance.arrayNode().add(write(visit.id())).add(visit.place());
        row.add(visit.arrive())
                .add(visit.begin())
                .add(visit.depart())
                .add(visit.drive())
                .add(visit.since());
        return visit.role() == Visit.Role.ORDINARY
                ? row
                : row.add(ROLES.inverse().get(visit.role())).add(visit.share());
    }

    private static Visit visit(JsonNode row) {
        return new Visit(
                stop(row.required(0)),
                row.required(1).asText(),
                row.required(2).longValue(),
                row.required(3).longValue(),
                row.required(4).longValue(),
                row.required(5).longValue(),
                row.required(6).longValue(),
                meaning(ROLES, row.path(7).asText()),
                row.path(8).asDouble(1));
    }

    static String write(StopId stop) {
        return KINDS.inverse().get(stop.kind()) + " " + stop.job();
    }

    static StopId stop(JsonNode node) {
        String[] parts = node.asText().split(" ", 2);
        return new StopId(meaning(KINDS, parts[0]), parts[1]);
    }

    static <T> T meaning(Map<String, T> words, String word) {
        return Objects.requireNonNull(words.get(word), word);
    }

    private static <T> List<T> list(JsonNode array, Function<JsonNode, T> reader) {
        return array.valueStream().map(reader).toList();
    }
}
