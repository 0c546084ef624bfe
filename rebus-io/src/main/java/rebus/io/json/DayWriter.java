package rebus.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import rebus.api.day.Attributes;
import rebus.api.day.Break;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.StraightLines;
import rebus.api.day.Substitution;
import rebus.api.day.Taxi;
import rebus.api.day.TrafficPeriod;
import rebus.api.day.Travel;
import rebus.api.day.TravelMatrix;
import rebus.api.day.Vehicle;
import rebus.api.day.Window;
import rebus.api.text.Durations;
import rebus.io.schedule.Words;

/** Writes a day and its pieces as {@link DayReader} reads them. Places are named by their ids, and defaults are left out. */
public final class DayWriter {
    private DayWriter() {}

    /** A whole day file. */
    public static ObjectNode day(Day day) {
        ObjectNode node = Json.object().put("format", Json.FORMAT);
        day.date().ifPresent(date -> node.put("date", date.toString()));
        day.zone().ifPresent(zone -> node.put("zone", zone.getId()));
        node.set("places", Json.array(day.places(), DayWriter::place));
        node.set("vehicles", Json.array(day.vehicles(), DayWriter::vehicle));
        putAny(node, "taxis", day.taxis(), DayWriter::taxi);
        node.set("requests", Json.array(day.requests(), DayWriter::request));
        putAny(node, "traffic", day.traffic().periods(), DayWriter::period);
        return node.set("travel", travel(day.travel()));
    }

    private static ObjectNode period(TrafficPeriod period) {
        ObjectNode node = Json.object().put("from", time(period.from()));
        period.matrix()
                .ifPresentOrElse(
                        matrix -> node.set("seconds", rows(matrix.size(), matrix::seconds)),
                        () -> node.set("factor", Json.number(period.factor())));
        return node;
    }

    private static ObjectNode travel(Travel travel) {
        ObjectNode node = Json.object();
        if (travel instanceof StraightLines lines) {
            node.set("detour", Json.number(lines.detour()));
            node.set("speedKmh", Json.number(lines.speedKmh()));
        } else if (travel instanceof TravelMatrix matrix) {
            node.set("seconds", rows(matrix.size(), matrix::seconds));
            if (matrix.hasMetres()) {
                node.set("metres", rows(matrix.size(), matrix::metres));
            } else {
                node.set("speedKmh", Json.number(matrix.speedKmh()));
            }
        }
        return node;
    }

    private static ArrayNode rows(int size, ToDoubleBiFunction<Integer, Integer> cell) {
        ArrayNode rows = JsonNodeFactory.instance.arrayNode(size);
        for (int row = 0; row < size; row++) {
            Integer from = row;
            rows.addPOJO(new MatrixRow(() -> {
                double[] cells = new double[size];
                Arrays.setAll(cells, to -> cell.applyAsDouble(from, to));
                return cells;
            }));
        }
        return rows;
    }

    /** A place. */
    public static ObjectNode place(Place place) {
        ObjectNode node = Json.object().put("id", place.id());
        place.coordinates().ifPresent(point -> node.put("lat", point.lat()).put("lon", point.lon()));
        putUnlessZero(node, "setup", place.setup());
        return withAttributes(node, place.attributes());
    }

    /** A vehicle of the fleet, with its breaks. */
    public static ObjectNode vehicle(FleetVehicle vehicle) {
        ObjectNode node = Json.object().put("id", vehicle.id());
        vehicle.fixedStart().ifPresent(place -> node.put("start", place.id()));
        vehicle.fixedEnd().ifPresent(place -> node.put("end", place.id()));
        node.set("shifts", Json.array(vehicle.shifts(), DayWriter::window));
        vehicle.maxDuration().ifPresent(limit -> node.put("maxDuration", Durations.format(limit)));
        putBuild(node, vehicle);
        putAny(node, "breaks", vehicle.breaks(), DayWriter::pause);
        putUnless(0, node, "fixedCost", vehicle.fixedCost());
        putUnless(0, node, "costPerHour", vehicle.costPerHour());
        putUnless(0, node, "costPerKm", vehicle.costPerKm());
        vehicle.group().ifPresent(group -> node.put("group", group));
        return withAttributes(node, vehicle.attributes());
    }

