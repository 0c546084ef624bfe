package rebus.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import rebus.io.DayFile;
import rebus.io.PlanFile;
import rebus.server.record.Compact;

/** What each release stored opens whole, and what it said over HTTP is still said. Later versions may only add. */
@ParameterizedClass
@MethodSource("releases")
final class ReleasedDataTest {
    private final Path release;

    @TempDir
    Path folder;

    ReleasedDataTest(Path release) {
        this.release = release;
    }

    static List<Path> releases() throws IOException {
        try (Stream<Path> all = Files.list(Path.of(System.getProperty("rebus.root"), "compatibility"))) {
            return all.filter(Files::isDirectory).sorted().toList();
        }
    }

    @Test
    void itsDayFilesAreReadAsTheyWere() throws IOException {
        for (String name : List.of("day", "matrix")) {
            byte[] read =
                    DayFile.bytes(DayFile.read(release.resolve(name + ".json")).day());

            assertHolds(Compact.tree(read), json(name + "-as-read.json"));
        }
    }

    @Test
    void itsPlanFileLosesNothing() throws IOException {
        assertHolds(Compact.tree(PlanFile.bytes(PlanFile.read(release.resolve("plan.json")))), json("plan.json"));
    }

    @Test
    void itsSqliteDatabaseOpensAndGoesOn() throws IOException {
        opensAndGoesOn(Storage.sqlite(folder), "sqlite/");
    }

    @Tag("postgres")
    @Test
    void itsPostgresDatabaseOpensAndGoesOn() throws IOException {
        opensAndGoesOn(Storage.postgres(folder), "postgresql/");
    }

    @Test
    void itsDayWithAGapOpensUpToThatAndGoesOn() throws IOException {
        Storage storage = Storage.sqlite(folder);
        restore(storage, release.resolve("sqlite/dump.sql"));
        storage.execute("DELETE FROM entries WHERE revision IN (3, 4)");

        try (Running server = Running.start(storage)) {
            Log.during(
                    () -> assertThat(server.get("days/monday/board").revision()).isEqualTo(3));
            assertThat(server.get("days/monday/alerts").ok().at("/0/message").asText())
                    .contains("revisions 3 to 4");
            server.post("days/monday/replan", "{}").ok();
        }
    }

    @Test
    void itsCommandsCanBeTakenBack() throws IOException {
        Storage storage = Storage.sqlite(folder);
        restore(storage, release.resolve("sqlite/dump.sql"));

        try (Running server = Running.start(storage)) {
            JsonNode breakdown = server.get("days/monday/commands")
                    .ok()
                    .valueStream()
                    .filter(event -> event.path("undoable").asBoolean()
                            && event.toString().contains("breakdown"))
                    .findFirst()
                    .orElseThrow();
            String halt = '"' + breakdown.get("job").asText() + '"';
            assertThat(server.get("days/monday/plan").ok().toString()).contains(halt);

            server.post("days/monday/undo", "{'revision': " + breakdown.get("revision") + "}")
                    .ok();

            assertThat(server.get("days/monday/plan").ok().toString()).doesNotContain(halt);
        }
    }

    @Test
    void itsRoutesFieldsAndWordsAreStillThere() throws IOException {
        try (Running server = Running.start(folder)) {
            assertThat(names(server.get("openapi.json").ok(), ""))
                    .containsAll(names(json("openapi.json"), "").toList());
        }
    }

    private void opensAndGoesOn(Storage storage, String database) throws IOException {
        restore(storage, release.resolve(database + "dump.sql"));
        JsonNode board = json(database + "board.json");

        try (Running server = Running.start(storage);
                Events history = server.resume("monday", 0)) {
            JsonNode opened = server.get("days/monday/board").ok();
            for (String part : List.of(
                    "/revision", "/clock", "/places", "/vehicles", "/taxis", "/trips", "/traffic", "/plan/routes")) {
                assertHolds(opened.at(part), board.at(part));
            }
            assertHolds(
                    server.get("days/monday/settings").ok().get("values"),
                    json(database + "settings.json").get("values"));
            assertHolds(server.get("days/matrix").ok(), json("matrix-as-read.json"));
            assertThat(history.next("breakdown").get("vehicle").asText()).isEqualTo("van");

            Client driver = server.as(json(database + "token.json").get("token").asText());
            driver.get("days/monday/vehicles/van/route").ok();
            driver.get("days/monday/board").refused(403);

            String booking = "{'id': 'later', 'from': 'flat', 'to': 'clinic', 'pickup': ['23:00', '23:30']}";
            assertThat(server.post("days/monday/requests", booking)
                            .ok()
                            .get("status")
                            .asText())
                    .isEqualTo("planned");
            server.post("days/monday/replan", "{}").ok();
        }
    }

    private static void restore(Storage storage, Path dump) throws IOException {
        try (Connection connection = storage.connect();
                Statement statement = connection.createStatement()) {
            for (String command : Files.readString(dump).strip().split(";\n", -1)) {
                statement.execute(command);
            }
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private JsonNode json(String file) throws IOException {
        return Compact.tree(Files.readAllBytes(release.resolve(file)));
    }

    private static void assertHolds(JsonNode now, JsonNode then) {
        assertThat(then.isMissingNode()).isFalse();
        assertThat(values(now, "")).containsAllEntriesOf(values(then, ""));
    }

    /** Each value, and the length of each array, by its path. */
    private static Map<String, String> values(JsonNode node, String path) {
        Map<String, String> values = new LinkedHashMap<>();
        if (node.isObject()) {
            node.forEachEntry((name, field) -> values.putAll(values(field, path + "/" + name)));
        } else if (node.isArray()) {
            values.put(path, node.size() + " items");
            for (int index = 0; index < node.size(); index++) {
                values.putAll(values(node.get(index), path + "/" + index));
            }
        } else if (!path.equals("/format")) {
            values.put(path, node.toString());
        }
        return values;
    }

    /** The operations, parameters, fields and enumerated words of an OpenAPI document. */
    private static Stream<String> names(JsonNode node, String path) {
        if (node.isArray()) {
            return node.valueStream().flatMap(item -> names(item, path));
        }
        if (node.isObject()) {
            Stream<String> own = path.matches("/paths/.*/(get|put|post|patch|delete)|.*/properties/[^/]+")
                    ? Stream.of(path)
                    : Stream.of();
            return Stream.concat(
                    own, node.propertyStream().flatMap(field -> names(field.getValue(), path + "/" + field.getKey())));
        }
        return path.matches(".*/(enum|name|operationId)") ? Stream.of(path + "=" + node) : Stream.of();
    }
}
