package rebus.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What storage promises for the agency's records, on both databases. */
class AgencyStorageTest {
    private static final List<String> HERS = List.of(
            "Quillfeather", "555 0142", "Larkspur", "Ring twice", "ann-home", "55.67123", "her-trip", "Old Mill");

    abstract static class OnEither extends WithAgency {
        @Test
        void recordsAreOrdinaryRowsThatOutlastARestart() throws SQLException {
            put("trips/out", DIALYSIS);
            JsonNode trips = get("trips");
            restartAt("2027-02-26T13:00:00Z");
            assertThat(get("trips")).isEqualTo(trips);
            assertThat(
                            query(
                                    "SELECT name, phone, to_place, first_date, last_date FROM agency_trips JOIN agency_riders r ON r.id = rider"))
                    .containsExactly("Ann Quillfeather", "+45 555 0142", "clinic", MONDAY, "9999-12-31");
        }

        @Test
        void ofManyEditorsOnTwoServersOneWins() {
            try (Running second = startAt("2027-02-26T12:00:00Z")) {
                String read = server.get("agency/riders/ann").text();
                assertThat(second.get("agency/riders?q=zed").ok()).isEmpty();
                List<Answer> answers = atOnce(
                        12,
                        editor -> (editor % 2 == 0 ? server : second)
                                .put("agency/riders/ann", with(read, "'name': 'Zed " + editor + "'")));
                assertThat(answers.stream().map(Answer::status))
                        .containsOnly(200, 409)
                        .containsOnlyOnce(200);
                assertThat(second.get("agency/riders?q=zed").ok()).hasSize(1).isEqualTo(get("riders?q=zed"));
            }
        }

        @Test
        void aDayEndsUpAsTheRecordsAfterChangesOnTwoServersAtOnce() {
            make(MONDAY);
            try (Running second = startAt("2027-02-26T12:00:00Z")) {
                atOnce(
                                24,
                                editor -> (editor % 2 == 0 ? server : second)
                                        .put(
                                                "agency/trips/t" + editor % 3,
                                                with(
                                                        DIALYSIS,
                                                        "'notes': 'n%d', 'pickup': ['1%d:00', '1%<d:20']"
                                                                .formatted(editor, editor % 3 * 2))))
                        .forEach(Answer::ok);
                for (JsonNode trip : get("trips")) {
                    assertThat(trip(MONDAY, trip.get("id").asText())
                                    .at("/request/attributes/notes")
                                    .asText())
                            .isEqualTo("Ring twice; " + trip.get("notes").asText());
                }
                assertThat(second.get("days/" + MONDAY + "/requests").ok()).hasSize(3);
            }
        }

        @Test
        void aChangeThatADayCouldNotStoreReachesItLater() {
            make(MONDAY);
            storage.refuseEntries();
            String log = Log.during(() -> {
                assertThat(effects(put("trips/out", DIALYSIS), "notDone")).containsExactly(MONDAY + " postponed ");
                server.close();
            });
            assertThat(log).doesNotContain("Quillfeather");
            storage.acceptEntries();
            server = startAt("2027-02-26T12:00:00Z");
            Await.until(() -> server.get("days/" + MONDAY + "/requests").ok().size() == 1);
        }

