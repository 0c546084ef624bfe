package rebus.core.oracle;

import java.util.Arrays;
import java.util.List;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.Taxi;
import rebus.api.day.TravelMatrix;
import rebus.api.day.Vehicle;
import rebus.api.day.Window;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.RuleContext;
import rebus.core.Plugins;

/** Days whose times can be worked by hand: there is one place, every leg takes ten minutes, and times are in minutes. */
public final class EvenDay {
    private static final Place PLACE = Place.builder("here").build();
    private static final int MINUTE = 60_000;

    private EvenDay() {}

    public static Day of(List<FleetVehicle> vehicles, List<Request> requests) {
        return Day.builder()
                .places(List.of(PLACE))
                .travel(TravelMatrix.ofSeconds(new double[][] {{600}}, 30))
                .vehicles(vehicles)
                .requests(requests)
                .build();
    }

    public static FleetVehicle.Builder van(String id, int opens, int closes) {
        return FleetVehicle.builder(id, PLACE, PLACE)
                .shifts(List.of(window(opens, closes)))
                .layouts(List.of(Load.of("seat", 4)));
    }

    public static Taxi.Builder taxi() {
        return Taxi.builder("taxi").layouts(List.of(Load.of("seat", 1)));
    }

    public static Request.Builder request(String id, int opens, int closes) {
        return Request.builder(id, PLACE, PLACE).pickup(window(opens, closes));
    }

    public static Window window(int opens, int closes) {
        return new Window(time(opens), time(closes));
    }

    public static ClockTime time(int minutes) {
        return new ClockTime((long) minutes * MINUTE);
    }

    public static int[] minutes(int[] millis, int count) {
        return Arrays.stream(millis, 0, count).map(time -> time / MINUTE).toArray();
    }

    /** Windows, ride limits and capacity, the day's taxis, and no costs. */
    public static Plugins rules() {
        return Plugins.none().with(new Rules(), new TaxisOfTheDay());
    }

    private static final class Rules extends DeclaredPlugin implements Constraint {
        Rules() {
            super("usual-rules", "Windows, ride limits and capacity.");
        }

        @Override
        public void bind(RuleContext context) {
            context.loadRule(Vehicle::fits, (vehicle, load) -> "has no room");
            context.timeLimits((request, limits) -> {
                request.pickup().ifPresent(limits::pickupWithin);
                request.dropoff().ifPresent(limits::dropoffWithin);
                request.maxRide().ifPresent(limits::rideAtMost);
            });
        }
    }
}
