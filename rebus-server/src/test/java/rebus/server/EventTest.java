package rebus.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class EventTest extends WithDay {
    @Test
    void aDroppedStreamResumesWithWhatItMissedEvenAfterARestart() throws IOException {
        long seen;
        try (Events events = server.follow("d")) {
            assertThat(events.next().get("kind").asText()).isEqualTo("opened");
            server.post("days/d/requests", Samples.booking("r3", 10)).ok();
            seen = events.next("booked").get("revision").longValue();
        }
        server.post("days/d/requests", Samples.booking("r4", 11)).ok();
        restart(UnaryOperator.identity());
        server.delete("days/d/requests/r1").ok();

        try (Events events = server.resume("d", seen)) {
            assertThat(events.next().get("job").asText()).isEqualTo("r4");
            JsonNode cancelled = events.next();
            assertThat(cancelled.get("revision").longValue()).isEqualTo(seen + 2);
            assertThat(cancelled.get("routes")).hasToString("[\"van-1\"]");
        }
    }

    @Test
    void anIdFromTheFutureStartsAnew() throws IOException {
        try (Events events = server.resume("d", 99)) {
            assertThat(events.next()).hasToString("{\"revision\":1,\"kind\":\"opened\"}");
        }
    }

    @Test
    void aDriverHearsOnlyThatItsOwnRouteChanged() throws IOException {
        try (Events events = driverOf("van-1").follow("d")) {
            events.next("opened");
            server.delete("days/d/requests/r2").ok();
            server.delete("days/d/requests/r1").ok();

            assertThat(events.next()).hasToString("{\"revision\":3,\"kind\":\"route-changed\"}");
        }
    }

    @Test
    void deletingTheDayEndsItsStreams() throws IOException {
        try (Events events = server.follow("d")) {
            server.delete("days/d").ok();

            events.next("deleted");
            assertThat(events.poll()).isEmpty();
        }
    }
}
