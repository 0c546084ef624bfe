package rebus.server.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import rebus.io.json.Json;
import rebus.server.days.ChangeSignal;
import rebus.server.days.DayNotes;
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

    /** Of the last event that the caller has. */
    private long revision;

    private long stamp;

    EventStream(Api.Parts parts, Call call, Head head, OutputStream out) {
        this.parts = parts;
        this.call = call;
        this.head = head;
        this.out = out;
    }

    void run(Optional<Long> seen) throws IOException, InterruptedException {
        try {
            start(seen, head);
            beat();
            follow();
        } catch (StorageException failure) {
            // The stream ends, and the caller is told why when it tries to resume.
        }
    }

    /** Goes on after a revision that the caller has seen. If the day may not have that one, it says where it goes on from. */
    private void start(Optional<Long> seen, Head stored) throws IOException {
        revision = stored.revision();
        stamp = stored.stamp();
        if (seen.isPresent()) {
            DayNotes notes = parts.store()
                    .notes(head.key(), stored.revision())
                    .map(DayNotes::read)
                    .orElse(DayNotes.NONE);
            revision = Math.min(revision, notes.lastSharedWith(seen.get()).orElse(seen.get()));
            stamp = parts.store().eventsBefore(head.key(), revision + 1, 1).stream()
                    .mapToLong(Written::stamp)
                    .sum();
        }
        if (!seen.equals(Optional.of(revision))) {
            send(bare("opened", revision));
        }
    }

    private void follow() throws IOException, InterruptedException {
        ChangeSignal signal = parts.days().signal(head.name());
        while (!parts.stopping().getAsBoolean()) {
            int changes = signal.count();
            Optional<Head> stored = parts.store().head(head.name()).filter(day -> day.key() == head.key());
            if (stored.filter(head::isSameDay).isEmpty()) {
                // A day from which a rider has been erased keeps its key, and is to be read anew.
                send(bare(stored.isEmpty() ? "deleted" : "opened", revision));
                return;
            }
            boolean news = stored.get().revision() != revision || stored.get().stamp() != stamp;
            boolean beatDue = System.nanoTime() - beatNanos > HEARTBEAT.toNanos();
            if ((news || beatDue) && !parts.access().stillAdmits(call)) {
                return;
            }
            if (beatDue) {
                beat();
            }
            if (!news || !passNews()) {
                signal.await(changes, POLL);
            }
        }
    }

    /** False if there is no more to pass on at once. */
    private boolean passNews() throws IOException {
        // From the last one that was sent, to see that storage still has it.
        List<Written> events = parts.store().eventsAfter(head.key(), revision - 1, BATCH);
        if (revision > 0 && (events.isEmpty() || events.get(0).stamp() != stamp)) {
            restart();
        } else {
            for (Written event : events.subList(revision > 0 ? 1 : 0, events.size())) {
                revision = event.revision();
                stamp = event.stamp();
                pass(Compact.tree(event.json()));
            }
        }
        out.flush();
        return events.size() == BATCH;
    }

    /** After storage has lost events that the caller has been sent. */
    private void restart() throws IOException {
        long lost = revision;
        Optional<Head> stored = parts.days().find(head.name()).filter(head::isSameDay);
        if (stored.isPresent()) {
            start(Optional.of(lost), stored.get());
            if (revision == lost) {
                send(bare("opened", revision));
            }
        }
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
