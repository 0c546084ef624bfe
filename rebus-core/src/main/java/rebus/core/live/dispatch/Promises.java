package rebus.core.live.dispatch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rebus.api.day.ClockTime;
import rebus.api.day.Promise;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Window;
import rebus.api.plan.Stop;
import rebus.core.live.state.Itinerary;

/** Chooses the window that a rider is told: around the planned pickup, inside the request's own, and in whole minutes where it can be. */
final class Promises {
    private static final long MINUTE = 60_000;

    private Promises() {}

    /** For each planned request that has none and is not under way. */
    static Moment confirm(Moment moment) {
        Set<String> open = new HashSet<>();
        moment.state.itineraries().forEach(itinerary -> open.addAll(Stops.boarding(Stops.open(itinerary))));
        return made(moment, open);
    }

    /** For those of some planned requests that have none. */
    static Moment made(Moment moment, Set<String> ids) {
        Map<String, Stop> pickups = new HashMap<>();
        for (Itinerary itinerary : moment.state.itineraries()) {
            for (Stop stop : itinerary.stops()) {
                if (stop.kind() == StopKind.PICKUP && ids.contains(Stops.job(stop))) {
                    pickups.put(Stops.job(stop), stop);
                }
            }
        }
        List<Request> requests = new ArrayList<>(moment.day().requests());
        requests.replaceAll(request -> {
            Stop pickup = pickups.get(request.id());
            return pickup == null || request.promise().isPresent()
                    ? request
                    : request.toBuilder()
                            .promise(around(moment, request, Stops.begin(pickup)))
                            .build();
        });
        return requests.equals(moment.day().requests())
                ? moment
                : moment.with(moment.day().toBuilder().requests(requests).build());
    }

    private static Promise around(Moment moment, Request request, long planned) {
        long least = Math.max(
                moment.now(),
                request.pickup().map(window -> window.opens().millis()).orElse(0L));
        long most = request.pickup().map(Window::closes).orElse(ClockTime.LAST).millis();
        if (request.dropoff().isPresent()) {
            long direct = moment.network
                    .millis(request.from().id(), request.to().id(), 1)
                    .orElse(0);
            long lastChance = request.dropoff().get().closes().millis()
                    - direct
                    - request.boarding().toMillis();
            most = Math.min(most, lastChance / MINUTE * MINUTE);
        }
        least = Math.min(least, planned);
        most = Math.max(most, planned);
        long width = Math.min(moment.millis(LiveSettings.PROMISE_WIDTH), most - least);
        long centred = nearestMinute(planned - width / 2);
        long opens = clamp(clamp(centred, planned - width, planned), least, most - width);
        Window window = new Window(ClockTime.nearest(opens), ClockTime.nearest(opens + width));
        return Promise.of(window, ClockTime.nearest(clamp(nearestMinute(planned), opens, opens + width)));
    }

    private static long nearestMinute(long time) {
        return Math.floorDiv(time + MINUTE / 2, MINUTE) * MINUTE;
    }

    private static long clamp(long time, long least, long most) {
        return Math.max(least, Math.min(most, time));
    }
}
