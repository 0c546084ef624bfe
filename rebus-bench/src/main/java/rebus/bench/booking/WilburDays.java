package rebus.bench.booking;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rebus.api.BadInputException;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.TravelMatrix;
import rebus.api.day.Window;

/** The days of calls that Wilbur et al. (2022) published, from CARTA in Chattanooga, with the drive times between their places. */
final class WilburDays {
    private static final String DEPOT = "3606";
    private static final int SEATS = 8;
    private static final long LEEWAY_SECONDS = 900;

    /** The roads have no distances, which are reckoned at this speed. */
    private static final double SPEED_KMH = 30;

    private record Call(int day, int order, String from, String to, long second) {}

    private final List<Call> calls = new ArrayList<>();
    private final List<String> columns;
    private final Map<String, String[]> roads = new HashMap<>();

    /** Both files hold only numbers. */
    WilburDays(Path folder) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve("roads.csv"));
        columns = List.of(lines.get(0).split(",", -1));
        lines.stream().skip(1).map(line -> line.split(",", -1)).forEach(row -> roads.put(row[0], row));
        Files.readAllLines(folder.resolve("training.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .forEach(row -> calls.add(new Call(
                        Integer.parseInt(row[4]), Integer.parseInt(row[5]), row[0], row[1], Long.parseLong(row[2]))));
        calls.sort(Comparator.comparingLong(Call::second).thenComparingInt(Call::order));
    }

    /** With its requests in the order of their calls. */
    Day day(int number, int vans) {
        List<Call> own = calls.stream()
                .filter(call -> call.day == number && !call.from.equals(call.to))
                .toList();
        if (own.isEmpty()) {
            throw new BadInputException("--days", "the data has no day " + number + "; give fewer days");
        }
        List<String> nodes = Stream.concat(
                        Stream.of(DEPOT), own.stream().flatMap(call -> Stream.of(call.from, call.to)))
                .distinct()
                .toList();
        double[][] seconds = nodes.stream()
                .map(from -> nodes.stream()
                        .mapToDouble(to -> (double) seconds(from, to))
                        .toArray())
                .toArray(double[][]::new);
        return Day.builder()
                .places(nodes.stream().map(WilburDays::place).toList())
                .travel(TravelMatrix.ofSeconds(seconds, SPEED_KMH))
                .vehicles(IntStream.rangeClosed(1, vans)
                        .mapToObj(van -> FleetVehicle.builder("van-" + van, place(DEPOT), place(DEPOT))
                                .shifts(List.of(Window.of("00:00", "26:00")))
                                .layouts(List.of(Load.of("seat", SEATS)))
                                .build())
                        .toList())
                .requests(own.stream().map(this::request).toList())
                .build();
    }

    private Request request(Call call) {
        ClockTime opens = time(call.second - LEEWAY_SECONDS);
        return Request.builder("r" + call.order, place(call.from), place(call.to))
                .desired(time(call.second))
                .pickup(new Window(opens, time(call.second + LEEWAY_SECONDS)))
                .dropoff(new Window(opens, time(call.second + seconds(call.from, call.to) + LEEWAY_SECONDS)))
                .build();
    }

    private long seconds(String from, String to) {
        return Long.parseLong(Objects.requireNonNull(roads.get(from))[columns.indexOf(to)]);
    }

    private static Place place(String node) {
        return Place.builder(node).build();
    }

    private static ClockTime time(long second) {
        return ClockTime.nearest(1000 * second);
    }
}
