package rebus.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A database that lacks its last writes, in every way that a server can meet it. {@link FailoverTest} has a real standby. */
class LostWritesTest extends WithDay {
    private Storage storage;

    /** Revision 2 books r3, 3 books r4 from a new place, and 4 cancels r1. */
    @BeforeEach
    void work() {
        storage = Storage.sqlite(folder);
        server.post("days/d/requests", Samples.booking("r3", 10)).ok();
        server.post("days/d/requests", Samples.booking("r4", 12).replace("'elm'", "{'lat': 55.68, 'lon': 12.5}"))
                .ok();
        server.delete("days/d/requests/r1").ok();
    }

    @Test
    void theAlertsLastUntilTheyAreAcknowledgedAndALostBookingCanBeSentAgain() {
        JsonNode promised = server.get("days/d/requests/r4").ok().get("promised");
        storage.loseEntriesAfter(2);

        assertThat(server.post("days/d/requests", Samples.booking("r5", 14)).revision())
                .isEqualTo(4);

        restart(UnaryOperator.identity());
        assertThat(storage.revisions("entries")).containsExactly(1L, 2L, 3L, 4L);
        assertThat(Samples.texts(server.get("days/d/requests").ok(), "id")).containsExactly("r1", "r2", "r3", "r5");
        List<JsonNode> alerts = losses(server);
        assertThat(alerts.get(0).get("message").asText()).contains("revisions 3 to 4");
        assertThat(alerts.get(2).get("message").asText()).contains("cancellation of r1");
        assertThat(server.post("days/d/requests", alerts.get(1).get("request").toString())
                        .ok()
                        .get("promised"))
                .isEqualTo(promised);

        acknowledge(alerts.get(1)).ok();
        assertThat(acknowledge(alerts.get(1)).header("Rebus-Changed")).isEqualTo("false");
        assertThat(losses(server)).containsExactly(alerts.get(0), alerts.get(2));
        acknowledge(alerts.get(0)).ok();
        restart(UnaryOperator.identity());
        assertThat(losses(server)).isEmpty();
        server.post("days/d/alerts/other/acknowledgement", "").refused(404);
    }

    @Test
    void theLossIsNoticedThoughOtherEntriesHaveTakenItsRevisions() {
        storage.execute("UPDATE entries SET stamp = stamp + 1 WHERE revision > 2");

        assertThat(losses(server)).hasSize(3);
        assertThat(storage.revisions("entries")).containsExactly(1L, 2L, 3L, 4L, 5L);
    }

    @Test
    void twoServersThatNoticeRaiseEachAlertOnce() {
        try (Running second = Running.start(storage)) {
            second.get("days/d/plan").ok();
            storage.loseEntriesAfter(2);

            assertThat(losses(server)).hasSize(3).isEqualTo(losses(second));
            assertThat(second.get("days/d/board").ok())
                    .isEqualTo(server.get("days/d/board").ok());
        }
    }

    @Test
    void theLossIsStillToldIfItsOwnAlertsAreLostOrCannotBeStoredAtFirst() {
        storage.refuseEntries();
        storage.loseEntriesAfter(2);
        Log.during(() -> server.get("days/d/alerts").refused(503));
        storage.acceptEntries();
        List<JsonNode> alerts = losses(server);

        storage.loseEntriesAfter(2);

        assertThat(losses(server)).containsAll(alerts);
    }

    @Test
    void thoseWhoFollowTheDayAreToldToReadItAnew() throws IOException {
        server.get("days/d/board").ok();
        try (Events events = server.follow("d")) {
            events.next("opened");
            storage.loseEntriesAfter(2);

            assertThat(events.next()).hasToString("{\"revision\":2,\"kind\":\"opened\"}");
            assertThat(events.next().get("kind").asText()).isEqualTo("changes-lost");
        }
        server.post("days/d/requests", Samples.booking("r5", 14)).ok();

        assertThat(server.get("days/d/board?since=4").ok().has("since")).isFalse();
        try (Events events = server.resume("d", 4)) {
            assertThat(events.next("opened").get("revision").intValue()).isEqualTo(2);
            assertThat(events.next("booked").get("job").asText()).isEqualTo("r5");
        }
    }

    @Test
    void aDayThatIsLostAltogetherIsStoredAgain() {
        JsonNode trips = server.get("days/d/requests").ok();
        storage.execute("DELETE FROM days");

        assertThat(losses(server).get(0).get("message").asText()).contains("whole day");

        restart(UnaryOperator.identity());
        assertThat(server.get("days/d/requests").ok()).isEqualTo(trips);
    }

    @Test
    void aDayWithAGapOpensUpToItAndKeepsWhatFollowedAside() {
        server.close();
        storage.execute("DELETE FROM entries WHERE revision = 2");
        restart(UnaryOperator.identity());

        List<JsonNode> alerts = losses(server);

        assertThat(alerts.get(0).get("message").asText()).contains("revision 2", "back at revision 1");
        assertThat(alerts.stream().skip(1).map(alert -> alert.get("job").asText()))
                .containsExactly("r4", "r1");
        server.post("days/d/requests", Samples.booking("r5", 14)).ok();
        assertThat(storage.revisions("entries")).containsExactly(1L, 2L, 3L);
        assertThat(storage.revisions("entries_set_aside")).containsExactly(3L, 4L);
        restart(UnaryOperator.identity());
        assertThat(losses(server)).isEqualTo(alerts);
    }

    static List<JsonNode> losses(Client client) {
        return client.get("days/d/alerts")
                .ok()
                .valueStream()
                .filter(alert -> alert.get("kind").asText().equals("lost-change"))
                .toList();
    }

    private Answer acknowledge(JsonNode alert) {
        return server.post("days/d/alerts/" + alert.get("id").asText() + "/acknowledgement", "");
    }
}
