package rebus.core.live.routing;

import java.util.List;
import rebus.api.day.ClockTime;
import rebus.api.day.Promise;
import rebus.api.day.Request;
import rebus.api.day.Window;
import rebus.core.binding.Delays;
import rebus.core.live.snapshot.LinkIndex;
import rebus.core.live.snapshot.Progress;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.StopId;
import rebus.core.route.Lateness;
import rebus.core.settings.LiveSettings;

/**
 * Chooses the window that a rider is told: around the planned pickup, inside the request's own, and in whole minutes where it
 * can be. It lies later where delays make that safer. What stays before the pickup leaves room for other bookings.
 */
public final class Promises {
    private static final long MINUTE = 60_000;

    /** The chance of a miss that a new promise may have. It is low, as later bookings use some of the margin up. */
    private static final double MOST_RISK = 0.01;

    private Promises() {}

    /** For each planned request that has none and is not under way. */
    public static RunningDay confirm(RunningDay live) {
        List<Request> requests = live.day().requests().stream()
                .map(request -> live.routeWith(request.id())
                        .filter(home -> !Progress.isUnderWay(live, home, request.id()))
                        .map(home -> promised(live, request, home))
                        .orElse(request))
                .toList();
        return requests.equals(live.day().requests())
                ? live
                : RunningDay.of(
                        live.state.withDay(
                                live.day().toBuilder().requests(requests).build()),
                        live.goals);
    }

    /** For one planned request, unless it has one. */
    public static RunningDay made(RunningDay live, String id) {
        Request request = live.request(id);
        return request.promise().isPresent()
                ? live
                : live.with(promised(live, request, live.routeWith(id).orElseThrow()));
    }

    /** The request with the promise that it has, or else gets in this route. */
    public static Request promised(RunningDay live, Request request, Itinerary home) {
        return request.promise().isPresent()
                ? request
                : request.toBuilder().promise(around(live, request, home)).build();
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

    private static Promise around(RunningDay live, Request request, Itinerary home) {
        long planned = home.visit(StopId.pickup(request.id())).begin();
        long least = Math.max(
                live.now(),
                request.pickup().map(window -> window.opens().millis()).orElse(0L));
        for (LinkIndex.Tie tie : live.links().of(request.id())) {
            if (tie.hasStay() && tie.owner().equals(request.id())) {
                long ready = live.deliveredAt(tie.link().other()).stream()
                        .map(time -> time + tie.link().stay())
                        .sum();
                least = Math.max(least, (ready + MINUTE - 1) / MINUTE * MINUTE);
            }
        }
        long most = request.pickup().map(Window::closes).orElse(ClockTime.LAST).millis();
        if (request.dropoff().isPresent()) {
            long due = request.dropoff().get().closes().millis();
            long direct = live.drives()
                    .arriving(request.from().id(), request.to().id(), 1, due)
                    .orElse(0);
            long lastChance =
                    due - direct - home.visit(StopId.pickup(request.id())).service();
            most = Math.min(most, lastChance / MINUTE * MINUTE);
        }
        least = Math.min(least, planned);
        most = Math.max(most, planned);
        long width = Math.min(live.setting(LiveSettings.PROMISE_WIDTH).toMillis(), most - least);
        long centred = nearestMinute(planned - width / 2);
        long placed = Math.max(centred, safeClose(live, request, home, planned + width) - width);
        long opens = clamp(clamp(placed, planned - width, planned), least, most - width);
        Window window = new Window(ClockTime.nearest(opens), ClockTime.nearest(opens + width));
        return Promise.of(window, ClockTime.nearest(clamp(nearestMinute(planned), opens, opens + width)));
    }

    /** The first whole minute by which the pickup is likely enough to have begun, or else the latest given; 0 if delays are not planned for. */
    private static long safeClose(RunningDay live, Request request, Itinerary home, long latest) {
        Delays delays = Forecasts.delays(live, home);
        if (!delays.arePlannedFor()) {
            return 0;
        }
        StopId pickup = StopId.pickup(request.id());
        Lateness lateness = Forecasts.onArrival(live, home, pickup, delays);
        long planned = home.visit(pickup).begin();
        long close = planned / MINUTE * MINUTE;
        while (close + MINUTE <= latest && lateness.chanceBeyond((double) (close - planned)) > MOST_RISK) {
            close += MINUTE;
        }
        return close;
    }

    private static long nearestMinute(long time) {
        return Math.floorDiv(time + MINUTE / 2, MINUTE) * MINUTE;
    }

    private static long clamp(long time, long least, long most) {
        return Math.max(least, Math.min(most, time));
    }
}
