package rebus.server.views;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Maps;
import java.util.Map;
import rebus.api.day.Place;
import rebus.api.day.StopKind;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.core.live.LiveDay;
import rebus.io.json.DayWriter;
import rebus.io.json.Json;
import rebus.io.json.PlanWriter;
import rebus.server.days.DayVersion;
import rebus.server.days.LoadedDay;

/** A day as one driver sees it: nothing of any rider or place that is not on the route. */
public final class DriverView {
    private DriverView() {}

    /** The stops of all of a vehicle's shifts. */
    public static ObjectNode route(LoadedDay day, DayVersion version, String vehicle) {
        LiveDay live = version.live();
        Map<String, Place> places = Maps.uniqueIndex(live.day().places(), Place::id);
        ObjectNode node = Json.object().put("vehicle", vehicle).put("revision", version.revision());
        node.set("clock", DayView.clock(day, live));
        ArrayNode stops = node.putArray("stops");
        for (Route route : live.routes()) {
            if (route.vehicle().equals(vehicle)) {
                route.stops().forEach(stop -> stops.add(stop(stop, live, places).put("shift", route.shift())));
            }
        }
        return node;
    }

    private static ObjectNode stop(Stop stop, LiveDay live, Map<String, Place> places) {
        ObjectNode node = PlanWriter.stop(stop);
        stop.place().map(places::get).ifPresent(place -> node.set("place", DayWriter.place(place)));
        if (stop.kind() == StopKind.PICKUP || stop.kind() == StopKind.DROPOFF) {
            stop.job()
                    .ifPresent(job ->
                            node.set("request", DayWriter.request(live.trip(job).request())));
        }
        return node;
    }
}
