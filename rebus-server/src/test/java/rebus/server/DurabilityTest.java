package rebus.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rebus.server.storage.Database;

/** What storage promises, on both databases. */
class DurabilityTest {
    abstract static class OnEither {
        @TempDir
        Path folder;

        Storage storage;

        abstract Storage newStorage();

        @BeforeEach
        void prepare() {
            storage = newStorage();
        }

        @Test
        void anotherServerAndARestartShowTheSameDayAfterAnyCommands() {
            JsonNode board;
            try (Running first = Running.start(storage);
                    Running second = Running.start(storage)) {
                first.put("days/d", Samples.generated(30, 4)).ok();
                Shift shift = new Shift(first.get("days/d/board").ok(), 1);
                for (int step = 1; step <= 200; step++) {
                    Answer answer = shift.next().on(step % 3 == 0 ? second : first, "d");
                    assertThat(answer.status()).as(answer.text()).isLessThan(500);
                    if (step % 10 == 0) {
                        assertThat(board(second)).isEqualTo(board(first));
                    }
                }
                board = board(first);
            }
            try (Running again = Running.start(storage)) {
                assertThat(board(again)).isEqualTo(board);
                assertThat(board.get("revision").intValue()).isGreaterThan(100);
            }
        }

        @Test
        void twoServersNeverForkADay() throws Exception {
            try (Running first = Running.start(storage);
                    Running second = Running.start(storage);
                    Events events = opened(first, second)) {
                List<Answer> answers = atOnce(
                        40,
                        caller -> (caller % 2 == 0 ? first : second)
                                .post("days/d/requests", Samples.booking("b" + caller, 10 + caller % 7)));

                assertThat(answers.stream()
                                .map(answer -> answer.ok().get("revision").intValue()))
                        .containsExactlyInAnyOrderElementsOf(
                                IntStream.rangeClosed(2, 41).boxed().toList());
                assertThat(board(first)).isEqualTo(board(second));
                assertThat(board(first).get("trips")).hasSize(42);
                for (int revision = 2; revision <= 41; revision++) {
                    assertThat(events.next("booked").get("revision").intValue()).isEqualTo(revision);
                }
            }
        }

        private static Events opened(Running writer, Running reader) {
            writer.put("days/d", Samples.DAY).ok();
            return reader.follow("d");
        }

        @Test
        void theLastSeatGoesToOneOfManyCallers() throws Exception {
            try (Running first = Running.start(storage);
                    Running second = Running.start(storage)) {
                first.put("days/d", Samples.DAY).ok();

                List<Answer> answers = atOnce(
                        16,
                        caller -> (caller % 2 == 0 ? first : second).post("days/d/requests", """
                        {'id': 'b%s', 'from': 'elm', 'to': 'oak', 'pickup': ['12:00', '12:05'], 'needs': {'wheelchair': 1}}
                        """.formatted(caller)));

                assertThat(answers.stream()
                                .map(answer -> answer.ok().get("status").asText()))
                        .containsOnly("planned", "unserved")
                        .containsOnlyOnce("planned");
            }
        }

        @Test
        void aNameGoesToOneOfManyCallers() throws Exception {
            try (Running server = Running.start(storage)) {
                assertThat(atOnce(8, caller -> server.put("days/d", Samples.DAY)).stream()
                                .map(Answer::status))
                        .containsOnly(201, 409)
                        .containsOnlyOnce(201);
            }
        }

        @Test
        void aDayDeletedOnOneServerIsGoneOnTheOther() {
            try (Running first = Running.start(storage);
                    Running second = Running.start(storage)) {
                first.put("days/d", Samples.DAY).ok();
                first.post("days/d/requests", Samples.booking("r3", 10)).ok();
                second.delete("days/d").ok();
                first.post("days/d/requests", Samples.booking("r4", 10)).refused(404);

                second.put("days/d", Samples.DAY).ok();
                assertThat(first.get("days/d/requests").ok()).hasSize(2);
            }
        }

