package rebus.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rebus.api.plugin.Parameter;
import rebus.core.PluginKind;
import rebus.core.live.Alert;
import rebus.core.live.Notice;
import rebus.core.live.Trip;
import rebus.core.live.TripOutcome;
import rebus.io.json.PlanWriter;
import rebus.server.access.Audience;
import rebus.server.access.Role;
import rebus.server.http.Operation;
import rebus.server.http.ProblemType;

class OpenApiTest {
    private static final String DAY = "/api/v1/days/{day}";

    private final Set<String> called = new TreeSet<>();
    private final Map<String, String> parameters =
            new HashMap<>(Map.of("day", "monday", "vehicle", "van-1", "job", "r1"));
    private Storage storage;
    private Running server;
    private JsonNode document;

    @BeforeEach
    void start(@TempDir Path folder) {
        storage = Storage.sqlite(folder);
        server = Running.start(storage);
        document = server.as("").get("openapi.json").ok();
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void itDescribesTheRealOperationsAndTheirRoles() {
        Map<String, Set<String>> real = new TreeMap<>();
        for (Operation operation : server.operations()) {
            Set<Role> roles = operation.audience() == Audience.ANYONE
                    ? Set.of()
                    : operation.audience().roles();
            real.put(
                    operation.method() + " " + operation.path(),
                    roles.stream().map(PlanWriter::word).collect(Collectors.toSet()));
        }

        assertThat(described()).isEqualTo(real);
    }

    @Test
    void itNamesTheParametersOfEachQuery() {
        for (Operation real : server.operations()) {
            assertThat(operation(real.method() + " " + real.path())
                            .path("parameters")
                            .valueStream()
                            .map(parameter ->
                                    document.at(parameter.get("$ref").asText().substring(1)))
                            .filter(parameter -> parameter.get("in").asText().equals("query"))
                            .map(parameter -> parameter.get("name").asText()))
                    .containsExactlyInAnyOrderElementsOf(real.queries());
        }
    }

    @Test
    void itsWordsAreThoseOfTheProgram() {
        Map<String, Enum<?>[]> choices = Map.of(
                "Alert/properties/urgency",
                Alert.Urgency.values(),
                "TripStatus",
                Trip.Status.values(),
                "TripOutcome",
                TripOutcome.values(),
                "Notice/properties/kind",
                Notice.Kind.values(),
                "Plugin/properties/kind",
                PluginKind.values(),
                "Parameter/properties/type",
                Parameter.Type.values());

        choices.forEach((schema, constants) -> assertWords(schema, constants));
        assertWords("Alert/properties/kind", Alert.Kind.values(), "lost-change");
        assertWords("Alert/properties/action", Alert.Action.values(), "enter-again");
    }

    private void assertWords(String schema, Enum<?>[] constants, String... ofTheServer) {
        assertThat(document.at("/components/schemas/" + schema + "/enum")
                        .valueStream()
                        .map(JsonNode::asText))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(Stream.of(constants).map(PlanWriter::word), Stream.of(ofTheServer))
                                .toList());
    }

    @Test
    void itNamesEveryTypeOfProblem() {
        assertThat(document.at("/components/schemas/Problem/properties/type/description")
                        .asText())
                .contains(Stream.of(ProblemType.values()).map(PlanWriter::word).toList());
    }

    @Test
    void answersMayGainFields() {
        for (String schema : List.of("Trip", "Problem", "Me", "plan", "day.request")) {
            assertThat(document.at("/components/schemas/" + schema).has("properties"))
                    .as(schema)
                    .isTrue();
            assertThat(document.at("/components/schemas/" + schema).has("additionalProperties"))
                    .as(schema)
                    .isFalse();
        }
    }

    @Test
    void everyReferenceLeadsSomewhereInIt() {
        assertThat(document.findValuesAsText("$ref"))
                .isNotEmpty()
                .allMatch(target -> target.startsWith("#/")
                        && !document.at(target.substring(1)).isMissingNode());
    }

    @Test
    void everyOperationTakesAndGivesWhatItSays(@TempDir Path empty) throws IOException {
        call("PUT " + DAY, Samples.DAY);
        book();
        changeTheFleet();
        plan();
        drive();
        loseABooking();
        runAnAgency();
        read();
        administer();
        openInOtherWays();
        demonstrateAnAgency(empty);
        assertThat(called).isEqualTo(described().keySet());
    }

