package rebus.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Splitter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rebus.server.http.Operation;

class AgencyRecordsTest extends WithAgency {
    @Test
    void aRecordComesBackAsItWasPutAndCanBePutBack() {
        JsonNode read = get("riders/ann");
        json(ANN).forEachEntry((name, value) -> assertThat(read.get(name)).isEqualTo(value));
        assertThat(read.at("/homePlace/attributes/address").asText()).isEqualTo("9 Larkspur Row");
        assertThat(put("riders/ann", read.toString()).get("version")).isEqualTo(read.get("version"));
        assertThat(server.put("agency/riders/bo", "{'name': 'Åke'}").status()).isEqualTo(201);
        assertThat(Samples.texts(get("riders"), "id")).containsExactly("bo", "ann");
        Answer page = server.get("agency/riders?limit=1&offset=1");
        assertThat(Samples.texts(page.ok(), "id")).containsExactly("ann");
        assertThat(page.header("Rebus-Total")).isEqualTo("2");
        server.delete("agency/riders/bo").ok();
        server.get("agency/riders/bo").refused(404);
        server.delete("agency/riders/bo").refused(404);
    }

    @Test
    void theSecondOfTwoEditorsIsShownTheFirstOnesChange() {
        Answer read = server.get("agency/riders/ann");
        put("riders/ann", with(read.text(), "'phone': '1'"));
        JsonNode problem = server.put("agency/riders/ann", with(read.text(), "'notes': 'x'"))
                .refused(409);
        assertThat(problem.at("/current/phone").asText()).isEqualTo("1");
        server.send(server.request("agency/riders/ann")
                        .header("If-Match", read.header("ETag"))
                        .DELETE())
                .refused(412);
        server.put("agency/riders/ann", "{'name': 'Another', 'version': 0}").refused(409);
        // The first one's call again, as after a lost answer.
        put("riders/ann", with(read.text(), "'phone': '1'"));
        server.delete("agency/riders/ann").ok();
        put("riders/ann", ANN);
        server.put("agency/riders/ann", with(read.text(), "'notes': 'x'")).refused(409);
    }

    @Test
    void faultsAreToldAtTheirFields() {
        Map<String, String> faulty = new LinkedHashMap<>();
        faulty.put("'rider': 'nobody'", "rider");
        faulty.put("'to': 'clinc'", "to");
        faulty.put("'repeats': 'FREQ=DAILY'", "repeats");
        faulty.put("'starts': '1 March'", "starts");
        faulty.put("'starts': null", "starts");
        faulty.put("'except': ['2027-02-30']", "except[0]");
        faulty.put("'except': '2027-02-03'", "except");
        faulty.put("'repeat': 'FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30'", "repeat");
        faulty.put("'holds': [{'from': '2027-03-05', 'to': '2027-03-01'}]", "holds[0].to");
        faulty.put("'weekdays': {'MON': {}}", "weekdays.MON");
        faulty.put("'weekdays': {'MO': {'pickup': ['10:00', '09:00']}}", "weekdays.MO.pickup");
        faulty.put("'dates': {'2027-03-03': {'rider': 'ann'}}", "dates.2027-03-03.rider");
        faulty.put("'earlier': [{}]", "earlier[0].until");
        faulty.put("'willCall': true", "pickup");
        faulty.put("'follows': {'request': 'out'}", "follows.request");
        faulty.put("'to': null", "to");
        faulty.put("'id': 'other'", "id");
        faulty.forEach((fields, place) -> assertThat(Samples.texts(
                        server.put("agency/trips/out", with(DIALYSIS, fields))
                                .refused(400)
                                .get("faults"),
                        "place"))
                .as(fields)
                .containsExactly(place));
        assertThat(get("trips")).isEmpty();
    }

    @Test
    void noValueInAnyFieldIsAFaultOfTheServer() {
        put("trips/out", DIALYSIS);
        make(MONDAY);
        String dated = "starts repeat ends except also holds onHolidays weekdays dates earlier attributes version id ";
        Map<String, String> fields = Map.of(
                "trips/t", dated + "rider from to pickup needs follows notes willCall offsetSeconds",
                "vehicles/v", dated + "start shifts breaks driver",
                "riders/ann", "name phone home needs notes attributes holds",
                "holidays/h", "name starts repeat ends except also",
                "settings", "zone units pickupEarly taxis travel boarding");
        Map<String, String> records = Map.of(
                "trips/t", DIALYSIS, "vehicles/v", VAN, "riders/ann", ANN, "holidays/h", "{'starts': '2027-12-25'}");
        fields.forEach((path, names) -> {
            for (String name : Splitter.on(' ').split(names)) {
                for (String value : List.of("7", "'\\u0000'", "[7]", "[{}]", "{'MO': 7}", "{'2027-03-01': [7]}")) {
                    String body = with(records.getOrDefault(path, "{}"), "'" + name + "': " + value);
                    Answer answer = server.put("agency/" + path, body);
                    assertThat(answer.status())
                            .as("%s: %s", body, answer.text())
                            .isLessThan(500);
                    assertThat(answer.text()).as(body).doesNotContain("postponed");
                }
            }
        });
    }

