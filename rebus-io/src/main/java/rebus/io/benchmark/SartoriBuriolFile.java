package rebus.io.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.day.Coordinates;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.TravelMatrix;
import rebus.api.text.TextFiles;
import rebus.io.json.Json;
import rebus.io.memory.Allowance;

/** Sartori and Buriol's format: Li and Lim's nodes on real roads, with a matrix in minutes and as many vehicles as it takes. */
final class SartoriBuriolFile {
    private static final int MOST_BYTES = 128 * TextFiles.MEGABYTE;
    private static final String CAPACITY = "CAPACITY:";

    private SartoriBuriolFile() {}

    static Day read(byte[] content) {
        TextFiles.requireWithin(content.length, MOST_BYTES);
        List<String> lines = TextFiles.decode(content)
                .lines()
                .limit(4L * Json.MOST_MATRIX_PLACES)
                .toList();
        int nodesAt = find(lines, "NODES", 0);
        int edgesAt = find(lines, "EDGES", nodesAt);
        int endAt = find(lines, "EOF", edgesAt);
        int capacityAt = find(lines.subList(0, nodesAt), CAPACITY, 0);
        SortedMap<Integer, Fault> faults = new TreeMap<>();
        NumberLine capacity =
                NumberLine.of(capacityAt + 1, lines.get(capacityAt).replace(CAPACITY, ""), faults);
        List<NumberLine> nodes = NumberLine.split(lines, nodesAt + 1, edgesAt, faults);
        if (capacity.size() != 1) {
            throw new BadInputException(
                    capacity.place(), "there are " + capacity.size() + " values; give one, such as CAPACITY: 300");
        }
        Benchmark.checkCount(nodes);
        Benchmark.checkNodes(capacity, nodes, "id lat lon load opens closes service pickup delivery");

        List<Place> places = new ArrayList<>();
        for (NumberLine node : nodes) {
            Place.Builder place = Place.builder(Integer.toString(node.whole(0)));
            node.attempt(() -> place.coordinates(new Coordinates(node.number(1), node.number(2))));
            places.add(place.build());
        }
        List<Request> requests = LiLimFile.requests(nodes, places);
        TravelMatrix travel = matrix(lines, edgesAt, endAt, nodes.size(), faults);
        List<FleetVehicle> fleet = Benchmark.fleet(requests.size(), capacity, 0, LiLimFile.vehicle(nodes, places));
        return Day.builder()
                .places(places)
                .travel(travel)
                .vehicles(fleet)
                .requests(requests)
                .build();
    }

    private static int find(List<String> lines, String opening, int from) {
        return IntStream.range(from, lines.size())
                .filter(index -> lines.get(index).strip().startsWith(opening))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "",
                        "this starts like a Sartori & Buriol file, but has no line \"" + opening
                                + "\" where one belongs; check that the file is whole"));
    }

    /** One row at a time, as the texts of all would take many times the memory of the matrix. */
    private static TravelMatrix matrix(
            List<String> lines, int edgesAt, int endAt, int size, SortedMap<Integer, Fault> faults) {
        int[] rows = IntStream.range(edgesAt + 1, endAt)
                .filter(index -> !lines.get(index).isBlank())
                .toArray();
        if (rows.length != size) {
            throw new BadInputException(
                    "line " + (edgesAt + 1),
                    "there are " + rows.length + " rows for " + size + " nodes; give one for each");
        }
        new Allowance().take(2L * 2 * Double.BYTES * size * size);
        double[][] seconds = new double[size][size];
        double[][] metres = new double[size][size];
        for (int from = 0; from < size; from++) {
            NumberLine row = NumberLine.of(rows[from] + 1, lines.get(rows[from]), faults);
            if (row.size() != size) {
                row.fault("there are " + row.size() + " values for " + size + " nodes; give one for each");
            }
            for (int to = 0; to < Math.min(size, row.size()); to++) {
                seconds[from][to] = row.minutes(to).toMillis() / 1000.0;
                metres[from][to] = seconds[from][to] * 1000 / 60;
            }
        }
        return TravelMatrix.of(seconds, metres);
    }
}
