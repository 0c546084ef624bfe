package rebus.core.live.routing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rebus.api.day.ClockTime;
import rebus.api.day.Promise;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Window;
import rebus.api.plan.Stop;
import rebus.core.live.moment.Moment;
import rebus.core.live.moment.Stops;
import rebus.core.live.state.Itinerary;
import rebus.core.settings.LiveSettings;

/** Chooses the window that a rider is told: around the planned pickup, inside the request's own, and in whole minutes where it can be. */
public final class Promises {
    private static final long MINUTE = 60_000;

    private Promises() {}

    /** For each planned request that has none and is not under way. */
    public static Moment confirm(Moment moment) {
        Map<String, Stop> pickups = new HashMap<>();
        moment.state.itineraries().stream()
                .flatMap(itinerary -> Stops.open(itinerary).stream())
                .filter(stop -> stop.kind() == StopKind.PICKUP)
                .forEach(pickup -> pickups.put(Stops.job(pickup), pickup));
        List<Request> requests = moment.day().requests().stream()
                .map(request -> {
                    Stop pickup = pickups.get(request.id());
                    return pickup == null ? request : promised(moment, request, pickup);
                })
                .toList();
        return requests.equals(moment.day().requests())
                ? moment
                : moment.with(moment.day().toBuilder().requests(requests).build());
    }

    /** For one planned request, unless it has one. */
    public static Moment made(Moment moment, String id) {
        Request request = moment.request(id);
        return request.promise().isPresent()
                ? moment
                : moment.with(promised(moment, request, moment.itineraryWith(id).orElseThrow()));
    }

    /** The request with the promise that it has, or else gets in this route. */
    public static Request promised(Moment moment, Request request, Itinerary home) {
        return promised(moment, request, home.stops().get(Stops.indexOf(home.stops(), request.id())));
    }

    private static Request promised(Moment moment, Request request, Stop pickup) {
        return request.promise().isPresent()
                ? request
                : request.toBuilder()
                        .promise(around(moment, request, Stops.begin(pickup)))
                        .build();
    }

    /** The time that a request asks for, whatever has been promised. */
    public static ClockTime requested(Request request) {
        return unpromised(request).targetTime();
    }

    public static Request unpromised(Request request) {
        return request.promise().isEmpty()
                ? request
                : request.toBuilder().promise(null).build();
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