    /** A taxi tariff. */
    public static ObjectNode taxi(Taxi taxi) {
        ObjectNode node = Json.object().put("id", taxi.id());
        putBuild(node, taxi);
        taxi.count().ifPresent(count -> node.put("count", count));
        putUnless(0, node, "flagFall", taxi.flagFall());
        putUnless(0, node, "perKm", taxi.perKm());
        putUnless(0, node, "perMinute", taxi.perMinute());
        return withAttributes(node, taxi.attributes());
    }

    private static void putBuild(ObjectNode node, Vehicle vehicle) {
        node.set("layouts", Json.array(vehicle.layouts(), DayWriter::load));
        putAny(node, "substitutions", vehicle.substitutions(), DayWriter::substitution);
        putUnless(1, node, "speedFactor", vehicle.speedFactor());
    }

    private static ObjectNode substitution(Substitution substitution) {
        return Json.object()
                .put("need", substitution.need())
                .put("use", substitution.use())
                .put("units", substitution.units());
    }

    private static ObjectNode pause(Break pause) {
        ObjectNode node = Json.object().put("id", pause.id());
        node.set("window", window(pause.window()));
        node.put("duration", Durations.format(pause.duration()));
        pause.place().ifPresent(place -> node.put("place", place.id()));
        if (pause.required()) {
            node.put("required", true);
        }
        return node;
    }

    /** A request. */
    public static ObjectNode request(Request request) {
        ObjectNode node = Json.object()
                .put("id", request.id())
                .put("from", request.from().id())
                .put("to", request.to().id());
        request.pickup().ifPresent(window -> node.set("pickup", window(window)));
        request.dropoff().ifPresent(window -> node.set("dropoff", window(window)));
        request.desired().ifPresent(time -> node.put("desired", time(time)));
        request.promise().ifPresent(promise -> {
            node.set("promised", window(promise.window()));
            node.put("promisedTime", time(promise.time()));
        });
        putUnlessZero(node, "boarding", request.boarding());
        putUnlessZero(node, "alighting", request.alighting());
        node.set("needs", load(request.needs()));
        request.maxRide().ifPresent(limit -> node.put("maxRide", Durations.format(limit)));
        request.maxExcessRide().ifPresent(limit -> node.put("maxExcessRide", Durations.format(limit)));
        putUnless(0, node, "priority", request.priority());
        request.group().ifPresent(group -> node.put("group", group));
        request.continues().ifPresent(earlier -> node.put("continues", earlier));
        request.follows()
                .ifPresent(follows -> putUnlessZero(
                        node.putObject("follows").put("request", follows.request()), "stay", follows.stay()));
        return withAttributes(node, request.attributes());
    }

    /** A window, as a list of two times. */
    public static ArrayNode window(Window window) {
        return JsonNodeFactory.instance.arrayNode(2).add(time(window.opens())).add(time(window.closes()));
    }

    private static ObjectNode load(Load load) {
        ObjectNode node = Json.object();
        load.asMap().forEach(node::put);
        return node;
    }

    private static String time(ClockTime time) {
        return time.millis() % 60_000 == 0 ? Words.clock(time) : time.toString();
    }

    private static ObjectNode withAttributes(ObjectNode node, Attributes attributes) {
        return attributes.asMap().isEmpty() ? node : node.set("attributes", Json.free(attributes.asMap()));
    }

    private static <T> void putAny(ObjectNode node, String name, List<T> items, Function<T, JsonNode> writer) {
        if (!items.isEmpty()) {
            node.set(name, Json.array(items, writer));
        }
    }

    private static void putUnless(double usual, ObjectNode node, String name, double value) {
        if (value != usual) {
            node.set(name, Json.number(value));
        }
    }

    private static void putUnlessZero(ObjectNode node, String name, Duration duration) {
        if (!duration.isZero()) {
            node.put(name, Durations.format(duration));
        }
    }
}
