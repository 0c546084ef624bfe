package rebus.bench.roads;

import static rebus.bench.Table.number;

import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import com.graphhopper.ResponsePath;
import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.routing.ev.VehicleAccess;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import java.io.IOException;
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
import rebus.bench.DataFolder;
import rebus.bench.Table;
import rebus.core.Plugins;
import rebus.core.Roads;
import rebus.core.Settings;
import rebus.roads.graphhopper.CarMap;
import rebus.roads.graphhopper.Snapper;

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

    private record Sample(double seconds, double worstSeconds, double worstMetres, int otherLengths) {}

    @Override
    public Integer call() throws IOException {
        if (size < 2 || pairs < 1) {
            throw new BadInputException("", "give at least 2 --places and 1 of --pairs");
        }
        Path extract = map == null ? data.resolve("maps/andorra.osm.pbf") : map;
        Settings settings = Settings.preset("default")
                .with("travel.source", "graphhopper")
                .with("travel.graphhopper.map", extract.toString())
                .with("travel.graphhopper.cache", cache.toString());
        try (Roads roads = Roads.of(Plugins.installed(), settings)) {
            // Any question makes the plugin import the map, which our copy of GraphHopper then only loads.
            double opening = seconds(() -> roads.path(place(0, 0, 0), place(1, 0, 1)));
            System.out.println("Opening " + extract.getFileName() + " took " + number(opening, 1) + " s.\n");
            GraphHopper hopper = CarMap.load(extract, cache);
            try {
                return compare(roads, hopper);
            } finally {
                hopper.close();
            }
        }
    }

    private int compare(Roads roads, GraphHopper hopper) {
        Random random = new Random(seed);
        List<Place> all = doors(hopper, size + 2, random);
        List<Place> places = all.subList(0, size);
        Day day = Day.builder().places(places).build();
        double first = seconds(() -> roads.timed(day));
        double warm = medianSeconds(() -> roads.timed(day));
        Day timed = roads.timed(day);
        double booking = medianSeconds(() -> roads.withPlaces(timed, all.subList(size, size + 2)));

        TravelTimes matrix = timed.travel().between(places);
        sample(hopper, places, matrix, random);
        Sample sample = sample(hopper, places, matrix, random);
        double byPair = sample.seconds() / pairs * size * size;

        System.out.println(new Table(size + " places", "Seconds", "Times faster")
                .row("GraphHopper pair by pair, warm, scaled from " + number(pairs, 0), number(byPair, 3), "1")
                .row("The matrix, first call", number(first, 3), number(byPair / first, 0))
                .row("The matrix, warm", number(warm, 3), number(byPair / warm, 0))
                .row("Two more places", number(booking, 3), "-"));
        System.out.println("Largest differences on those pairs: " + number(sample.worstSeconds(), 2) + " s and "
                + number(sample.worstMetres(), 1) + " m. Lengths that differ by more than a metre: "
                + sample.otherLengths() + ".");
        return sample.worstSeconds() <= 1 ? 0 : 1;
    }

    /** GraphHopper is spared the instructions and the shape, which a matrix does not give either. */
    private Sample sample(GraphHopper hopper, List<Place> places, TravelTimes matrix, Random random) {
        double worstSeconds = 0;
        double worstMetres = 0;
        int otherLengths = 0;
        long began = System.nanoTime();
        for (int pair = 0; pair < pairs; pair++) {
            int from = random.nextInt(size);
            int to = random.nextInt(size);
            Coordinates start = places.get(from).coordinates().orElseThrow();
            Coordinates end = places.get(to).coordinates().orElseThrow();
            ResponsePath route = hopper.route(new GHRequest(start.lat(), start.lon(), end.lat(), end.lon())
                            .setProfile(CarMap.PROFILE)
                            .setSnapPreventions(Snapper.NO_STOPPING)
                            .putHint("instructions", false)
                            .putHint("calc_points", false))
                    .getBest();
            double metres = Math.abs(route.getDistance() - matrix.metres(from, to));
            worstSeconds = Math.max(worstSeconds, Math.abs(route.getTime() / 1000.0 - matrix.seconds(from, to)));
            worstMetres = Math.max(worstMetres, metres);
            otherLengths += metres > 1 ? 1 : 0;
        }
        return new Sample((System.nanoTime() - began) / 1e9, worstSeconds, worstMetres, otherLengths);
    }

    /** Places a little way off random streets, so that there are most where the streets are, as with real bookings. */
    private static List<Place> doors(GraphHopper hopper, int count, Random random) {
        BooleanEncodedValue open = hopper.getEncodingManager().getBooleanEncodedValue(VehicleAccess.key("car"));
        BooleanEncodedValue cutOff = hopper.getEncodingManager().getBooleanEncodedValue(Subnetwork.key(CarMap.PROFILE));
        List<Place> places = new ArrayList<>();
        while (places.size() < count) {
            EdgeIteratorState street = hopper.getBaseGraph()
                    .getEdgeIteratorStateForKey(
                            2 * random.nextInt(hopper.getBaseGraph().getEdges()));
            PointList shape = street.fetchWayGeometry(FetchMode.ALL);
            int bend = random.nextInt(shape.size());
            double lat = shape.getLat(bend) + random.nextDouble(-DOOR_DEGREES, DOOR_DEGREES);
            double lon = shape.getLon(bend) + random.nextDouble(-DOOR_DEGREES, DOOR_DEGREES);
            if (street.get(open)
                    && !street.get(cutOff)
                    && hopper.getBaseGraph().getBounds().contains(lat, lon)) {
                places.add(place(places.size(), lat, lon));
            }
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
