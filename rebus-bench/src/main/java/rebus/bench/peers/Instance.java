package rebus.bench.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import rebus.api.BadInputException;

/**
 * A Cordeau, Li &amp; Lim or Sartori &amp; Buriol file, read without any of the product's code so that the checker owes it nothing. Nodes keep
 * the file's numbers; routes start at node 0 and finish at the last. A unit is a kilometre, and takes a minute.
 * Without {@code roads}, a matrix, distances are straight lines.
 */
record Instance(
        Path file,
        boolean fleetFirst,
        int fleet,
        int capacity,
        double maxRide,
        double maxDuration,
        List<Node> nodes,
        List<double[]> roads) {
    private static final int CORDEAU_HEADER = 5;
    private static final int LI_LIM_HEADER = 3;

    /**
     * @param dropoff the node at which a pickup's load leaves, and 0 for other nodes
     * @param pickup the node at which a drop-off's load came, and 0 for other nodes
     */
    record Node(double x, double y, double service, int load, double opens, double closes, int pickup, int dropoff) {
        Node within(double earliest, double latest) {
            return new Node(x, y, service, load, Math.max(opens, earliest), Math.min(closes, latest), pickup, dropoff);
        }
    }

    static Instance read(Path file) throws IOException {
        try {
            List<String> lines = Files.readAllLines(file);
            if (lines.contains("EDGES")) {
                return sartoriBuriol(file, lines);
            }
            List<double[]> rows = numbers(lines);
            double[] header = rows.get(0);
            return switch (header.length) {
                case CORDEAU_HEADER -> cordeau(file, header, rows.subList(1, rows.size()));
                case LI_LIM_HEADER -> liLim(file, header, rows.subList(1, rows.size()), List.of());
                default -> throw unreadable(file);
            };
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            throw unreadable(file);
        }
    }

    private static List<double[]> numbers(List<String> lines) {
        return lines.stream()
                .filter(line -> !line.isBlank())
                .map(line -> Arrays.stream(line.strip().split("\\s+", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private static Instance sartoriBuriol(Path file, List<String> lines) {
        List<double[]> rows = numbers(lines.subList(lines.indexOf("NODES") + 1, lines.indexOf("EDGES")));
        String capacity = lines.stream()
                .filter(line -> line.startsWith("CAPACITY:"))
                .findFirst()
                .orElseThrow(() -> unreadable(file));
        double[] header = {(rows.size() - 1) / 2.0, Double.parseDouble(capacity.substring("CAPACITY:".length()))};
        return liLim(file, header, rows, numbers(lines.subList(lines.indexOf("EDGES") + 1, lines.indexOf("EOF"))));
    }

    private static BadInputException unreadable(Path file) {
        return new BadInputException(file.toString(), "this is no Cordeau, Li & Lim or Sartori & Buriol file");
    }

    private static Instance cordeau(Path file, double[] header, List<double[]> rows) {
        int requests = (rows.size() - 1) / 2;
        List<Node> nodes = new ArrayList<>();
        for (int id = 0; id <= 2 * requests + 1; id++) {
            double[] row = rows.get(id < rows.size() ? id : 0);
            int pickup = id > requests && id <= 2 * requests ? id - requests : 0;
            int dropoff = id > 0 && id <= requests ? id + requests : 0;
            nodes.add(new Node(row[1], row[2], row[3], (int) row[4], row[5], row[6], pickup, dropoff));
        }
        return new Instance(
                file, false, (int) header[0], (int) header[3], header[4], header[2], List.copyOf(nodes), List.of());
    }

    private static Instance liLim(Path file, double[] header, List<double[]> rows, List<double[]> roads) {
        List<Node> nodes = new ArrayList<>();
        for (double[] row : rows) {
            nodes.add(new Node(row[1], row[2], row[6], (int) row[3], row[4], row[5], (int) row[7], (int) row[8]));
        }
        nodes.add(nodes.get(0));
        double none = Double.POSITIVE_INFINITY;
        return new Instance(file, true, (int) header[0], (int) header[1], none, none, List.copyOf(nodes), roads);
    }

    String name() {
        return file.getFileName().toString().replaceFirst("\\.txt$", "");
    }

    /** The set of files that results are averaged over. */
    String family() {
        return fleetFirst
                ? (roads.isEmpty() ? "Li & Lim, " : "Sartori & Buriol, ")
                        + (nodes.size() < 100 ? end() - 1 : nodes.size() / 100 * 100) + " nodes"
                : "Cordeau " + name().replaceFirst("[^A-Za-z].*", "");
    }

    Node node(int id) {
        return nodes.get(id);
    }

    int end() {
        return nodes.size() - 1;
    }

    int[] pickups() {
        return IntStream.range(1, end()).filter(id -> node(id).dropoff() != 0).toArray();
    }

    boolean limitsRides() {
        return Double.isFinite(maxRide);
    }

    double distance(int from, int to) {
        return !roads.isEmpty()
                ? roads.get(from % end())[to % end()]
                : Math.hypot(node(from).x() - node(to).x(), node(from).y() - node(to).y());
    }

    double[][] distances() {
        double[][] distances = new double[nodes.size()][nodes.size()];
        for (int from = 0; from < nodes.size(); from++) {
            for (int to = 0; to < nodes.size(); to++) {
                distances[from][to] = distance(from, to);
            }
        }
        return distances;
    }

    /** What a vehicle must cost, in kilometres, for fewer vehicles to come before fewer kilometres where they should. */
    double vehicleCost() {
        return fleetFirst ? 10 * longestRoundTrip() : 0;
    }

    /** What an unserved request must cost for serving all to come first. */
    double unservedCost() {
        return 10 * (longestRoundTrip() + vehicleCost());
    }

    private double longestRoundTrip() {
        return 2 * IntStream.range(1, end()).mapToDouble(id -> distance(0, id)).reduce(1, Math::max);
    }

    /** The same problem, with each window cut to what its partner's window and the ride limit leave of it. */
    Instance tightened() {
        List<Node> tight = new ArrayList<>(nodes);
        for (int id : pickups()) {
            Node pickup = node(id);
            Node dropoff = node(pickup.dropoff());
            // On real roads a detour can be shorter than the direct way.
            double shortest = pickup.service() + (roads.isEmpty() ? distance(id, pickup.dropoff()) : 0);
            double longest = pickup.service() + maxRide;
            tight.set(id, pickup.within(dropoff.opens() - longest, dropoff.closes() - shortest));
            tight.set(pickup.dropoff(), dropoff.within(pickup.opens() + shortest, pickup.closes() + longest));
        }
        return new Instance(file, fleetFirst, fleet, capacity, maxRide, maxDuration, List.copyOf(tight), roads);
    }
}