    @Test
    void whatAnotherRecordNamesStays() {
        put("trips/out", DIALYSIS);
        put("trips/back", BACK);
        assertThat(server.delete("agency/places/clinic")
                        .refused(409)
                        .get("detail")
                        .asText())
                .contains("trip \"out\"");
        server.delete("agency/riders/ann").refused(409);
        server.put("agency/riders/ann", "{'name': 'Ann'}").refused(409);
        server.put("agency/trips/out", with(DIALYSIS, "'follows': {'request': 'back'}"))
                .refused(400);
        server.delete("agency/trips/out").ok();
        assertThat(get("trips")).isEmpty();
        server.delete("agency/places/clinic").ok();
    }

    @Test
    void holidaysAndHoldsSuspendOnlyWhatRepeats() {
        put("trips/out", DIALYSIS);
        put("trips/back", BACK);
        put("trips/vital", with(DIALYSIS, "'onHolidays': true"));
        put("trips/once", with(DIALYSIS, "'repeat': null, 'starts': '" + WEDNESDAY + "'"));
        assertThat(tripsOn("2027-03-02")).isEmpty();
        assertThat(tripsOn(WEDNESDAY)).containsExactly("back", "once", "out", "vital");
        put("holidays/h", "{'name': 'Spring', 'starts': '2027-03-02', 'ends': '2027-03-04'}");
        assertThat(tripsOn(WEDNESDAY)).containsExactly("once", "vital");
        assertThat(get("vehicles?date=" + WEDNESDAY)).hasSize(1);
        put("riders/ann", with(ANN, "'holds': [{'from': '2027-03-02', 'to': '" + FRIDAY + "'}]"));
        assertThat(tripsOn(WEDNESDAY)).containsExactly("once");
        assertThat(tripsOn(FRIDAY)).isEmpty();
        assertThat(tripsOn("2027-03-08")).containsExactly("back", "out", "vital");
        JsonNode friday = get("riders/ann/trips?from=" + FRIDAY + "&to=" + FRIDAY);
        assertThat(Samples.texts(friday, "trip")).containsExactly("out", "vital", "back");
        assertThat(Samples.texts(friday, "skipped")).containsOnly("hold");
        assertThat(get("calendar?from=" + WEDNESDAY + "&to=" + WEDNESDAY).get(0))
                .isEqualTo(
                        json(
                                "{'date': '2027-03-03', 'trips': 1, 'willCalls': 0, 'vehicles': 1, 'holiday': 'Spring', 'days': []}"));
    }

    @Test
    void aChangeCanBeForOneDateOrFromOneOn() {
        put("trips/out", DIALYSIS);
        put("trips/out?on=" + WEDNESDAY, with(DIALYSIS, "'pickup': ['10:00', '10:20']"));
        put("trips/out?on=2027-03-06", DIALYSIS);
        put(
                "trips/out?from=2027-03-08",
                with(DIALYSIS, "'pickup': ['11:00', '11:20'], 'repeat': 'FREQ=WEEKLY;BYDAY=TU'"));
        put("trips/out", with(get("trips/out").toString(), "'notes': 'Side door'"));
        server.delete("agency/trips/out?on=" + FRIDAY).ok();
        server.delete("agency/trips/out?from=2027-03-17").ok();
        assertThat(get("riders/ann/trips?to=2027-04-30")
                        .valueStream()
                        .filter(trip -> !trip.has("skipped"))
                        .map(trip -> trip.get("date").asText().substring(8) + " "
                                + trip.at("/pickup/0").asText()))
                .containsExactly("01 09:00", "03 10:00", "06 09:00", "09 11:00", "16 11:00");
        assertThat(get("trips/out?on=" + MONDAY).get("notes").asText()).isEqualTo("Side door");
        put("trips/out?on=" + MONDAY, with(DIALYSIS, "'to': 'yard'"));
        assertThat(get("trips/out").at("/toPlace/id").asText()).isEqualTo("clinic");
        put("trips/out?from=2027-03-17", with(DIALYSIS, "'ends': null"));
        assertThat(tripsOn("2027-03-17")).containsExactly("out");
    }

    @Test
    void aRiderIsFoundByPartOfHerNameASlipOrHerNumber() {
        put("riders/other", "{'name': 'José Núñez'}");
        Map.of("quil", "ann", "ann+quilfether", "ann", "555-0142", "ann", "jose+nun", "other")
                .forEach((typed, id) -> assertThat(Samples.texts(get("riders?q=" + typed), "id"))
                        .as(typed)
                        .containsExactly(id));
        server.delete("agency/riders/other").ok();
        assertThat(get("riders?q=jose")).isEmpty();
        assertThat(server.get("addresses?q=kidny").ok().at("/0/label").asText()).isEqualTo("Kidney Clinic");
    }

    @Test
    void driversSeeNoRecordsAndViewersChangeNone() {
        make(MONDAY);
        Client driver = server.issue("{'role': 'driver', 'day': '" + MONDAY + "', 'vehicle': 'van'}");
        Client viewer = server.issue("{'role': 'viewer'}");
        List<Operation> operations = server.operations().stream()
                .filter(operation -> operation.path().matches(".*(agency|will-calls).*"))
                .toList();
        assertThat(operations).hasSizeGreaterThan(40);
        for (Operation operation : operations) {
            String path = operation.path().replace("{day}", MONDAY).replaceAll("\\{\\w+}", "ann");
            driver.call(operation.method(), path, "").refused(403);
            if (!operation.method().equals("GET")) {
                viewer.call(operation.method(), path, "").refused(403);
            }
        }
        assertThat(driver.get("display").ok()).isEqualTo(json("{'units': 'km', 'clock': '24h'}"));
    }
}