        @Test
        void aFailedWriteChangesNothingAndSaysSo() {
            try (Running server = Running.start(storage)) {
                server.put("days/d", Samples.DAY).ok();
                JsonNode before = board(server);
                storage.refuseEntries();

                String log = Log.during(() -> {
                    JsonNode problem = server.post("days/d/requests", Samples.booking("r3", 10))
                            .refused(503);
                    assertThat(problem.get("detail").asText()).contains("nothing was changed");
                    server.put("days/other", Samples.DAY).refused(503);
                });

                assertThat(log)
                        .hasLineCount(2)
                        .contains("POST /api/v1/days/{day}/requests: ")
                        .doesNotContain("r3");
                Log.during(() -> server.get("/health").refused(503));
                assertThat(board(server)).isEqualTo(before);
                assertThat(server.get("days").ok()).hasSize(1);
                storage.acceptEntries();
                server.get("/health").ok();
                assertThat(server.get("days").ok()).hasSize(1);
                assertThat(server.post("days/d/requests", Samples.booking("r3", 10))
                                .revision())
                        .isEqualTo(2);
            }
        }

        @Test
        void aLongDayOpensFromItsSnapshot() throws InterruptedException {
            JsonNode board;
            try (Running server = Running.start(storage);
                    Database database = storage.open()) {
                server.put("days/d", Samples.DAY).ok();
                server.post("days/d/requests", Samples.booking("r3", 10)).ok();
                for (int step = 0; step < 1000; step++) {
                    server.call(step % 2 == 0 ? "PUT" : "DELETE", "days/d/pins/r3", "")
                            .ok();
                }
                long key = database.store().head("d").orElseThrow().key();
                for (int patience = 600;
                        database.store().history(key, Long.MAX_VALUE).size() > 10;
                        patience--) {
                    assertThat(patience).as("waiting for a snapshot").isPositive();
                    Thread.sleep(100);
                }
                server.delete("days/d/requests/r1").ok();
                board = board(server);
            }
            try (Running again = Running.start(storage)) {
                assertThat(board(again)).isEqualTo(board);
            }
        }

        @Test
        void whatWasAcknowledgedOutlivesKills() throws Exception {
            new KillTrial(storage).run(Integer.getInteger("rebus.kills", 2));
        }

        private static JsonNode board(Client client) {
            return client.get("days/d/board").ok();
        }

        private static List<Answer> atOnce(int callers, IntFunction<Answer> call) throws Exception {
            ExecutorService threads = Executors.newFixedThreadPool(callers);
            CyclicBarrier start = new CyclicBarrier(callers);
            try {
                List<Callable<Answer>> calls = IntStream.range(0, callers)
                        .<Callable<Answer>>mapToObj(caller -> () -> {
                            start.await();
                            return call.apply(caller);
                        })
                        .toList();
                List<Answer> answers = new ArrayList<>();
                for (Future<Answer> answer : threads.invokeAll(calls)) {
                    answers.add(answer.get());
                }
                return answers;
            } finally {
                threads.shutdownNow();
            }
        }
    }

    @Nested
    class OnSqlite extends OnEither {
        @Override
        Storage newStorage() {
            return Storage.sqlite(folder);
        }
    }

    @Tag("postgres")
    @Nested
    class OnPostgres extends OnEither {
        @Override
        Storage newStorage() {
            return Storage.postgres(folder);
        }

        @ParameterizedTest
        @ValueSource(booleans = {true, false})
        void aWriteInDoubtSaysSoAndCanBeRepeated(boolean arrives) throws IOException {
            try (Relay relay = new Relay(storage);
                    Running server = Running.start(relay.storage())) {
                server.put("days/d", Samples.DAY).ok();
                String booking = Samples.booking("cut-off", 10);

                relay.cutAt("cut-off", arrives);
                String log = Log.during(() -> assertThat(server.post("days/d/requests", booking)
                                .refused(503)
                                .get("type")
                                .asText())
                        .isEqualTo("urn:rebus:problem:in-doubt"));

                assertThat(log).contains("POST /api/v1/days/{day}/requests: ");
                assertThat(server.get("days/d/requests").ok()).hasSize(arrives ? 3 : 2);
                Answer repeated = server.post("days/d/requests", booking);
                assertThat(repeated.ok().get("status").asText()).isEqualTo("planned");
                assertThat(repeated.header("Rebus-Changed")).isEqualTo(Boolean.toString(!arrives));
                assertThat(repeated.revision()).isEqualTo(2);
            }
        }
    }
}
