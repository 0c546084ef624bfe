package rebus.server.routes;

import static rebus.server.access.Audience.HOLDERS;
import static rebus.server.http.Operation.onDay;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import io.micrometer.core.instrument.Gauge;
import java.util.List;
import java.util.Optional;
import rebus.server.days.Days;
import rebus.server.http.Call;
import rebus.server.http.HttpProblem;
import rebus.server.http.Limits;
import rebus.server.http.Operation;
import rebus.server.http.ProblemType;
import rebus.server.http.Reply;
import rebus.server.storage.Head;

/** Opens event streams, within the limits on their number. */
final class EventRoutes {
    private final Multiset<String> streams = HashMultiset.create();
    private final Api.Parts parts;

    EventRoutes(Api.Parts parts) {
        this.parts = parts;
        Gauge.builder("rebus.streams.open", this::count)
                .description("Open event streams")
                .register(parts.metrics().registry());
    }

    List<Operation> operations() {
        return List.of(onDay("GET /events", HOLDERS, this::follow));
    }

    private Reply follow(Call call) {
        Head head = parts.days().find(call.day()).orElseThrow(() -> Days.unknown(call.day()));
        Optional<Long> seen =
                call.header("Last-Event-ID").filter(id -> !id.isBlank()).map(id -> Call.revision("Last-Event-ID", id));
        String token = call.grant().id();
        enter(token);
        return Reply.stream("text/event-stream; charset=utf-8", out -> {
                    try {
                        new EventStream(parts, call, head, out).run(seen);
                    } finally {
                        leave(token);
                    }
                })
                .header("X-Accel-Buffering", "no");
    }

    private synchronized void enter(String token) {
        if (streams.size() >= Limits.STREAMS || streams.count(token) >= Limits.STREAMS_PER_TOKEN) {
            throw new HttpProblem(
                            ProblemType.TOO_MANY,
                            "a token may have " + Limits.STREAMS_PER_TOKEN + " streams open, and a server "
                                    + Limits.STREAMS + "; close some")
                    .withHeader("Retry-After", "10");
        }
        streams.add(token);
    }

    private synchronized void leave(String token) {
        streams.remove(token);
    }

    private synchronized int count() {
        return streams.size();
    }
}
