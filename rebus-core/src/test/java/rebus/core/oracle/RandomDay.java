package rebus.core.oracle;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import rebus.api.day.Break;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.Substitution;
import rebus.api.day.Taxi;
import rebus.api.day.TravelMatrix;
import rebus.api.day.TravelTimes;
import rebus.api.day.Window;

/** Small days that use every feature, with matrices that are asymmetric, break the triangle inequality and have gaps. */
public final class RandomDay {
    private static final int MINUTE = 60_000;

    private final Random random;

    /** For setups and open ends, which one day in three has. */
    private final SplittableRandom doors;

    private final boolean hasDoors;
    private final List<Place> places = new ArrayList<>();

    /** On a coarse grid of times many limits are met exactly, which is where an off-by-one shows. */
    private final int grain;

    private RandomDay(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        grain = random.nextBoolean() ? 5 * MINUTE : 1;
        doors = new SplittableRandom(seed * 13 + 5);
        hasDoors = doors.nextInt(3) == 0;
        IntStream.range(0, 3 + random.nextInt(8))
                .forEach(index ->
                        places.add(Place.builder("p" + index).setup(setup()).build()));
    }

    private Duration setup() {
        return Duration.ofMillis(
                hasDoors && doors.nextBoolean() ? (long) grain * doors.nextInt(5 * MINUTE / grain + 1) : 0);
    }

    private Place depot() {
        Place place = place();
        return hasDoors && doors.nextBoolean() ? null : place;
    }

    public static Day of(long seed, int mostRequests) {
        RandomDay day = new RandomDay(seed);
        return Day.builder()
                .places(day.places)
                .travel(day.matrix())
                .vehicles(IntStream.range(0, 1 + day.random.nextInt(2 + mostRequests / 8))
                        .mapToObj(day::vehicle)
                        .toList())
                .taxis(day.random.nextInt(3) == 0 ? List.of(day.taxi()) : List.of())
                .requests(IntStream.range(0, 1 + day.random.nextInt(mostRequests))
                        .mapToObj(day::request)
                        .toList())
                .build();
    }

    private TravelMatrix matrix() {
        double gaps = random.nextInt(3) == 0 ? 0.15 : 0;
        boolean selfLegs = random.nextInt(10) == 0;
        double[][] seconds = new double[places.size()][places.size()];
        for (int from = 0; from < places.size(); from++) {
            for (int to = 0; to < places.size(); to++) {
                double time = millis(0, random.nextInt(4) == 0 ? 60 : 15) / 1000.0;
                seconds[from][to] =
                        from == to && !selfLegs ? 0 : random.nextDouble() < gaps ? TravelTimes.NO_WAY : time;
            }
        }
        return TravelMatrix.ofSeconds(seconds, 30);
    }

    private FleetVehicle vehicle(int index) {
        Window morning = window(millis(0, 60), 150, 400);
        Window later = window(morning.closes().millis() + millis(10, 30), 60, 200);
        List<Break> breaks = new ArrayList<>();
        for (int count = random.nextInt(3); count > 0; count--) {
            breaks.add(Break.builder(
                            "b" + index + "-" + count,
                            window(morning.opens().millis() + millis(0, 140), 0, 120),
                            duration(0, 20))
                    .place(random.nextBoolean() ? place() : null)
                    .required(random.nextInt(3) == 0)
                    .build());
        }
        return FleetVehicle.builder("v" + index)
                .start(depot())
                .end(depot())
                .shifts(random.nextInt(4) == 0 ? List.of(morning, later) : List.of(morning))
                .maxDuration(random.nextInt(3) == 0 ? duration(60, 240) : null)
                .layouts(List.of(
                        Load.of("seat", 2 + random.nextInt(4)),
                        Load.of(Map.of("seat", 1, "wheelchair", random.nextInt(3)))))
                .substitutions(random.nextBoolean() ? List.of(Substitution.of("wheelchair", "seat", 3)) : List.of())
                .speedFactor(random.nextInt(3) == 0 ? 1.25 : 1)
                .breaks(breaks)
                .group(group())
                .build();
    }

    private Taxi taxi() {
        return Taxi.builder("taxi")
                .layouts(List.of(Load.of("seat", 3)))
                .count(random.nextBoolean() ? random.nextInt(3) : null)
                .build();
    }

    private Request request(int index) {
        long opens = millis(0, 300);
        int windows = random.nextInt(5);
        return Request.builder("r" + index, place(), place())
                .pickup(windows < 3 ? window(opens, 0, 90) : null)
                .dropoff(windows > 1 ? window(opens + millis(0, 40), 0, 90) : null)
                .desired(random.nextBoolean() ? new ClockTime(opens + millis(0, 40)) : null)
                .boarding(duration(0, 5))
                .alighting(duration(0, 5))
                .needs(Load.of(
                        random.nextInt(5) == 0 ? "wheelchair" : "seat",
                        random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(5) / 4))
                .maxRide(random.nextInt(3) > 0 ? duration(10, 60) : null)
                .priority(random.nextInt(6) / 4)
                .group(group())
                .build();
    }

    private String group() {
        return random.nextInt(12) == 0 ? "other" : null;
    }

    private Place place() {
        return places.get(random.nextInt(places.size()));
    }

    private Window window(long opens, int leastMinutes, int mostMinutes) {
        return new Window(new ClockTime(opens), new ClockTime(opens + millis(leastMinutes, mostMinutes)));
    }

    private Duration duration(int leastMinutes, int mostMinutes) {
        return Duration.ofMillis(millis(leastMinutes, mostMinutes));
    }

    private long millis(int leastMinutes, int mostMinutes) {
        return (long) leastMinutes * MINUTE
                + (long) grain * random.nextInt((mostMinutes - leastMinutes) * MINUTE / grain + 1);
    }
}