    private void book() {
        call(
                "POST " + DAY + "/quotes",
                "{'from': {'lat': 55.68, 'lon': 12.5}, 'to': 'clinic', 'dropoff': ['11:00', '11:30']}");
        call("POST " + DAY + "/requests", Samples.booking("r3", 10));
        call("POST " + DAY + "/requests", Samples.booking("r4", 12));
        call("POST " + DAY + "/requests", Samples.booking("late", 20));
        call("POST " + DAY + "/confirm", "");
        parameters.put("job", "r3");
        call("PUT " + DAY + "/requests/{job}", Samples.booking("r3", 11));
        call("GET " + DAY + "/requests/{job}/explanation", "");
    }

    private void changeTheFleet() {
        String vehicle =
                "{'id': 'van-3', 'start': 'depot', 'end': 'depot', 'shifts': [['07:00', '%s']], 'layouts': [{'seat': 2}]}";
        call("POST " + DAY + "/vehicles", vehicle.formatted("22:00"));
        parameters.putAll(Map.of("vehicle", "van-3", "job", "late"));
        call("POST " + DAY + "/requests/{job}/acknowledgement", "");
        call("PUT " + DAY + "/vehicles/{vehicle}", vehicle.formatted("23:00"));
        parameters.put("job", "tea");
        call(
                "POST " + DAY + "/vehicles/{vehicle}/breaks",
                "{'id': 'tea', 'window': ['15:00', '15:30'], 'duration': '10m'}");
        call("PUT " + DAY + "/vehicles/{vehicle}/breaks/{job}", "{'window': ['15:00', '15:30'], 'duration': '20m'}");
        call("DELETE " + DAY + "/vehicles/{vehicle}/breaks/{job}", "");
        call("DELETE " + DAY + "/vehicles/{vehicle}", "");
    }

    private void plan() {
        parameters.put("job", "r3");
        call("POST " + DAY + "/moves/preview", "{'job': 'r1', 'vehicle': 'van-2'}");
        assertConforms(
                server.post("days/monday/moves", "{'job': 'r1', 'vehicle': 'van-2'}")
                        .refused(409),
                "Problem");
        assertConforms(server.post("days/monday/moves", "{'job': []}").refused(400), "Problem");
        call("POST " + DAY + "/moves", "{'job': 'r3', 'vehicle': 'van-2'}");
        call("DELETE " + DAY + "/pins/{job}", "");
        call("PUT " + DAY + "/pins/{job}", "");
        call("POST " + DAY + "/replan", "{'time': 0.05}");
        call("POST " + DAY + "/trials", "{'settings': {'objectives.waiting.weight': 3}, 'time': 0}");
        call("PATCH " + DAY + "/settings", "{'settings': {'objectives.waiting.weight': 3, 'timing': null}}");
        call(
                "PATCH " + DAY + "/traffic",
                "{'factor': 1.1, 'drives': [{'from': 'oak', 'to': 'clinic', 'time': '20m'}]}");
        call("POST " + DAY + "/paths", "{'legs': [['depot', 'elm']]}");
        assertDescribed("GET /api/v1/addresses", server.call("GET", "/api/v1/addresses?q=elm", ""));
        call("GET /api/v1/streets", "");
    }

    private void drive() {
        parameters.put("vehicle", "van-1");
        call("PUT " + DAY + "/clock", "{'time': '08:02'}");
        call("POST " + DAY + "/vehicles/{vehicle}/arrivals", "{'kind': 'pickup', 'job': 'r1', 'time': '08:01'}");
        call("POST " + DAY + "/vehicles/{vehicle}/breakdowns", "{'duration': '1h'}");
        call("PUT " + DAY + "/clock", "{'time': '09:10'}");
        parameters.put("vehicle", "van-2");
        call("POST " + DAY + "/vehicles/{vehicle}/no-shows", "{'job': 'r2'}");
        call("POST " + DAY + "/requests/{job}/no-show", "");
        parameters.put("job", "r4");
        long cancelled = call("DELETE " + DAY + "/requests/{job}", "").revision();
        call("POST " + DAY + "/undo", "{'revision': " + cancelled + "}");
        call("PUT " + DAY + "/vehicles/{vehicle}/delay", "{'late': '5m'}");
        call("POST " + DAY + "/publish", "");
        call("POST " + DAY + "/requests/{job}/told", "");
        assertConforms(server.post("days/monday/close", "").refused(409), "Problem");
    }

