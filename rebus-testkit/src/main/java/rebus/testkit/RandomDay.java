package rebus.testkit;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import rebus.api.day.Attributes;
import rebus.api.day.Break;
import rebus.api.day.ClockTime;
import rebus.api.day.Coordinates;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Follows;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Promise;
import rebus.api.day.Request;
import rebus.api.day.StraightLines;
import rebus.api.day.Substitution;
import rebus.api.day.Taxi;
import rebus.api.day.Travel;
import rebus.api.day.TravelMatrix;
import rebus.api.day.Window;

/** A small day with a little of everything: layouts, breaks, taxis, costs, promises, round trips, setups, open ends, and travel that is not metric. */
final class RandomDay {
    static final List<String> KINDS = List.of("seat", "wheelchair", "child-seat");

    private static final long MINUTE = 60_000;

    private final Random random;
    private final Map<String, List<?>> attributes;
    private final List<Place> places;

    private RandomDay(Random random, Map<String, List<?>> attributes) {
        this.random = random;
        this.attributes = new TreeMap<>(attributes);
        this.places = IntStream.range(0, 8).mapToObj(this::place).toList();
    }

    static Day of(Random random, Map<String, List<?>> attributes) {
        return new RandomDay(random, attributes).day();
    }

    static <T> T oneOf(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private Day day() {
        return Day.builder()
                .places(places)
                .travel(random.nextBoolean() ? StraightLines.DEFAULT : matrix())
                .vehicles(IntStream.rangeClosed(1, random.nextInt(2, 5))
                        .mapToObj(this::vehicle)
                        .toList())
                .taxis(random.nextBoolean() ? List.of(taxi()) : List.of())
                .requests(IntStream.rangeClosed(1, random.nextInt(6, 13))
                        .mapToObj(this::request)
                        .toList())
                .build();
    }

    private Place place(int number) {
        return Place.builder("place-" + number)
                .coordinates(new Coordinates(random.nextDouble(55.65, 55.72), random.nextDouble(12.48, 12.6)))
                .setup(random.nextInt(4) == 0 ? minutes(1, 4) : Duration.ZERO)
                .attributes(someAttributes())
                .build();
    }

    private Travel matrix() {
        double[][] seconds = new double[places.size()][places.size()];
        for (int from = 0; from < seconds.length; from++) {
            for (int to = 0; to < seconds.length; to++) {
                seconds[from][to] = from == to ? 0 : random.nextInt(60, 1500);
            }
        }
        return TravelMatrix.ofSeconds(seconds, 30);
    }

    private FleetVehicle vehicle(int number) {
        Place depot = oneOf(random, places);
        Break lunch = Break.builder("break-" + number, window(9 * 60, 120), minutes(10, 30))
                .build();
        return FleetVehicle.builder("van-" + number)
                .start(random.nextInt(6) == 0 ? null : depot)
                .end(random.nextInt(6) == 0 ? null : depot)
                .shifts(List.of(window(random.nextInt(6 * 60, 8 * 60), 10 * 60)))
                .layouts(List.of(
                        Load.of("seat", random.nextInt(2, 8)),
                        Load.of(Map.of("seat", 1, "wheelchair", random.nextInt(3)))))
                .substitutions(random.nextBoolean() ? List.of(Substitution.of("child-seat", "seat", 1)) : List.of())
                .speedFactor(oneOf(random, List.of(1.0, 1.0, 0.8)))
                .breaks(random.nextBoolean() ? List.of(lunch) : List.of())
                .fixedCost(random.nextInt(3) * 50)
                .costPerHour(random.nextInt(3) * 20)
                .costPerKm(random.nextInt(3))
                .attributes(someAttributes())
                .build();
    }

    private Taxi taxi() {
        return Taxi.builder("taxi")
                .layouts(List.of(Load.of("seat", 4)))
                .flagFall(random.nextInt(50))
                .perKm(random.nextInt(12))
                .perMinute(random.nextInt(3))
                .attributes(someAttributes())
                .build();
    }

    private Request request(int number) {
        boolean isLaterLeg = number > 1 && random.nextInt(5) == 0;
        Window window =
                window(random.nextInt(8 * 60, 11 * 60) + (isLaterLeg ? 150 : 0), oneOf(random, List.of(0, 10, 30, 90)));
        boolean isAtPickup = random.nextBoolean();
        return Request.builder("r" + number, oneOf(random, places), oneOf(random, places))
                .pickup(isAtPickup ? window : null)
                .dropoff(isAtPickup ? null : window)
                .promise(isAtPickup && random.nextInt(4) == 0 ? Promise.of(window, window.closes()) : null)
                .boarding(minutes(0, 5))
                .alighting(minutes(0, 3))
                .needs(Load.of(random.nextBoolean() ? "seat" : oneOf(random, KINDS), random.nextInt(1, 3)))
                .maxRide(random.nextInt(4) == 0 ? minutes(20, 60) : null)
                .maxExcessRide(random.nextBoolean() ? minutes(0, 30) : null)
                .follows(isLaterLeg ? Follows.of("r" + (number - 1), minutes(0, 45)) : null)
                .priority(random.nextInt(5) / 4)
                .attributes(someAttributes())
                .build();
    }

    /** Any key may be absent, as in a real day. */
    private Attributes someAttributes() {
        Map<String, Object> some = new TreeMap<>();
        attributes.forEach((key, samples) -> {
            if (random.nextInt(3) > 0) {
                some.put(key, oneOf(random, samples));
            }
        });
        return Attributes.of(some);
    }

    private Duration minutes(int least, int most) {
        return Duration.ofMinutes(random.nextInt(least, most + 1));
    }

    private static Window window(int opensMinute, int widthMinutes) {
        return new Window(new ClockTime(opensMinute * MINUTE), new ClockTime((opensMinute + widthMinutes) * MINUTE));
    }
}
