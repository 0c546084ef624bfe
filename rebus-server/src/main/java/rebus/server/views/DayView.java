package rebus.server.views;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import rebus.api.day.Break;
import rebus.api.day.Day;
import rebus.api.day.SlowHours;
import rebus.api.day.StraightLines;
import rebus.api.plan.Plan;
import rebus.api.plan.PluginFigure;
import rebus.api.plan.Statistic;
import rebus.api.plan.Unserved;
import rebus.api.text.Durations;
import rebus.core.Roads;
import rebus.core.live.Alert;
import rebus.core.live.DayStatistics;
import rebus.core.live.LiveDay;
import rebus.core.live.Trip;
import rebus.io.json.DayWriter;
import rebus.io.json.Json;
import rebus.io.json.PlanWriter;
import rebus.server.days.DayClock;
import rebus.server.days.DayNotes;
import rebus.server.days.LoadedDay;
import rebus.server.record.StoredDay;

/** A day as the office sees it. */
public final class DayView {
    /** An unserved request has a reason for each vehicle, which on a large day would be most of the board. */
    private static final int NEAREST_MISSES = 10;

    private DayView() {}

    /** The parts of a board that follow from a version of the day alone. */
    static ObjectNode board(LiveDay live, DayNotes notes) {
        ObjectNode node = Json.object().set("places", places(live));
        node.set("vehicles", vehicles(live));
        node.set("taxis", Json.array(live.day().taxis(), DayWriter::taxi));
        node.set("trips", trips(live));
        node.get("trips").forEach(trip -> keepFirst(NEAREST_MISSES, trip.withArray("reasons")));
        node.set("plan", PlanWriter.plan(live.plan()));
        node.at("/plan/unserved").forEach(request -> keepFirst(0, request.withArray("reasons")));
        node.set("alerts", alerts(live, notes));
        node.set("handout", HandoutView.of(live, notes));
        node.set("withdrawnVehicles", Json.array(StoredDay.of(live).withdrawnVehicles(), DayWriter::vehicle));
        node.set("statistics", statistics(live));
        return node.set("traffic", traffic(live));
    }

    static boolean takesNewPlaces(LiveDay live, Roads roads) {
        return live.day().travel() instanceof StraightLines || roads.source().isPresent();
    }

    private static void keepFirst(int count, ArrayNode items) {
        while (items.size() > count) {
            items.remove(items.size() - 1);
        }
    }

    /** The time, and how it runs. */
    public static ObjectNode clock(LoadedDay open, LiveDay live) {
        Day day = live.day();
        boolean follows = open.clock().isPresent();
        ObjectNode node = Json.object().put("time", live.now().toString()).put("followsWallClock", follows);
        day.date().ifPresent(date -> node.put("date", date.toString()));
        day.zone().ifPresent(zone -> node.put("zone", zone.getId()));
        open.clock()
                .map(DayClock::wallClockAhead)
                .orElse(Map.of())
                .forEach((from, ahead) -> node.withArray("wallClockAhead")
                        .addObject()
                        .put("from", from.toString())
                        .put("seconds", ahead.toSeconds()));
        return node.put("demonstration", open.options().demonstration().isPresent())
                .put("speed", follows ? 1 : open.speed());
    }

    /** The places. */
    public static JsonNode places(LiveDay live) {
        return Json.array(live.day().places(), DayWriter::place);
    }

    /** Every request. */
    public static JsonNode trips(LiveDay live) {
        return Json.array(live.trips(), trip -> TripView.trip(trip, live));
    }

    /** The fleet. */
    public static JsonNode vehicles(LiveDay live) {
        StoredDay stored = StoredDay.of(live);
        return Json.array(live.day().vehicles(), vehicle -> {
            List<String> forced = vehicle.breaks().stream()
                    .map(Break::id)
                    .filter(stored::isForced)
                    .toList();
            ObjectNode node = Json.object().put("id", vehicle.id()).put("withdrawn", stored.isWithdrawn(vehicle.id()));
            Duration late = stored.delayOf(vehicle.id());
            if (!late.isZero()) {
                node.put("late", Durations.format(late));
            }
            node.set("forcedBreaks", Json.array(forced, TextNode::valueOf));
            return node.set("vehicle", DayWriter.vehicle(vehicle));
        });
    }

    /** The alerts, with those of lost changes first. */
    public static JsonNode alerts(LiveDay live, DayNotes notes) {
        ArrayNode alerts = Json.array(notes.alerts(), Function.identity());
        return alerts.addAll(Json.array(live.alerts(), DayView::alert));
    }

    private static ObjectNode alert(Alert alert) {
        return Json.object()
                .put("id", alert.id())
                .put("cause", alert.cause())
                .put("kind", PlanWriter.word(alert.kind()))
                .put("urgency", PlanWriter.word(alert.urgency()))
                .put("action", PlanWriter.word(alert.action()))
                .put("time", alert.time().toString())
                .setAll(PlanWriter.reason(alert.reason()));
    }

    /** Planned figures beside actual ones. */
    public static JsonNode statistics(LiveDay live) {
        DayStatistics statistics = live.statistics();
        ObjectNode node = Json.object().set("planned", PlanWriter.statistics(statistics.planned()));
        node.set("actual", PlanWriter.statistics(statistics.actual()));
        ObjectNode trips = node.putObject("trips");
        for (Trip.Status status : Trip.Status.values()) {
            trips.put(PlanWriter.word(status), statistics.trips().getOrDefault(status, 0));
        }
        node.put("byTaxi", statistics.byTaxi()).put("vehicleChanges", statistics.vehicleChanges());
        ArrayNode legend = node.putArray("legend");
        for (Statistic figure : Statistic.values()) {
            legend.add(PlanWriter.legend(figure.key(), figure.label(), figure.unit()));
        }
        for (PluginFigure figure : statistics.planned().ofPlugins()) {
            legend.add(PlanWriter.legend(figure.key(), figure.label(), figure.unit())
                    .put("plugin", true));
        }
        return node;
    }

    /** How travel differs from the day's own. */
    public static JsonNode traffic(LiveDay live) {
        ObjectNode node = Json.object().setAll((ObjectNode) StoredDay.of(live).traffic());
        for (SlowHours slow : SlowHours.of(live.day())) {
            node.withArray("slowHours").add(PlanWriter.slowHours(slow));
        }
        return node;
    }

    /** How good a plan is, for comparing it with another. */
    public static ObjectNode standing(Plan plan) {
        ObjectNode node = Json.object().set("cost", PlanWriter.cost(plan.cost()));
        node.set("statistics", PlanWriter.statistics(plan.statistics()));
        return node.put("unserved", unserved(plan));
    }

    /** How many requests still want a vehicle. */
    public static long unserved(Plan plan) {
        return plan.unserved().stream()
                .filter(request -> request.status() == Unserved.Status.UNSERVED)
                .count();
    }

    /** The requests that changed vehicle between two moments. */
    public static JsonNode moved(LiveDay before, LiveDay after) {
        return Json.array(after.movedSince(before), TripView::reassignment);
    }
}
