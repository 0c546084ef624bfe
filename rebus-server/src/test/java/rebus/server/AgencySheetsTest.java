package rebus.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AgencySheetsTest extends WithAgency {
    private static final List<String> KINDS = List.of("places", "riders", "vehicles", "trips", "holidays");

    private Answer load(String name, String sheet) {
        return server.form("agency/sheets", Map.of(name, sheet));
    }

    private static List<JsonNode> records(Client client) {
        return KINDS.stream()
                .flatMap(kind -> client.get("agency/" + kind).ok().valueStream())
                .<JsonNode>map(record -> ((ObjectNode) record).without(List.of("version", "next")))
                .toList();
    }

    @Test
    void whatIsSavedLoadsIntoAnotherServerAsItWas(@TempDir Path other) {
        put(
                "riders/=1+1".replace("+", "%2B"),
                "{'name': '@Åse, \\\"Bo\\\"', 'notes': 'a;=b\\nc', 'needs': {'hoist': 1}, 'holds': [{'from': '2027-04-01'}]}");
        put(
                "vehicles/van",
                with(
                        VAN,
                        "'layouts': [{'seat': 6}, {'seat': 2, 'wheelchair': 1}], 'weekdays': {'SA': {'driver': null}}"));
        put("trips/out", with(DIALYSIS, "'to': {'lat': 55.7, 'lon': 12.6}, 'except': ['2027-03-05', '2027-03-08']"));
        put("trips/out?on=" + WEDNESDAY, with(DIALYSIS, "'pickup': ['01:00', '01:20']"));
        put("trips/back", BACK);
        put("trips/call", "{'follows': {'request': 'back'}, 'willCall': true}");
        put("holidays/yule", "{'name': 'Yule', 'starts': '2027-12-25', 'repeat': 'FREQ=YEARLY'}");
        Map<String, String> sheets = new HashMap<>();
        KINDS.forEach(kind -> sheets.put(
                kind + ".csv", server.get("agency/sheets/" + kind + ".csv").text()));
        assertThat(sheets.get("riders.csv")).contains("'=1+1", "'+45");
        JsonNode again = server.form("agency/sheets", sheets).ok();
        assertThat(List.of(again.get("added"), again.get("changed"))).allMatch(JsonNode::isEmpty);
        try (Running fromCsv = Running.start(other.resolve("a"));
                Running fromWorkbook = Running.start(other.resolve("b"))) {
            fromCsv.form("agency/sheets", sheets).ok();
            byte[] book = server.get("agency/sheets/records.xlsx").response().body();
            byte[] head = "--edge\r\nContent-Disposition: form-data; name=\"workbook\"; filename=\"r.xlsx\"\r\n\r\n"
                    .getBytes(UTF_8);
            fromWorkbook
                    .send(fromWorkbook
                            .request("agency/sheets")
                            .header("Content-Type", "multipart/form-data; boundary=edge")
                            .POST(HttpRequest.BodyPublishers.ofByteArrays(
                                    List.of(head, book, "\r\n--edge--\r\n".getBytes(UTF_8)))))
                    .ok();
            assertThat(records(fromCsv)).isEqualTo(records(server));
            assertThat(records(fromWorkbook)).isEqualTo(records(server));
        }
    }

    @Test
    void sheetsTypedByHandNeedNoIdsAndCanBeLoadedTwice() {
        make(MONDAY);
        Map<String, String> sheets = Map.of("riders.csv", """
                Our riders
                Client Name;Telephone;Address;Latitude;Longitude;Mobility
                Eva Holm;555 0101;3 Mill Lane;55,69;12,51;WC + escort
                """, "trips.csv", """
                Rider,Destination,Appointment Time,Return Time,Start Date,Days
                eva holm,Kidney Clinic,9:30 AM,will call,1 March 2027,MWF
                """);
        assertThat(effects(server.form("agency/sheets", sheets).ok(), "done")).hasSize(2);
        JsonNode trip = server.get("days/" + MONDAY).ok().at("/requests/0");
        assertThat(trip.get("dropoff")).isEqualTo(json("['09:00', '09:30']"));
        assertThat(trip.get("needs")).isEqualTo(json("{'seat': 1, 'wheelchair': 1}"));
        assertThat(server.get("days/" + MONDAY + "/will-calls")
                        .ok()
                        .at("/0/to/attributes/address")
                        .asText())
                .isEqualTo("3 Mill Lane");
        assertThat(server.form("agency/sheets", sheets).ok().get("unchanged"))
                .isEqualTo(json("{'riders': 1, 'trips': 2}"));
        assertThat(get("settings").get("counts"))
                .isEqualTo(json("{'places': 4, 'riders': 2, 'vehicles': 1, 'trips': 2, 'holidays': 0}"));
    }

    @Test
    void aColumnThatIsLeftOutLeavesItsFieldAlone() {
        load("riders.csv", "Id,Phone,Notes\nann,555 0199,").ok();
        JsonNode ann = get("riders/ann");
        assertThat(List.of(ann.get("phone").asText(), ann.get("boarding").asText()))
                .containsExactly("555 0199", "4m");
        assertThat(ann.has("notes")).isFalse();
    }

    @Test
    void whatIsInDoubtIsRefusedByRowAndColumnAndNothingIsSaved() {
        JsonNode faults = load("trips.csv", """
                Id,Rider,To,Pickup,Date,Wheelchair
                good,ann,clinic,10:00,2027-03-01,
                a,ann,clinic,2:30,2027-03-01,yes
                b,ann,clinic,10:00,03/02/2027,
                c,Anne,Kidney,10:00,2027-03-01,
                d,ann,clinic,10:00,,
                good,ann,clinic,11:00,2027-03-01,
                """).refused(400).get("faults");
        assertThat(Samples.texts(faults, "place").stream().map(place -> place.replaceAll(" \".*", "")))
                .containsExactly(
                        "column F",
                        "row 3, column D",
                        "row 4, column E",
                        "row 5, column B",
                        "row 5, column C",
                        "row 6, column E",
                        "row 7, column A");
        assertThat(faults.at("/4/message").asText()).contains("\"Kidney Clinic\"");
        assertThat(get("trips")).isEmpty();
        JsonNode trial = server.form(
                        "agency/sheets",
                        Map.of(
                                "riders.csv",
                                "Name,Phone,Born\nEva,1,1950",
                                "dryRun",
                                "true",
                                "ignoreUnknownColumns",
                                "true"))
                .ok();
        assertThat(trial.at("/added/riders").intValue()).isEqualTo(1);
        assertThat(get("riders")).hasSize(1);
    }

    @Test
    void aDatesOrderIsTakenFromTheSheetOrTheCaller() {
        String sheet = "Id,Starts,Ends\nh,3/1/2027,";
        load("holidays.csv", sheet + "3/15/2027").ok();
        assertThat(get("holidays/h").get("starts").asText()).isEqualTo(MONDAY);
        server.form("agency/sheets", Map.of("holidays.csv", sheet, "dateOrder", "day-first"))
                .ok();
        assertThat(get("holidays/h").get("starts").asText()).isEqualTo("2027-01-03");
        load("trips.csv", "Rider,To,Pickup,Starts,Ends\nann,clinic,9:00,2027-03-01,2027-03-05")
                .refused(400);
    }

    @Test
    void anOldSheetDoesNotOverwriteALaterChange() {
        String saved = server.get("agency/sheets/riders.csv").text();
        put("riders/ann", with(ANN, "'notes': 'New key safe'"));
        assertThat(load("riders.csv", saved).refused(400).get("detail").asText())
                .contains("since the sheet was saved");
    }
}
