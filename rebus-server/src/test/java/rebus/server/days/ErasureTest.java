package rebus.server.days;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rebus.api.day.Request;
import rebus.core.Plugins;
import rebus.core.Settings;
import rebus.server.Running;
import rebus.server.Storage;
import rebus.server.monitoring.PluginWatchdog;
import rebus.server.storage.Database;

class ErasureTest {
    private static final String HERS = """
            {'id': 'ingrid-%s', 'from': %s, 'to': 'clinic', 'pickup': ['%1$s:00', '%1$s:30'],
             'attributes': {'rider': 'i', 'name': 'Ingrid Falk', 'phone': '555 0199'}}""";
    private static final String DAY = """
            {'format': 1,
             'places': [{'id': 'depot', 'lat': 55.67, 'lon': 12.57}, {'id': 'clinic', 'lat': 55.7, 'lon': 12.58},
               {'id': 'falk-home', 'lat': 55.68123, 'lon': 12.55123, 'attributes': {'address': '3 Falk Row'}}],
             'vehicles': [{'id': 'van', 'start': 'depot', 'end': 'depot', 'shifts': [['07:00', '18:00']], 'layouts': [{'seat': 4}]}],
             'requests': [%s, {'id': 'bo', 'from': 'clinic', 'to': 'depot', 'pickup': ['15:00', '15:30']}]}
            """.formatted(HERS.formatted("10", "'falk-home'"));
    private static final Command ERASED = Command.of("erased");

    @TempDir
    Path folder;

    @Test
    void nothingOfARiderIsLeftInSqlite() throws SQLException {
        eraseWhileAServerRuns(Storage.sqlite(folder));
    }

    @Test
    @Tag("postgres")
    void nothingOfARiderIsLeftInPostgres() throws SQLException {
        eraseWhileAServerRuns(Storage.postgres(folder));
    }

    private static void eraseWhileAServerRuns(Storage storage) throws SQLException {
        try (Running server = Running.start(storage);
                Database database = storage.open();
                PluginWatchdog watchdog = new PluginWatchdog(Duration.ofSeconds(10))) {
            server.put("days/d", DAY).ok();
            server.post("days/d/publish", "").ok();
            server.post("days/d/requests", HERS.formatted("13", "{'id': 'falk-son', 'lat': 55.66123, 'lon': 12.5}"))
                    .ok();
            server.put("days/d/requests/ingrid-13", HERS.formatted("13", "'falk-home'"))
                    .ok();
            server.put("days/d/clock", "{'time': '10:20'}").ok();
            server.post("days/d/vehicles/van/arrivals", "{'kind': 'dropoff', 'job': 'ingrid-10'}")
                    .ok();
            long cancelled = server.delete("days/d/requests/ingrid-13").revision();
            JsonNode others = server.get("days/d/requests/bo").ok();
            assertThat(stored(storage)).contains("Ingrid", "falk-son");

            Days days = daysOf(database, watchdog);
            Predicate<Request> isHers =
                    request -> request.attributes().text("rider").equals(Optional.of("i"));
            assertThat(days.erase("d", ERASED, isHers, Set.of())).isTrue();

            assertThat(days.erase("d", ERASED, isHers, Set.of())).isFalse();
            assertThat(server.get("days/d/requests").ok().findValuesAsText("status"))
                    .containsExactly("completed", "planned", "cancelled");
            assertThat(server.get("days/d/requests/bo").ok()).isEqualTo(others);
            assertThat(server.get("days/d/alerts").text()).doesNotContain("lost");
            assertThat(server.get("days/d/commands?job=erased-2").ok())
                    .hasSize(3)
                    .noneMatch(command -> command.get("undoable").asBoolean());
            server.post("days/d/undo", "{'revision': " + cancelled + "}").refused(409);
            server.post(
                            "days/d/undo",
                            "{'revision': "
                                    + server.delete("days/d/requests/bo").revision() + "}")
                    .ok();
            assertThat(stored(storage) + server.get("days/d/board?since=2").text())
                    .doesNotContainIgnoringCase("ingrid", "falk", "555 0199", "55.68123", "55.66123");
        }
    }

    private static Days daysOf(Database database, PluginWatchdog watchdog) {
        return new Days(
                database.store(),
                Clock.systemUTC(),
                watchdog,
                new PluginSetup(Plugins.installed(), "default", Optional.empty(), Settings.none()));
    }

    private static String stored(Storage storage) throws SQLException {
        StringBuilder all = new StringBuilder();
        try (Connection connection = storage.connect();
                Statement statement = connection.createStatement()) {
            for (String query : List.of(
                    "origin FROM days",
                    "event FROM entries",
                    "outcome FROM entries",
                    "notes FROM entries WHERE notes IS NOT NULL")) {
                try (ResultSet rows = statement.executeQuery("SELECT " + query)) {
                    while (rows.next()) {
                        all.append(new String(rows.getBytes(1), UTF_8));
                    }
                }
            }
        }
        return all.toString();
    }
}
