package rebus.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import rebus.server.record.Compact;

/** What a server said. */
public record Answer(HttpResponse<byte[]> response) {
    public int status() {
        return response.statusCode();
    }

    public String text() {
        return new String(response.body(), UTF_8);
    }

    public String header(String name) {
        return response.headers().firstValue(name).orElse("");
    }

    public long revision() {
        return Long.parseLong(header("Rebus-Revision"));
    }

    /** The JSON of a call that must have succeeded. */
    public JsonNode ok() {
        assertThat(status()).as("%s: %s", response.request(), text()).isBetween(200, 299);
        return Compact.tree(response.body());
    }

    /** The problem document of a call that must have been refused with this status. */
    public JsonNode refused(int status) {
        assertThat(status()).as("%s: %s", response.request(), text()).isEqualTo(status);
        assertThat(header("Content-Type")).startsWith("application/problem+json");
        JsonNode problem = Compact.tree(response.body());
        assertThat(problem.path("status").intValue()).isEqualTo(status);
        return problem;
    }
}
