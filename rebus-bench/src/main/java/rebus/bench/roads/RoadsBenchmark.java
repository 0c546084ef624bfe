package rebus.bench.roads;

import static rebus.bench.Table.number;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rebus.api.BadInputException;
import rebus.api.day.Coordinates;
import rebus.api.day.Day;
import rebus.api.day.Place;
import rebus.api.day.TravelTimes;
import rebus.api.plugin.Parameter;
import rebus.bench.DataFolder;
import rebus.bench.Table;
import rebus.core.Plugins;
import rebus.core.Roads;
import rebus.core.Settings;
import rebus.roads.graphhopper.PairByPair;

/** The sub-command {@code roads}. */
@Command(
        name = "roads",
        description =
                "Times a matrix against asking GraphHopper for each pair, on one thread, and compares their answers."
                        + " Exits with 1 if a time differs by more than a second.")
public final class RoadsBenchmark implements Callable<Integer> {
    private static final int ROUNDS = 5;

    /** Some 30 m. */
    private static final double DOOR_DEGREES = 0.0003;

    private static final double TOWN_METRES = 3000;

    @Mixin
    private DataFolder data = new DataFolder();

    @Option(names = "--map", paramLabel = "FILE", description = "By default, Andorra from the data folder.")
    private @Nullable Path map;

    @Option(names = "--places", description = "The side of the matrix.")
    private int size = 600;

    @Option(names = "--pairs", description = "The random pairs that GraphHopper is asked. Their time is scaled to all.")
    private int pairs = 20_000;

    @Option(names = "--seed", description = "For the places and the pairs.")
    private long seed = 1;

    @Option(names = "--cache", paramLabel = "DIR", description = "Where the imported map is kept.")
    private Path cache = Path.of("target", "bench", "maps");

    @Option(
            names = "--plain-search",
            description = "GraphHopper prepares no hierarchy, which takes very long on a street grid.")
    private boolean plainSearch;

    private record Sample(double seconds, double worstSeconds, double worstMetres, int otherLengths) {}

    @Override
    public Integer call() {
        if (size < 2 || pairs < 1) {
            throw new BadInputException("", "give at least 2 --places and 1 of --pairs");
        }
        Path extract = map == null ? data.resolve("maps/andorra.osm.pbf") : map;
        Settings settings = Settings.preset("default")
                .with("travel.source", "graphhopper")
                .with("travel.graphhopper.map", extract.toString())
                .with("travel.graphhopper.cache", cache.toString());
        try (Roads roads = Roads.of(Plugins.installed(), settings)) {
            // Any question makes the plugin import the map.
            double opening = seconds(() -> roads.path(place(0, 0, 0), place(1, 0, 1)));
            System.out.println("Opening " + extract.getFileName() + " took " + number(opening, 1) + " s.\n");
            try (PairByPair hopper = new PairByPair(extract, Parameter::defaultValue, !plainSearch)) {
                return compare(roads, hopper);
            }
        }
    }

    private int compare(Roads roads, PairByPair hopper) {
        Random random = new Random(seed);
        List<Place> all = doors(hopper, size + 2, random);
        List<Place> places = all.subList(0, size);
        Day day = Day.builder().places(places).build();
        double first = seconds(() -> roads.timed(day));
        double warm = medianSeconds(() -> roads.timed(day));
        Day timed = roads.timed(day);
        double booking = medianSeconds(() -> roads.withPlaces(timed, all.subList(size, size + 2)));

        TravelTimes matrix = timed.travel().between(places);
        List<PairByPair.Stop> stops = places.stream().map(hopper::stop).toList();
        sample(hopper, stops, matrix, random);
        Sample sample = sample(hopper, stops, matrix, random);
        double byPair = sample.seconds() / pairs * size * size;

        System.out.println(new Table(size + " places", "Seconds", "Times faster")
                .row("GraphHopper pair by pair, warm, scaled from " + number(pairs, 0), number(byPair, 3), "1")
                .row("The matrix, first call", number(first, 3), number(byPair / first, 0))
                .row("The matrix, warm", number(warm, 3), number(byPair / warm, 0))
                .row("Two more places", number(booking, 3), "-"));
        System.out.println("Largest differences on those pairs: " + number(sample.worstSeconds(), 2) + " s and "
                + number(sample.worstMetres(), 1) + " m. Lengths that differ by more than a metre: "
                + sample.otherLengths() + ".");
        printSpeeds(matrix);
        return sample.worstSeconds() <= 1 ? 0 : 1;
    }

    private Sample sample(PairByPair hopper, List<PairByPair.Stop> stops, TravelTimes matrix, Random random) {
        double worstSeconds = 0;
        double worstMetres = 0;
        int otherLengths = 0;
        long began = System.nanoTime();
        for (int pair = 0; pair < pairs; pair++) {
            int from = random.nextInt(size);
            int to = random.nextInt(size);
            PairByPair.Way way = hopper.way(stops.get(from), stops.get(to));
            double metres = difference(way.metres(), matrix.metres(from, to));
            worstSeconds = Math.max(worstSeconds, difference(way.seconds(), matrix.seconds(from, to)));
            worstMetres = Math.max(worstMetres, metres);
            otherLengths += metres > 1 ? 1 : 0;
        }
        return new Sample((System.nanoTime() - began) / 1e9, worstSeconds, worstMetres, otherLengths);
    }

    /** None if both have no way. */
    private static double difference(double one, double other) {
        return one == other ? 0 : Math.abs(one - other);
    }

    private void printSpeeds(TravelTimes matrix) {
        double[] town = new double[2];
        double[] all = new double[2];
        int noWay = 0;
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                double metres = matrix.metres(from, to);
                if (metres == TravelTimes.NO_WAY) {
                    noWay++;
                    continue;
                }
                for (double[] sums : metres < TOWN_METRES ? List.of(town, all) : List.of(all)) {
                    sums[0] += metres;
                    sums[1] += matrix.seconds(from, to);
                }
            }
        }
        System.out.println("Legs under " + number(TOWN_METRES / 1000, 0) + " km average "
                + number(3.6 * town[0] / town[1], 1) + " km/h, and all legs " + number(3.6 * all[0] / all[1], 1)
                + " km/h. Pairs with no way: " + number(noWay, 0) + ".");
    }

    /** Places a little way off random streets, so that there are most where the streets are, as with real bookings. */
    private static List<Place> doors(PairByPair hopper, int count, Random random) {
        List<Place> places = new ArrayList<>();
        while (places.size() < count) {
            Coordinates road = hopper.pointOnARoad(random);
            places.add(place(
                    places.size(),
                    road.lat() + random.nextDouble(-DOOR_DEGREES, DOOR_DEGREES),
                    road.lon() + random.nextDouble(-DOOR_DEGREES, DOOR_DEGREES)));
        }
        return places;
    }

    private static Place place(int id, double lat, double lon) {
        return Place.builder(String.valueOf(id))
                .coordinates(new Coordinates(lat, lon))
                .build();
    }

    private static double medianSeconds(Runnable work) {
        return DoubleStream.generate(() -> seconds(work)).limit(ROUNDS).sorted().toArray()[ROUNDS / 2];
    }

    private static double seconds(Runnable work) {
        long began = System.nanoTime();
        work.run();
        return (System.nanoTime() - began) / 1e9;
    }
}
