package rebus.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import rebus.server.record.Compact;

/** Gives each test a small agency: a van, a clinic, and Ann, who uses a wheelchair. It is the Friday before {@link #MONDAY}. */
abstract class WithAgency {
    static final String MONDAY = "2027-03-01";
    static final String WEDNESDAY = "2027-03-03";
    static final String FRIDAY = "2027-03-05";

    static final String VAN = """
            {'start': 'yard', 'end': 'yard', 'shifts': [['07:00', '18:00']], 'layouts': [{'seat': 3, 'wheelchair': 1}],
             'driver': 'Bo', 'starts': '2027-01-01', 'repeat': 'FREQ=DAILY'}""";
    static final String ANN = """
            {'name': 'Ann Quillfeather', 'phone': '+45 555 0142', 'home': 'ann-home', 'needs': {'wheelchair': 1},
             'boarding': '4m', 'notes': 'Ring twice'}""";
    static final String DIALYSIS = """
            {'rider': 'ann', 'to': 'clinic', 'pickup': ['09:00', '09:20'], 'starts': '2027-03-01',
             'repeat': 'FREQ=WEEKLY;BYDAY=MO,WE,FR'}""";
    static final String BACK = "{'follows': {'request': 'out', 'stay': '3h'}, 'pickup': ['13:00', '13:20']}";

    @TempDir
    Path folder;

    Storage storage;
    Running server;

    Storage newStorage() {
        return Storage.sqlite(folder);
    }

    @BeforeEach
    void start() {
        storage = newStorage();
        server = startAt("2027-02-26T12:00:00Z");
        put("settings", "{'zone': 'Europe/Copenhagen'}");
        put("places/yard", "{'lat': 55.68, 'lon': 12.5}");
        put("places/clinic", "{'lat': 55.7, 'lon': 12.55, 'attributes': {'name': 'Kidney Clinic'}}");
        put("places/ann-home", "{'lat': 55.67123, 'lon': 12.52345, 'attributes': {'address': '9 Larkspur Row'}}");
        put("riders/ann", ANN);
        put("vehicles/van", VAN);
    }

    @AfterEach
    void stop() {
        server.close();
    }

    Running startAt(String instant) {
        return Running.start(storage, options -> options.clock(Clock.fixed(Instant.parse(instant), ZoneOffset.UTC)));
    }

    void restartAt(String instant) {
        server.close();
        server = startAt(instant);
    }

    JsonNode put(String path, String body) {
        return server.put("agency/" + path, body).ok();
    }

    JsonNode get(String path) {
        return server.get("agency/" + path).ok();
    }

    /** A record with some fields added or replaced. */
    static String with(String record, String fields) {
        ObjectNode changed = (ObjectNode) json(record);
        return changed.setAll((ObjectNode) json("{" + fields + "}")).toString();
    }

    static JsonNode json(String singleQuoted) {
        return Compact.tree(singleQuoted.replace('\'', '"'));
    }

    /** Makes the day of a date, and names it by that. */
    JsonNode make(String date) {
        return server.post("days/" + date + "/from-agency", "{'date': '" + date + "'}")
                .ok();
    }

    JsonNode trip(String day, String id) {
        return server.get("days/" + day + "/requests/" + id).ok();
    }

    String status(String day, String id) {
        return trip(day, id).get("status").asText();
    }

    List<String> tripsOn(String date) {
        return Samples.texts(get("trips?date=" + date), "id");
    }

    /** Each item of a list of an answer's days, as "date kind id". */
    static List<String> effects(JsonNode answer, String list) {
        return answer.get("days")
                .valueStream()
                .flatMap(day -> day.get(list)
                        .valueStream()
                        .map(item -> day.get("date").asText() + " "
                                + item.get("kind").asText() + " "
                                + item.get("id").asText()))
                .toList();
    }
}
