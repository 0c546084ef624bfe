package rebus.roads.osrm;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.ToDoubleBiFunction;
import rebus.api.day.Coordinates;

/**
 * Answers on loopback as OSRM's documentation says, with its limits. South of the equator there are no roads, and west of
 * Greenwich lies an island. A test can queue mishaps to come before the proper answers.
 */
final class MockOsrm implements AutoCloseable {
    final List<URI> calls = new CopyOnWriteArrayList<>();
    final Queue<Reply> mishaps = new ConcurrentLinkedQueue<>();

    /** As {@code --max-table-size}. */
    volatile int maxTableSize = 100;

    private final ServerSocket socket = new ServerSocket(0, 50, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));

    interface Reply {
        void send(OutputStream out) throws IOException, InterruptedException;
    }

    MockOsrm() throws IOException {
        Thread thread = new Thread(this::serve, "mock-osrm");
        thread.setDaemon(true);
        thread.start();
    }

    /** Like OSRM, it gives a little less than nothing between places about a metre apart. */
    static double metres(Coordinates from, Coordinates to) {
        double metres = 100_000 * (Math.abs(from.lat() - to.lat()) + Math.abs(from.lon() - to.lon()));
        return metres > 0 && metres < 2 ? -0.3 : metres;
    }

    /** Northwards is uphill. */
    static double seconds(Coordinates from, Coordinates to) {
        return metres(from, to) / (to.lat() > from.lat() ? 8 : 10);
    }

    static Reply reply(int status, String body) {
        return raw(head(status, body.length()) + body);
    }

    static Reply raw(String text) {
        return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    static String head(int status, int length) {
        return "HTTP/1.1 " + status + " X\r\nConnection: close\r\nContent-Length: " + length + "\r\n\r\n";
    }

    String url() {
        return "http://127.0.0.1:" + socket.getLocalPort();
    }

    private void serve() {
        while (!socket.isClosed()) {
            try (Socket client = socket.accept()) {
                BufferedReader in =
                        new BufferedReader(new InputStreamReader(client.getInputStream(), StandardCharsets.UTF_8));
                List<String> head =
                        in.lines().takeWhile(header -> !header.isEmpty()).toList();
                if (head.isEmpty()) {
                    continue;
                }
                String line = head.get(0);
                URI call = URI.create(line.split(" ", -1)[1]);
                calls.add(call);
                int bytes = String.join("\r\n", head).length() + "\r\n\r\n".length();
                Reply mishap = bytes > Math.max(8192, 48 * maxTableSize + 1024) ? raw("") : mishaps.poll();
                (mishap == null ? answer(call) : mishap).send(client.getOutputStream());
            } catch (IOException | InterruptedException e) {
                // The client gave up, or the test is over.
            }
        }
    }

    private Reply answer(URI call) throws IOException {
        String[] path = call.getPath().split("/", -1);
        List<Coordinates> points = Arrays.stream(path[4].split(";", -1))
                .map(pair -> pair.split(",", -1))
                .map(pair -> new Coordinates(Double.parseDouble(pair[1]), Double.parseDouble(pair[0])))
                .toList();
        Map<String, String> options = new HashMap<>();
        for (String option : call.getQuery().split("&", -1)) {
            options.put(option.split("=", -1)[0], option.split("=", -1)[1]);
        }
        Map<String, Object> answer;
        if (points.size() < 2
                || (options.containsKey("approaches")
                        && options.get("approaches").split(";", -1).length != points.size())) {
            answer = Map.of("code", "InvalidOptions");
        } else {
            answer = path[1].equals("table") ? table(points, options) : route(points.get(0), points.get(1));
        }
        return reply("Ok".equals(answer.get("code")) ? 200 : 400, new ObjectMapper().writeValueAsString(answer));
    }

    private Map<String, Object> table(List<Coordinates> points, Map<String, String> options) {
        List<Coordinates> sources = pick(points, options.getOrDefault("sources", "all"));
        List<Coordinates> destinations = pick(points, options.getOrDefault("destinations", "all"));
        if (sources.size() * destinations.size() > maxTableSize * maxTableSize) {
            return Map.of("code", "TooBig");
        }
        Map<String, Object> table = new HashMap<>();
        table.put("code", "Ok");
        table.put("sources", waypoints(sources));
        table.put("destinations", waypoints(destinations));
        table.put("durations", cells(sources, destinations, MockOsrm::seconds));
        if (options.getOrDefault("annotations", "").contains("distance")) {
            table.put("distances", cells(sources, destinations, MockOsrm::metres));
        }
        return table;
    }

    private static Map<String, Object> route(Coordinates from, Coordinates to) {
        if (!isConnected(from, to)) {
            return Map.of("code", "NoRoute");
        }
        double[][] line = {{from.lon(), from.lat()}, {to.lon(), from.lat()}, {to.lon(), to.lat()}};
        Object routes = List.of(Map.of("geometry", Map.of("coordinates", line)));
        return Map.of("code", "Ok", "waypoints", waypoints(List.of(from, to)), "routes", routes);
    }

    private static List<Coordinates> pick(List<Coordinates> points, String indexes) {
        if (indexes.equals("all")) {
            return points;
        }
        return Arrays.stream(indexes.split(";", -1))
                .map(index -> points.get(Integer.parseInt(index)))
                .toList();
    }

    private static List<Map<String, Double>> waypoints(List<Coordinates> points) {
        return points.stream()
                .map(point -> Map.of("distance", Math.max(3, -100_000 * point.lat())))
                .toList();
    }

    private static List<List<Double>> cells(
            List<Coordinates> sources,
            List<Coordinates> destinations,
            ToDoubleBiFunction<Coordinates, Coordinates> cell) {
        return sources.stream()
                .map(from -> destinations.stream()
                        .map(to -> isConnected(from, to) ? Double.valueOf(cell.applyAsDouble(from, to)) : null)
                        .toList())
                .toList();
    }

    private static boolean isConnected(Coordinates from, Coordinates to) {
        return (from.lon() < 0) == (to.lon() < 0);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
