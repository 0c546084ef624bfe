package rebus.api.plugin;

import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import rebus.api.day.ClockTime;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Vehicle;

/** What prices on time come to for one timed route. It defines them, and serves a context that knows only the older shapes. */
final class PriceSum {
    private static final double MINUTE = 60_000;

    private final TimedRoute route;
    private double sum;

    private PriceSum(TimedRoute route) {
        this.route = route;
    }

    static double ofRequests(TimedRoute route, BiConsumer<Request, RequestPrices> prices) {
        PriceSum total = new PriceSum(route);
        route.requests().forEach(request -> prices.accept(request, total.new OfRequest(request)));
        return total.sum;
    }

    static double ofRoute(TimedRoute route, BiConsumer<Vehicle, RoutePrices> prices) {
        PriceSum total = new PriceSum(route);
        prices.accept(route.vehicle(), total.new OfRoute());
        return total.sum;
    }

    private Priced each(Predicate<TimedStop> chosen, ToDoubleFunction<TimedStop> minutes) {
        return new Priced(route.stops().stream()
                .filter(stop -> stop.kind() != StopKind.START && stop.kind() != StopKind.END && chosen.test(stop))
                .map(minutes::applyAsDouble)
                .toList());
    }

    private final class OfRequest implements RequestPrices {
        private final Request request;

        OfRequest(Request request) {
            this.request = request;
        }

        @Override
        public ClockPrice pickup() {
            return begin(StopKind.PICKUP);
        }

        @Override
        public ClockPrice dropoff() {
            return begin(StopKind.DROPOFF);
        }

        @Override
        public DurationPrice ride() {
            return new Priced(List.of(route.rideMinutes(request)));
        }

        private ClockPrice begin(StopKind kind) {
            return each(
                    stop -> stop.kind() == kind && stop.request().orElseThrow().equals(request),
                    stop -> stop.beginMillis() / MINUTE);
        }
    }

    private final class OfRoute implements RoutePrices {
        @Override
        public DurationPrice length() {
            return new Priced(List.of(route.minutes()));
        }

        @Override
        public DurationPrice waitEmpty() {
            return each(stop -> stop.requestsOnArrival() == 0, TimedStop::waitMinutes);
        }

        @Override
        public DurationPrice waitAboard() {
            return each(stop -> stop.requestsOnArrival() > 0, TimedStop::waitMinutes);
        }

        @Override
        public DurationPrice handling() {
            return each(stop -> stop.kind() != StopKind.BREAK, TimedStop::serviceMinutes);
        }

        @Override
        public DurationPrice breaks() {
            return each(stop -> stop.kind() == StopKind.BREAK, TimedStop::serviceMinutes);
        }
    }

    /** Times or lengths in minutes, each of which is charged. */
    private final class Priced implements ClockPrice, DurationPrice {
        private final List<Double> values;

        Priced(List<Double> values) {
            this.values = values;
        }

        @Override
        public ClockPrice before(ClockTime time, double perMinute) {
            return add(time.millis() / MINUTE, -1, 1, perMinute);
        }

        @Override
        public ClockPrice after(ClockTime time, double perMinute) {
            return add(time.millis() / MINUTE, 1, 1, perMinute);
        }

        @Override
        public ClockPrice squaredBefore(ClockTime time, double rate) {
            return add(time.millis() / MINUTE, -1, 2, rate);
        }

        @Override
        public ClockPrice squaredAfter(ClockTime time, double rate) {
            return add(time.millis() / MINUTE, 1, 2, rate);
        }

        @Override
        public DurationPrice beyond(Duration length, double perMinute) {
            return add(minutes(length), 1, 1, perMinute);
        }

        @Override
        public DurationPrice squaredBeyond(Duration length, double rate) {
            return add(minutes(length), 1, 2, rate);
        }

        private double minutes(Duration length) {
            if (length.isNegative()) {
                throw new IllegalArgumentException("a price cannot start at a length of " + length);
            }
            return length.toSeconds() / 60.0 + length.toMillisPart() / MINUTE;
        }

        private Priced add(double from, int side, int power, double rate) {
            if (!(rate >= 0 && Double.isFinite(rate))) {
                throw new IllegalArgumentException("a rate must be finite and not negative, but is " + rate);
            }
            values.forEach(value -> sum += rate * Math.pow(Math.max(0, side * (value - from)), power));
            return this;
        }
    }
}