    private void runAnAgency() {
        String agency = " /api/v1/agency/";
        String date = "2099-03-02";
        call("PUT" + agency + "settings", "{'name': 'Dial-a-Ride', 'zone': 'UTC', 'units': 'miles'}");
        Map<String, String> records = new LinkedHashMap<>();
        records.put("places", "{'lat': 55.7, 'lon': 12.5, 'attributes': {'name': 'Clinic'}}");
        records.put(
                "riders", "{'name': 'Ann', 'home': {'lat': 55.71, 'lon': 12.5}, 'holds': [{'from': '2099-06-01'}]}");
        records.put(
                "vehicles",
                "{'start': 'x', 'end': 'x', 'shifts': [['07:00', '17:00']], 'layouts': [{'seat': 2}],"
                        + " 'driver': 'Bo', 'starts': '2099-03-01', 'repeat': 'FREQ=DAILY', 'weekdays': {'SA': {'driver': null}}}");
        records.put("trips", "{'rider': 'x', 'to': 'x', 'willCall': true, 'starts': '" + date + "'}");
        records.put("holidays", "{'name': 'May Day', 'starts': '2099-05-01'}");
        records.forEach((kind, record) -> {
            parameters.put(
                    "id", call("POST" + agency + kind, record).ok().get("id").asText());
            call("DELETE" + agency + kind + "/{id}", "");
            parameters.put("id", "x");
            call("PUT" + agency + kind + "/{id}", record);
        });
        Map<String, String> before = Map.copyOf(parameters);
        parameters.putAll(Map.of("day", "made", "job", "x"));
        call("POST " + DAY + "/from-agency", "{'date': '" + date + "'}");
        String booking =
                "{'rider': 'x', 'to': 'x', 'starts': '" + date + "', 'pickupTime': '09:00', 'returnTime': '11:00'}";
        call("POST" + agency + "quotes", booking);
        call("POST" + agency + "bookings", booking);
        call("POST " + DAY + "/agency/retry", "");
        call("GET " + DAY + "/will-calls", "");
        call("DELETE " + DAY + "/will-calls/{job}", "");
        call("POST " + DAY + "/will-calls/{job}/booking", "{'time': '14:00'}");
        for (String path : List.of("report", "report.html", "report.xlsx", "calendar", "riders/{id}/trips")) {
            assertDescribed(
                    "GET" + agency + path,
                    server.get("agency/" + path.replace("{id}", "x") + "?from=" + date + "&to=" + date));
        }
        assertDescribed(
                "POST" + agency + "sheets", server.form("agency/sheets", Map.of("riders.csv", "Id,Name\ny,Cy")));
        parameters.putAll(before);
        parameters.putAll(Map.of("id", "y", "sheet", "trips.csv"));
        call("POST" + agency + "riders/{id}/erasure", "{'compact': true}");
        parameters.put("id", "x");
    }

    private void demonstrateAnAgency(Path folder) {
        server.close();
        server = Running.start(folder);
        call("POST /api/v1/agency/demonstration", "");
        assertDescribed("GET /api/v1/agency/report", server.get("agency/report?from=2000-01-01&to=2199-01-01"));
        call("DELETE /api/v1/agency/demonstration", "");
    }

    private void loseABooking() {
        long kept =
                server.post("days/monday/requests", Samples.booking("lost", 16)).revision() - 1;
        storage.loseEntriesAfter(kept);
        Log.during(() -> parameters.put(
                "alert", call("GET " + DAY + "/alerts", "").ok().at("/1/id").asText()));
        call("POST " + DAY + "/alerts/{alert}/acknowledgement", "");
        assertDescribed("GET " + DAY + "/board", server.get("days/monday/board?since=2"));
    }

    private void read() throws IOException {
        parameters.put("file", "trips.csv");
        try (Events events = server.resume("monday", 0)) {
            for (long left = server.get("days/monday/clock").revision(); left > 0; left--) {
                JsonNode event = events.next();
                assertConforms(event, "Event");
                assertThat(document.at("/components/schemas/Event/properties/kind/description")
                                .asText())
                        .contains(event.get("kind").asText());
            }
            called.add("GET " + DAY + "/events");
        }
        described().keySet().stream()
                .filter(line -> line.startsWith("GET") && !called.contains(line))
                .toList()
                .forEach(line -> call(line, ""));
    }

