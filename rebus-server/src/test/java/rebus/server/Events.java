package rebus.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import rebus.server.record.Compact;

/** An open event stream. */
public final class Events implements AutoCloseable {
    /** A minute of them, after which no event is coming. */
    private static final int MOST_HEARTBEATS = 12;

    private final int status;
    private final BufferedReader lines;

    Events(HttpResponse<InputStream> response) {
        status = response.statusCode();
        lines = new BufferedReader(new InputStreamReader(response.body(), UTF_8));
    }

    public int status() {
        return status;
    }

    /** The next event; empty when the stream has ended. */
    public Optional<JsonNode> poll() throws IOException {
        Map<String, String> fields = new HashMap<>();
        int heartbeats = 0;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            if (line.startsWith(":")) {
                assertThat(++heartbeats).as("heartbeats without an event").isLessThan(MOST_HEARTBEATS);
            } else if (!line.isEmpty()) {
                fields.put(line.substring(0, line.indexOf(':')), line.substring(line.indexOf(':') + 2));
            } else if (fields.containsKey("data")) {
                JsonNode event = Compact.tree(fields.get("data").getBytes(UTF_8));
                assertThat(fields)
                        .containsEntry("id", event.get("revision").asText())
                        .containsEntry("event", event.get("kind").asText());
                return Optional.of(event);
            }
        }
        return Optional.empty();
    }

    public JsonNode next() throws IOException {
        return poll().orElseThrow();
    }

    /** Passes over events until one of this kind. */
    public JsonNode next(String kind) throws IOException {
        JsonNode event = next();
        while (!event.get("kind").asText().equals(kind)) {
            event = next();
        }
        return event;
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
