package rebus.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** Gives each test the means to work the day "v" of one van. Every drive takes ten minutes, but those to the coast 90. */
abstract class OneVan extends WithDay {
    /** Ann goes at 08:30, Ben at 11:00 and Cy at 15:30. */
    static final String DAY = """
            {'format': 1, 'places': [{'id': 'yard'}, {'id': 'home'}, {'id': 'ward'}, {'id': 'coast'}],
             'travel': {'seconds': [[0, 600, 600, 5400], [600, 0, 600, 5400], [600, 600, 0, 5400], [5400, 5400, 5400, 0]]},
             'vehicles': [{'id': 'van', 'start': 'yard', 'end': 'yard', 'shifts': [['06:00', '20:00']], 'layouts': [{'seat': 1}]}],
             'requests': [%s]}
            """;

    static final String THREE =
            DAY.formatted(String.join(", ", ride("ann", "08:30"), ride("ben", "11:00"), ride("cy", "15:30")));

    /** From home to the ward, to be fetched within nine minutes of a time that ends in 0. */
    static String ride(String id, String time) {
        return "{'id': '%s', 'from': 'home', 'to': 'ward', 'pickup': ['%s', '%s9']}"
                .formatted(id, time, time.substring(0, 4));
    }

    void open(String day) {
        server.put("days/v", day).ok();
        server.post("days/v/confirm", "").ok();
    }

    void at(String time) {
        server.put("days/v/clock", "{'time': '" + time + "'}").ok();
    }

    Answer report(String arrival) {
        return server.post("days/v/vehicles/van/arrivals", arrival);
    }

    Answer undo(Answer command) {
        return server.post("days/v/undo", "{'revision': " + command.revision() + "}");
    }

    JsonNode trip(String id) {
        return server.get("days/v/requests/" + id).ok();
    }

    List<String> statuses() {
        return Samples.texts(server.get("days/v/requests").ok(), "status");
    }

    JsonNode routes() {
        return server.get("days/v/plan").ok().get("routes");
    }

    List<JsonNode> alerts(String kind) {
        return server.get("days/v/alerts")
                .ok()
                .valueStream()
                .filter(alert -> alert.get("kind").asText().equals(kind))
                .toList();
    }
}