    private void administer() {
        call("POST " + DAY + "/close", "{'others': 'completed'}");
        call("GET " + DAY + "/board", "");
        call("POST /api/v1/plugins/reload", "");
        parameters.put(
                "id",
                call("POST /api/v1/tokens", "{'role': 'driver', 'day': 'monday', 'vehicle': 'van-1'}")
                        .ok()
                        .get("id")
                        .asText());
        call("DELETE /api/v1/tokens/{id}", "");
        call("POST /api/v1/qr-codes", "{'text': 'a link'}");
        call("DELETE " + DAY, "");
    }

    private void openInOtherWays() throws IOException {
        Path sheets = Path.of(System.getProperty("rebus.root"), "examples", "sheets");
        assertDescribed(
                "POST " + DAY + "/import",
                server.form(
                        "days/sheets/import",
                        Map.of(
                                "bookings.csv", Files.readString(sheets.resolve("bookings.csv")),
                                "fleet.csv", Files.readString(sheets.resolve("vehicles.csv")))));
        call("POST " + DAY + "/demonstration", "{'requests': 20, 'vehicles': 3}");
        call("PUT " + DAY + "/playback", "{'speed': 60}");
    }

    private Answer call(String line, String body) {
        String path = line.substring(line.indexOf(' ') + 1);
        for (var parameter : parameters.entrySet()) {
            path = path.replace("{" + parameter.getKey() + "}", parameter.getValue());
        }
        if (!body.isEmpty()) {
            assertConforms(
                    body.replace('\'', '"'), operation(line).at("/requestBody/content/application~1json/schema"));
        }
        Answer answer = server.call(line.substring(0, line.indexOf(' ')), path, body);
        assertDescribed(line, answer);
        return answer;
    }

    private void assertDescribed(String line, Answer answer) {
        JsonNode response = operation(line).path("responses").path(Integer.toString(answer.status()));
        assertThat(response.isObject())
                .as("%s gave %d: %s", line, answer.status(), answer.text())
                .isTrue();
        response =
                response.has("$ref") ? document.at(response.get("$ref").asText().substring(1)) : response;
        assertThat(Stream.of("Rebus-Revision", "Rebus-Changed")
                        .filter(name -> !answer.header(name).isEmpty()))
                .as("the headers of %s", line)
                .containsExactlyElementsOf(response.path("headers")::fieldNames);
        if (response.has("content")) {
            JsonNode content =
                    response.get("content").path(answer.header("Content-Type").replaceFirst(";.*", ""));
            assertThat(content.isObject())
                    .as("%s gave %s", line, answer.header("Content-Type"))
                    .isTrue();
            content.optional("schema").ifPresent(schema -> assertConforms(answer.text(), schema));
        }
        called.add(line);
    }

    private void assertConforms(JsonNode value, String schema) {
        assertConforms(value.toString(), document.at("/components/schemas/" + schema));
    }

    private void assertConforms(String value, JsonNode schema) {
        ObjectNode whole = ((ObjectNode) schema.deepCopy())
                .set("components", document.get("components").deepCopy());
        close(whole);
        assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(whole.toString(), InputFormat.JSON)
                        .validate(value, InputFormat.JSON))
                .as(value)
                .isEmpty();
    }

    /** The document leaves room for later fields, but today's answers must have none that it does not name. */
    private static void close(JsonNode schema) {
        schema.forEach(OpenApiTest::close);
        if (schema instanceof ObjectNode object
                && object.path("type").asText().equals("object")
                && object.has("properties")) {
            object.putIfAbsent("additionalProperties", BooleanNode.FALSE);
        }
    }

    private JsonNode operation(String line) {
        int space = line.indexOf(' ');
        return document.path("paths")
                .path(line.substring(space + 1))
                .path(line.substring(0, space).toLowerCase(Locale.ROOT));
    }

    private Map<String, Set<String>> described() {
        Map<String, Set<String>> roles = new TreeMap<>();
        document.get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> {
                    if (operation.has("operationId")) {
                        roles.put(
                                method.toUpperCase(Locale.ROOT) + " " + path,
                                operation
                                        .path("x-roles")
                                        .valueStream()
                                        .map(JsonNode::asText)
                                        .collect(Collectors.toSet()));
                    }
                }));
        return roles;
    }
}
