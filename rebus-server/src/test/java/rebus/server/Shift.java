package rebus.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import rebus.api.day.ClockTime;

/** Seeded commands of every kind for a generated day. Many are refused, as a dispatcher's are. */
final class Shift {
    private final Random random;
    private final long revision;
    private final String prefix;
    private final List<String> places;
    private final List<String> vehicles;
    private final List<String> requests;
    private int count;
    private long minute;

    /** A call, and the kind of event that it makes if it changes anything. */
    record Command(String kind, String method, String path, String body) {
        Answer on(Client client, String day) {
            return client.call(method, "days/" + day + path, body);
        }
    }

    Shift(JsonNode board, long seed) {
        random = new Random(seed);
        revision = board.get("revision").longValue();
        prefix = "s" + seed + "-";
        places = Samples.texts(board.get("places"), "id");
        vehicles = Samples.texts(board.get("vehicles"), "id");
        requests = new ArrayList<>(Samples.texts(board.get("trips"), "id"));
        minute = Math.max(
                6 * 60, ClockTime.parse(board.at("/clock/time").asText()).millis() / 60_000);
    }

    Command next() {
        String id = prefix + count++;
        String job = any(requests);
        String vehicle = "/vehicles/" + any(vehicles);
        return switch (random.nextInt(23)) {
            case 0, 1 -> new Command("cancelled", "DELETE", "/requests/" + job, "");
            case 2 -> new Command("no-show", "POST", "/requests/" + job + "/no-show", "");
            case 3, 4 ->
                new Command(
                        "moved",
                        "POST",
                        "/moves",
                        "{'job': '%s', 'vehicle': '%s', 'force': %b}"
                                .formatted(job, any(vehicles), random.nextBoolean()));
            case 5 -> new Command("pinned", "PUT", "/pins/" + job, "");
            case 6 -> new Command("clock", "PUT", "/clock", "{'time': '" + time(minute += random.nextInt(6)) + "'}");
            case 7, 8, 9, 10 ->
                new Command(
                        "arrived",
                        "POST",
                        vehicle + "/arrivals",
                        "{'kind': '%s', 'job': '%s'}".formatted(any(List.of("pickup", "dropoff")), job));
            case 11 ->
                new Command("breakdown", "POST", vehicle + "/breakdowns", "{'id': '" + id + "', 'duration': '10m'}");
            case 12 ->
                new Command(
                        "traffic-changed",
                        "PATCH",
                        "/traffic",
                        "{'factor': %s, 'drives': [{'from': '%s', 'to': '%s', 'time': 601.5}]}"
                                .formatted(0.9 + random.nextDouble() / 5, any(places), any(places)));
            case 13 ->
                new Command(
                        "settings-changed",
                        "PATCH",
                        "/settings",
                        "{'settings': {'objectives.waiting.weight': " + random.nextInt(9) + "}}");
            case 14 -> new Command("delayed", "PUT", vehicle + "/delay", "{'late': " + 60 * random.nextInt(20) + "}");
            case 15, 16 ->
                new Command("undone", "POST", "/undo", "{'revision': " + (revision + random.nextInt(count)) + "}");
            default -> booking(id);
        };
    }

    private Command booking(String id) {
        requests.add(id);
        long opens = minute + 20 + random.nextInt(480);
        return new Command("booked", "POST", "/requests", """
                {'id': '%s', 'from': {'lat': %s, 'lon': 12.57, 'attributes': {'floor': 2.50}}, 'to': '%s',
                 'pickup': ['%s', '%s'], 'boarding': 90.5, 'attributes': {'notes': ['Søren', {'dog': true}]}}
                """.formatted(
                        id, 55.66 + random.nextDouble() / 50, any(places), time(opens), time(opens + 30)));
    }

    private static String time(long minute) {
        return new ClockTime(minute * 60_000).toString();
    }

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
