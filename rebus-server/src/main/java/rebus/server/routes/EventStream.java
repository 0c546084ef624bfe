package rebus.server.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Optional;
import rebus.io.json.Json;
import rebus.server.days.ChangeSignal;
import rebus.server.http.Call;
import rebus.server.record.Compact;
import rebus.server.storage.Head;
import rebus.server.storage.StorageException;
import rebus.server.storage.Written;

/**
 * One caller's server-sent events. They are read from storage, so a stream misses none, holds no queue for a slow reader,
 * and can be resumed on any server.
 */
final class EventStream {
    /** How long a change on another server may go unnoticed. */
    private static final Duration POLL = Duration.ofMillis(500);

    private static final Duration HEARTBEAT = Duration.ofSeconds(5);
    private static final int BATCH = 200;

    private final Api.Parts parts;
    private final Call call;
    private final Head head;
    private final OutputStream out;
    private long beatNanos;

    EventStream(Api.Parts parts, Call call, Head head, OutputStream out) {
        this.parts = parts;
        this.call = call;
        this.head = head;
        this.out = out;
    }

    void run(Optional<Long> seen) throws IOException, InterruptedException {
        Optional<Long> resumed = seen.filter(revision -> revision <= head.revision());
        if (resumed.isEmpty()) {
            send(bare("opened", head.revision()));
        }
        beat();
        try {
            follow(resumed.orElse(head.revision()));
        } catch (StorageException failure) {
            // The stream ends, and the caller is told why when it tries to resume.
        }
    }

    private void follow(long from) throws IOException, InterruptedException {
        ChangeSignal signal = parts.days().signal(head);
        long revision = from;
        while (!parts.stopping().getAsBoolean()) {
            int rung = signal.rung();
            Optional<Head> stored = parts.store().head(head.name()).filter(day -> day.key() == head.key());
            if (stored.isEmpty()) {
                send(bare("deleted", revision));
                return;
            }
            boolean news = stored.get().revision() > revision;
            boolean beatDue = System.nanoTime() - beatNanos > HEARTBEAT.toNanos();
            if ((news || beatDue) && !parts.access().stillAdmits(call)) {
                return;
            }
            if (beatDue) {
                beat();
            }
            if (news) {
                revision = passEventsAfter(revision);
            }
            if (revision >= stored.get().revision()) {
                signal.await(rung, POLL);
            }
        }
    }

    /** Gives the last revision that it came to. */
    private long passEventsAfter(long revision) throws IOException {
        long last = revision;
        for (Written event : parts.store().eventsAfter(head.key(), revision, BATCH)) {
            last = event.revision();
            pass(Compact.tree(event.json()));
        }
        out.flush();
        return last;
    }

    /** A driver learns only that its own route has changed. */
    private void pass(JsonNode event) throws IOException {
        String vehicle = call.grant().vehicle();
        if (vehicle == null) {
            send(event);
        } else if (event.path("routes")
                        .valueStream()
                        .anyMatch(route -> route.asText().equals(vehicle))
                || vehicle.equals(event.path("vehicle").textValue())) {
            send(bare("route-changed", event.path("revision").longValue()));
        }
    }

    private static JsonNode bare(String kind, long revision) {
        return Json.object().put("revision", revision).put("kind", kind);
    }

    private void send(JsonNode event) throws IOException {
        String fields = "id: " + event.path("revision") + "\nevent: "
                + event.path("kind").asText() + "\ndata: ";
        out.write((fields + new String(Compact.bytes(event), UTF_8) + "\n\n").getBytes(UTF_8));
    }

    /** Shows the caller that the line is alive, and the server that the caller is. */
    private void beat() throws IOException {
        out.write(":\n\n".getBytes(UTF_8));
        out.flush();
        beatNanos = System.nanoTime();
    }
}