        @Test
        void anErasedRiderIsInNoRowNoFileAndNoOtherServer() throws Exception {
            put(
                    "riders/ann",
                    with(ANN, "'home': {'lat': 55.66, 'lon': 12.51, 'attributes': {'address': '1 Old Mill'}}"));
            put("riders/ann", ANN);
            put("riders/bo", "{'name': 'Bo Other', 'home': 'yard'}");
            put("trips/her-trip", DIALYSIS);
            put("trips/her-trip-back", "{'follows': {'request': 'her-trip'}, 'willCall': true}");
            put("trips/his", with(DIALYSIS, "'rider': 'bo'"));
            put("trips/handed-on", with(DIALYSIS, "'starts': '2027-03-02', 'repeat': null"));
            List.of(MONDAY, "2027-03-02", FRIDAY).forEach(this::make);
            put("trips/handed-on", with(DIALYSIS, "'starts': '2027-03-02', 'repeat': null, 'rider': 'bo'"));
            server.put("days/by-hand", Samples.DAY).ok();
            server.post(
                            "days/by-hand/requests",
                            with(
                                    Samples.booking("r9", 10),
                                    "'attributes': {'name': 'ann quillfeather', 'phone': '+45 555 0142'}"))
                    .ok();
            restartAt(WEDNESDAY + "T12:00:00Z");
            server.post("days/" + MONDAY + "/close", "{'others': 'completed'}").ok();
            String period = "report?from=" + MONDAY + "&to=" + MONDAY;
            JsonNode report = get(period);
            storage.execute("DELETE FROM day_figures");
            JsonNode file = get("riders/ann/export");
            assertThat(file.toString()).contains(HERS).doesNotContain("Bo Other");
            assertThat(Samples.texts(file.get("rides"), "status"))
                    .containsExactly("completed", "will-call", "planned", "will-call", "planned");

            try (Running second = startAt(WEDNESDAY + "T12:00:00Z")) {
                assertThat(second.get("days/" + FRIDAY + "/board").text()).contains("Quillfeather");
                assertThat(second.get("agency/riders?q=quill").ok()).hasSize(1);
                assertThat(server.post("agency/riders/ann/erasure", "").ok())
                        .isEqualTo(json("{'trips': 2, 'places': 2, 'days': 4, 'compacted': true}"));
                assertThat(second.get("days/" + FRIDAY + "/board").text()).doesNotContain(HERS);
                assertThat(second.get("agency/riders?q=quill").ok()).isEmpty();
            }
            assertThat(everything()).contains("Bo Other").doesNotContain(HERS);
            assertThat(get(period)).isEqualTo(report);
            assertThat(Samples.texts(server.get("days/" + FRIDAY + "/requests").ok(), "status"))
                    .containsExactlyInAnyOrder("cancelled", "planned");
            assertThat(effects(put("riders/bo", "{'name': 'Bo O.', 'home': 'yard'}"), "done"))
                    .containsExactly(FRIDAY + " changed his");
            server.post("agency/riders/ann/erasure", "").refused(404);
        }

        @Test
        void aRiderWhoIsAboardIsNotErased() {
            put("trips/out", DIALYSIS);
            make(MONDAY);
            restartAt(MONDAY + "T08:05:00Z");
            server.post("days/" + MONDAY + "/vehicles/van/arrivals", "{'kind': 'pickup', 'job': 'out'}")
                    .ok();
            server.post("agency/riders/ann/erasure", "").refused(409);
            assertThat(get("trips")).hasSize(1);
        }

        /** All that the database holds, as text. */
        abstract String everything() throws Exception;

        List<String> query(String sql) throws SQLException {
            List<String> cells = new ArrayList<>();
            try (Connection connection = storage.connect();
                    Statement statement = connection.createStatement();
                    ResultSet rows = statement.executeQuery(sql)) {
                while (rows.next()) {
                    for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
                        Object cell = rows.getObject(column);
                        cells.add(cell instanceof byte[] bytes ? new String(bytes, UTF_8) : String.valueOf(cell));
                    }
                }
            }
            return cells;
        }

        private static List<Answer> atOnce(int callers, IntFunction<Answer> call) {
            ExecutorService threads = Executors.newFixedThreadPool(callers);
            try {
                return IntStream.range(0, callers)
                        .mapToObj(caller -> CompletableFuture.supplyAsync(() -> call.apply(caller), threads))
                        .toList()
                        .stream()
                        .map(CompletableFuture::join)
                        .toList();
            } finally {
                threads.shutdownNow();
            }
        }
    }

    @Nested
    class OnSqlite extends OnEither {
        @Override
        String everything() throws IOException {
            StringBuilder all = new StringBuilder();
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    all.append(Files.readString(file, StandardCharsets.ISO_8859_1));
                }
            }
            return all.toString();
        }
    }

    @Tag("postgres")
    @Nested
    class OnPostgres extends OnEither {
        @Override
        Storage newStorage() {
            return Storage.postgres(folder);
        }

        @Override
        String everything() throws SQLException {
            List<String> all = new ArrayList<>();
            for (String table : query("SELECT tablename FROM pg_tables WHERE schemaname = current_schema()")) {
                all.addAll(query("SELECT * FROM " + table));
            }
            return all.toString();
        }
    }
}
