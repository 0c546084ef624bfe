package rebus.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** On a real cluster. */
@Tag("postgres")
class FailoverTest {
    private Cluster cluster;
    private Cluster.Node primary;

    @BeforeEach
    void start() throws IOException {
        cluster = new Cluster();
        primary = cluster.primary();
    }

    @AfterEach
    void stop() throws IOException {
        cluster.close();
    }

    @Test
    void aStandbyThatLacksTheLastWritesTakesOver() {
        Cluster.Node standby = cluster.standbyOf(primary);
        Storage storage = cluster.storage(primary, standby);
        try (Running server = Running.start(storage)) {
            Client monitor = server.issue("{'role': 'viewer'}");
            server.put("days/d", Samples.DAY).ok();
            server.post("days/d/requests", Samples.booking("kept", 10)).ok();
            Await.until(() -> hasRevisions(cluster.storage(standby), 2));
            standby.stop();
            server.post("days/d/requests", Samples.booking("lost", 12)).ok();
            server.delete("days/d/requests/r1").ok();
            server.put("days/late", Samples.DAY).ok();

            primary.stop();
            assertThat(monitor.get("/metrics").status()).isEqualTo(200);
            standby.start();
            Log.during(() -> {
                Await.until(() -> server.get("days").status() == 200);
                server.get("/health").refused(503);
                server.post("days/d/requests", Samples.booking("next", 14)).refused(503);
                standby.promote();
                Await.until(() -> server.get("/health").status() == 200);
                server.post("days/d/requests", Samples.booking("next", 14)).ok();
                assertThat(storage.revisions("entries WHERE day_key = 1")).containsExactly(1L, 2L, 3L, 4L);
                server.get("days/late/plan").ok();
            });
        }
        try (Running again = Running.start(storage)) {
            assertThat(Samples.texts(again.get("days/d/requests").ok(), "id"))
                    .containsExactly("r1", "r2", "kept", "next");
            assertThat(LostWritesTest.losses(again).stream()
                            .map(alert -> alert.path("job").asText()))
                    .containsExactly("", "lost", "r1");
            assertThat(again.get("days/late/alerts").text()).contains("whole day");
        }
    }

    private static boolean hasRevisions(Storage storage, int count) {
        try {
            return storage.revisions("entries").size() == count;
        } catch (IllegalStateException noTableYet) {
            return false;
        }
    }

    @Test
    void twoServersWorkBehindPgBouncerAndDoNotWaitLongForALock() throws IOException, SQLException {
        Storage storage = cluster.throughBouncer(primary);
        try (Running first = Running.start(storage);
                Running second = Running.start(storage)) {
            first.put("days/d", Samples.DAY).ok();
            IntStream.range(0, 40)
                    .parallel()
                    .forEach(call -> (call % 2 == 0 ? first : second)
                            .post("days/d/requests", Samples.booking("b" + call, 10 + call % 7))
                            .ok());
            assertThat(first.get("days/d/board").ok())
                    .isEqualTo(second.get("days/d/board").ok());
            Client viewer = first.issue("{'role': 'viewer'}");

            try (Connection other = cluster.storage(primary).connect();
                    Statement locks = other.createStatement()) {
                other.setAutoCommit(false);
                locks.execute("SELECT 1 FROM days FOR UPDATE; LOCK TABLE tokens");
                String log = Log.during(() -> {
                    CompletableFuture<Answer> read = CompletableFuture.supplyAsync(() -> viewer.get("days"));
                    first.delete("days/d/requests/r1").refused(503);
                    read.join().refused(503);
                });
                assertThat(log.lines())
                        .filteredOn(line -> line.contains("lock timeout"))
                        .hasSize(2);
            }

            assertThat(first.delete("days/d/requests/r1").revision()).isEqualTo(42);
        }
    }
}
