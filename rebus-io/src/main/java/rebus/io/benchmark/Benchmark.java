package rebus.io.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import rebus.api.BadInputException;
import rebus.api.day.Attributes;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.TravelMatrix;
import rebus.api.text.TextFiles;
import rebus.io.json.Json;
import rebus.io.memory.Allowance;

/**
 * A benchmark file as a day. One unit of length is a kilometre and takes a minute.
 *
 * @param day its places, vehicles and requests
 * @param preset the goals by which results on its format are compared
 */
public record Benchmark(Day day, String preset) {
    private static final int MOST_BYTES = 4 * TextFiles.MEGABYTE;
    private static final int MOST_VEHICLES = 10_000;

    /** A file that opens with its name. */
    public static Benchmark readNamed(byte[] content) {
        return new Benchmark(SartoriBuriolFile.read(content), "fleet-first");
    }

    /** A file of numbers alone. The length of the header tells the two formats apart. */
    public static Benchmark read(byte[] content) {
        TextFiles.requireWithin(content.length, MOST_BYTES);
        List<NumberLine> lines = NumberLine.split(TextFiles.decode(content));
        NumberLine header = lines.get(0);
        List<NumberLine> nodes = lines.subList(1, lines.size());
        if (header.size() != 5 && header.size() != 3) {
            throw new BadInputException(
                    header.place(),
                    "this is not a day file, and its first line has neither the 5 numbers of a Cordeau file nor the 3"
                            + " of a Li & Lim file; if it is a sheet of bookings, name the vehicles with --fleet");
        }
        checkCount(nodes);
        return header.size() == 5
                ? new Benchmark(CordeauFile.read(header, nodes), "distance")
                : new Benchmark(LiLimFile.read(header, nodes), "fleet-first");
    }

    static void checkCount(List<NumberLine> nodes) {
        if (nodes.isEmpty() || nodes.size() > Json.MOST_MATRIX_PLACES) {
            throw new BadInputException(
                    "",
                    "there are " + nodes.size() + " nodes; give 1 to " + Json.MOST_MATRIX_PLACES + ", the depot first");
        }
    }

    /** Checks that each line is a node with these columns, and that they are numbered from 0. */
    static void checkNodes(NumberLine header, List<NumberLine> nodes, String columns) {
        for (int index = 0; index < nodes.size(); index++) {
            NumberLine node = nodes.get(index);
            if (node.size() != columns.split(" ", -1).length) {
                node.fault("there are " + node.size() + " values; a node has these: " + columns);
            } else if (node.whole(0) != index) {
                node.fault("node " + node.whole(0) + " stands where node " + index
                        + " should; number them from 0, in order");
                break;
            }
        }
        header.throwIfAnyFault();
    }

    /** The places of nodes whose second and third values are x and y. */
    static List<Place> places(List<NumberLine> nodes) {
        return nodes.stream()
                .map(node -> Place.builder(Integer.toString(node.whole(0)))
                        .attributes(Attributes.of(new TreeMap<>(Map.of("x", node.number(1), "y", node.number(2)))))
                        .build())
                .toList();
    }

    /** Alike vehicles, with as many seats as one of the header's values. */
    static List<FleetVehicle> fleet(int count, NumberLine header, int seatsColumn, FleetVehicle.Builder alike) {
        if (count < 0 || count > MOST_VEHICLES) {
            header.fault(count + " vehicles is out of range; give 0 to " + MOST_VEHICLES);
        }
        header.attempt(() -> alike.layouts(List.of(Load.of("seat", header.whole(seatsColumn)))));
        header.throwIfAnyFault();
        List<FleetVehicle> fleet = new ArrayList<>();
        for (int number = 1; number <= count; number++) {
            fleet.add(alike.id(Integer.toString(number)).build());
        }
        return fleet;
    }

    static Day day(List<NumberLine> nodes, List<Place> places, List<FleetVehicle> fleet, List<Request> requests) {
        int size = nodes.size();
        double[] x = nodes.stream().mapToDouble(node -> node.number(1)).toArray();
        double[] y = nodes.stream().mapToDouble(node -> node.number(2)).toArray();
        // Seconds and metres, here and in the matrix.
        new Allowance().take(2L * 2 * Double.BYTES * size * size);
        double[][] seconds = new double[size][size];
        double[][] metres = new double[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                double east = x[from] - x[to];
                double north = y[from] - y[to];
                double length = Math.sqrt(east * east + north * north);
                seconds[from][to] = 60 * length;
                metres[from][to] = 1000 * length;
            }
        }
        return Day.builder()
                .places(places)
                .travel(TravelMatrix.of(seconds, metres))
                .vehicles(fleet)
                .requests(requests)
                .build();
    }
}
