package rebus.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import rebus.io.DayFile;
import rebus.studies.generator.DayGenerator;

/** Small days and bookings. */
final class Samples {
    /** Only van-1 takes Ada, who needs a wheelchair place. Only van-2 takes Bo, who needs a stretcher. */
    static final String DAY = """
            {'format': 1, 'places': [
              {'id': 'depot', 'lat': 55.67, 'lon': 12.57},
              {'id': 'elm', 'lat': 55.69, 'lon': 12.55, 'attributes': {'address': '12 Elm Street'}},
              {'id': 'oak', 'lat': 55.65, 'lon': 12.60, 'attributes': {'address': '7 Oak Lane'}},
              {'id': 'clinic', 'lat': 55.70, 'lon': 12.58}],
             'vehicles': [
              {'id': 'van-1', 'start': 'depot', 'end': 'depot', 'shifts': [['07:00', '18:00']],
               'layouts': [{'seat': 4, 'wheelchair': 1}]},
              {'id': 'van-2', 'start': 'depot', 'end': 'depot', 'shifts': [['07:00', '18:00']],
               'layouts': [{'seat': 4, 'stretcher': 1}]}],
             'requests': [
              {'id': 'r1', 'from': 'elm', 'to': 'clinic', 'pickup': ['08:00', '08:15'], 'needs': {'wheelchair': 1},
               'attributes': {'rider': 'Ada Lindgren'}},
              {'id': 'r2', 'from': 'oak', 'to': 'clinic', 'pickup': ['09:00', '09:15'], 'needs': {'stretcher': 1},
               'attributes': {'rider': 'Bo Madsen'}}]}
            """;

    private Samples() {}

    /** A seat from Elm Street to the clinic, within half an hour of a full hour. */
    static String booking(String id, int hour) {
        return "{'id': '" + id + "', 'from': 'elm', 'to': 'clinic', 'pickup': ['" + hour + ":00', '" + hour + ":30']}";
    }

    static String generated(int requests, int vehicles) {
        return new String(
                DayFile.bytes(DayGenerator.copenhagen()
                        .requests(requests)
                        .vehicles(vehicles)
                        .generate(1)),
                UTF_8);
    }

    static List<String> texts(JsonNode list, String member) {
        return list.valueStream().map(item -> item.path(member).asText()).toList();
    }
}
