package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rebus.api.day.Break;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Taxi;
import rebus.api.day.TravelMatrix;
import rebus.api.day.Window;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.core.live.LiveDay;
import rebus.core.live.RefusedException;

/** Tiny live days on one street. A place's id is its distance from the depot, "0", in minutes. */
final class Town {
    static final Plugins PLUGINS = Plugins.installed();
    static final Settings SETTINGS = PLUGINS.preset("default");

    /** Stops are at their desired times, which are easier to work out by hand than the cheapest, and have no margins. */
    static final Settings AS_DESIRED = SETTINGS.with("timing", "desired").with("objectives.delay-risk.weight", "0");

    static final Search SEARCH = Search.standard().iterations(300).threads(1);

    private static final int BLOCKS = 13;
    private static final int MINUTES_PER_BLOCK = 5;

    private Town() {}

    static Place place(int minutes) {
        return Place.builder(Integer.toString(minutes)).build();
    }

    static ClockTime time(String text) {
        return ClockTime.parse(text);
    }

    static Duration minutes(long minutes) {
        return Duration.ofMinutes(minutes);
    }

    /** Four seats, from 07:00 to 17:00. */
    static FleetVehicle.Builder van(String id) {
        return FleetVehicle.builder(id, place(0), place(0))
                .shifts(List.of(Window.of("07:00", "17:00")))
                .layouts(List.of(Load.of("seat", 4)));
    }

    static Taxi taxi() {
        return Taxi.builder("taxi")
                .layouts(List.of(Load.of("seat", 4)))
                .flagFall(10)
                .build();
    }

    static Request.Builder trip(String id, int from, int to, String opens, String closes) {
        return Request.builder(id, place(from), place(to)).pickup(Window.of(opens, closes));
    }

    static Break pause(String id, String opens, String closes, int minutes) {
        return Break.builder(id, Window.of(opens, closes), minutes(minutes)).build();
    }

    /** Of vehicles, tariffs and requests, or their builders. */
    static Day day(Object... parts) {
        double[][] seconds = new double[BLOCKS][BLOCKS];
        for (int from = 0; from < BLOCKS; from++) {
            for (int to = 0; to < BLOCKS; to++) {
                seconds[from][to] = 60.0 * MINUTES_PER_BLOCK * Math.abs(from - to);
            }
        }
        List<Object> built = Stream.of(parts)
                .map(part -> part instanceof Request.Builder request ? request.build() : part)
                .map(part -> part instanceof FleetVehicle.Builder vehicle ? vehicle.build() : part)
                .toList();
        return Day.builder()
                .places(IntStream.range(0, BLOCKS)
                        .mapToObj(block -> place(block * MINUTES_PER_BLOCK))
                        .toList())
                .travel(TravelMatrix.ofSeconds(seconds, 60))
                .vehicles(all(built, FleetVehicle.class))
                .taxis(all(built, Taxi.class))
                .requests(all(built, Request.class))
                .build();
    }

    static LiveDay live(Object... parts) {
        return LiveDay.open(day(parts), PLUGINS, SETTINGS, SEARCH);
    }

    static LiveDay asDesired(Object... parts) {
        return LiveDay.open(day(parts), PLUGINS, AS_DESIRED, SEARCH);
    }

    private static <T> List<T> all(List<Object> parts, Class<T> type) {
        return parts.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Such as "+a 08:10", "-a 08:20" and "lunch 12:00"; a stop that is done has a star. */
    static List<String> stops(LiveDay live, String vehicle) {
        return live.routes().stream()
                .filter(route -> route.vehicle().equals(vehicle))
                .flatMap(route -> route.stops().stream())
                .filter(stop -> stop.job().isPresent())
                .map(stop -> (stop.kind() == StopKind.PICKUP ? "+" : stop.kind() == StopKind.DROPOFF ? "-" : "")
                        + stop.job().orElseThrow() + " "
                        + minute(stop) + (stop.done() ? "*" : ""))
                .toList();
    }

    /** When each route of a vehicle leaves and is back, such as "07:50-08:30". */
    static List<String> outings(LiveDay live, String vehicle) {
        return live.routes().stream()
                .filter(route -> route.vehicle().equals(vehicle))
                .map(Route::stops)
                .map(stops -> minute(stops.get(0)) + "-" + minute(stops.get(stops.size() - 1)))
                .toList();
    }

    private static String minute(Stop stop) {
        return stop.begin().orElseThrow().toString().substring(0, 5);
    }

    static Window promised(LiveDay live, String request) {
        return live.trip(request).request().promise().orElseThrow().window();
    }

    static List<String> alerts(LiveDay live) {
        return live.alerts().stream().map(alert -> alert.reason().message()).toList();
    }

    static LiveDay pickUp(LiveDay live, String request, String time) {
        return live.reportArrival(live.trip(request).vehicle().orElseThrow(), StopKind.PICKUP, request, time(time));
    }

    static LiveDay dropOff(LiveDay live, String request, String time) {
        return live.reportArrival(live.trip(request).vehicle().orElseThrow(), StopKind.DROPOFF, request, time(time));
    }

    static RefusedException refused(RefusedException.Kind kind, Runnable command) {
        RefusedException refusal = catchThrowableOfType(RefusedException.class, command::run);
        assertThat(refusal).isNotNull();
        assertThat(refusal.kind()).isEqualTo(kind);
        return refusal;
    }
}
