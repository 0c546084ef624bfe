package rebus.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Strings;
import com.google.common.io.Closer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rebus.core.Plugins;
import rebus.server.http.Limits;
import rebus.server.http.Operation;

class LimitsTest extends WithDay {
    @Test
    void aBodyThatSaysItIsTooLargeIsRefusedUnread() throws IOException {
        String headers = " HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer " + server.token()
                + "\r\nContent-Length: 5000000000\r\n";
        assertThat(raw("PUT /api/v1/days/big" + headers))
                .contains(" 413 ", Limits.DAY_BYTES / Limits.BODY_BYTES + " MB");
        assertThat(raw("POST /api/v1/days/d/requests" + headers)).contains(" 413 ", "1 MB");
        assertThat(raw("POST /api/v1/days/big/import" + headers + "Content-Type: multipart/form-data; boundary=b\r\n"))
                .contains(" 413 ");
    }

    @Test
    void whatIsJustWithinALimitIsTakenAndWhatIsJustOverIsRefused() {
        String booking = Samples.booking("r3", 10);
        server.post("days/d/requests", Strings.padEnd(booking, Limits.BODY_BYTES, ' '))
                .ok();
        server.post("days/d/requests", Strings.padEnd(booking, Limits.BODY_BYTES + 1, ' '))
                .refused(413);

        server.post("days/d/requests", nested(20)).ok();
        server.post("days/d/requests", nested(21)).refused(400);

        String legs = "{'legs': [" + "['elm', 'oak'], ".repeat(Limits.LEGS - 1) + "['oak', 'elm']%s]}";
        server.post("days/d/paths", legs.formatted("")).ok();
        server.post("days/d/paths", legs.formatted(", ['oak', 'elm']")).refused(400);

        server.put("days/" + "x".repeat(Limits.NAME_LENGTH), Samples.DAY).ok();
        server.put("days/" + "x".repeat(Limits.NAME_LENGTH + 1), Samples.DAY).refused(400);
    }

    @Test
    void anIdIsRefusedUnlessItCanBeCancelled() {
        String day = "days/" + Client.escaped("日".repeat(Limits.NAME_LENGTH));
        server.put(day, Samples.DAY).ok();
        for (String id : List.of("x".repeat(Limits.ID_IN_PATH), "ø".repeat(Limits.ID_IN_PATH / 6), "...")) {
            server.post(day + "/requests", Samples.booking(id, 10)).ok();
            server.delete(day + "/requests/" + Client.escaped(id)).ok();
        }
        for (String id : List.of("x".repeat(Limits.ID_IN_PATH + 1), "ø".repeat(1000), "..", "a\\u0000", "a\\ud800")) {
            assertThat(server.post(day + "/requests", Samples.booking(id, 10))
                            .refused(400)
                            .get("detail")
                            .asText())
                    .hasSizeLessThan(200);
            server.put("days/new", Samples.DAY.replace("van-2", id)).ok();
            server.delete("days/new").ok();
            server.post(day + "/vehicles/van-1/breakdowns", "{'id': '" + id + "'}")
                    .refused(400);
        }
    }

    @Test
    void slowUploadsLeaveTheSearchesTheirTurns() throws IOException {
        try (Closer uploads = Closer.create()) {
            for (int upload = 0; upload < 4 * Limits.SEARCHES; upload++) {
                Socket socket = uploads.register(connect());
                String line = upload % 2 == 0 ? "PUT /api/v1/days/slow" : "POST /api/v1/days/slow/import";
                socket.getOutputStream()
                        .write((line + " HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer " + server.token()
                                        + "\r\nContent-Type: multipart/form-data; boundary=b\r\nExpect: 100-continue"
                                        + "\r\nContent-Length: " + Limits.DAY_BYTES + "\r\n\r\n")
                                .getBytes(UTF_8));
                // The server asks for the body only once it reads it.
                assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                        .endsWith("100");
            }

            server.post("days/d/replan", "").ok();
            server.put("days/quick", Samples.DAY + " ".repeat(2 * Limits.BODY_BYTES))
                    .ok();
        }
    }

    @Test
    void aDayOfTooManyRequestsIsRefusedUnplanned() {
        String more = IntStream.rangeClosed(3, Limits.REQUESTS + 1)
                .mapToObj(number -> Samples.booking("r" + number, 10) + ", ")
                .collect(Collectors.joining());

        assertThat(server.put("days/large", Samples.DAY.replace("'requests': [", "'requests': [" + more))
                        .refused(413)
                        .get("detail")
                        .asText())
                .contains(Limits.REQUESTS + 1 + " requests");
    }

    @Test
    void runningOutOfMemorySaysWhatToDoAndTheServerGoesOn() {
        restart(options -> options.plugins(() -> Plugins.installed().with(new TestPlugins.Glutton())));

        String log = Log.during(() -> assertThat(server.put("days/large", Samples.generated(30, 3))
                        .refused(503)
                        .get("detail")
                        .asText())
                .contains("-Xmx"));

        assertThat(log).contains("OutOfMemoryError");
        assertThat(Samples.texts(server.get("days").ok(), "name")).containsExactly("d");
        server.post("days/d/requests", Samples.booking("r3", 10)).ok();
    }

    @Test
    void aBodyOfUnstatedLengthIsCutOffAtTheLimit() {
        byte[] body = " ".repeat(Limits.BODY_BYTES + 1).getBytes(UTF_8);
        server.send(server.request("days/d/requests")
                        .POST(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body))))
                .refused(413);
    }

    @Test
    void aCallerThatSendsAllBeforeItReadsStillGetsTheRefusal() throws IOException {
        int length = 40 * Limits.BODY_BYTES;
        String headers = " HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer " + server.token() + "\r\nContent-Length: "
                + length + "\r\n";
        assertThat(raw("POST /api/v1/days/d/requests" + headers, length)).contains(" 413 ");
        assertThat(raw("PUT /api/v1/days/d" + headers, length)).contains(" 409 ");
    }

    @Test
    void deepNestingIsRefused() {
        assertThat(server.post("days/d/requests", nested(100_000))
                        .refused(400)
                        .get("detail")
                        .asText())
                .contains("nested");
    }

    @Test
    void noFaultyBodyIsTheServersFault() {
        List<String> bodies = List.of(
                "null",
                "[]",
                "7",
                "{",
                "\0",
                "{'id': {}, 'job': [], 'time': 1e999, 'legs': [[1], 2], 'settings': []}",
                "{'time': '9999:99', 'speed': -1}",
                "{'factor': -1}",
                "{'settings': {'': 1}}",
                "{'duration': -5}",
                "{'id': ''}",
                "{'legs': [['elm']]}");
        for (Operation operation : server.operations()) {
            if (operation.method().startsWith("P")) {
                String path = operation
                        .path()
                        .replace("{day}", operation.path().matches(".*(day}|import|demonstration)") ? "new" : "d")
                        .replace("{vehicle}", "van-1")
                        .replace("{job}", "r1")
                        .replace("{alert}", "a")
                        .replace("{id}", "x");
                for (String body : bodies) {
                    Answer answer = server.call(operation.method(), path, body);
                    assertThat(answer.status())
                            .as("%s with %s: %s", path, body, answer.text())
                            .isLessThan(500);
                }
            }
        }
    }

    @Test
    void whatIsNoOperationGetsAProblemDocumentToo() throws IOException {
        server.get("days/d/nothing").refused(404);
        server.get("days/nothing/plan").refused(404);
        server.get("days/a%0Ab/plan").refused(400);
        server.post("days/d/replan", "{'time': '2m'}").refused(400);
        assertThat(server.delete("days/d/plan").refused(405).get("detail").asText())
                .contains("GET");
        assertThat(raw("GET /api/v1/days/%zz HTTP/1.1\r\nHost: x\r\n")).contains(" 400 ", "application/problem+json");
        assertThat(raw("GET /health HTTP/1.1\r\nHost: x\r\nX: " + "x".repeat(10_000) + "\r\n"))
                .contains(" 431 ", "application/problem+json");
    }

    @Test
    void aThousandCallsInABurstAreAnswered() {
        assertThat(IntStream.range(0, 1000)
                        .parallel()
                        .map(call -> server.get("me").status()))
                .containsOnly(200);
    }

    @Test
    void aFloodIsRefusedWithoutShuttingOutOthers() {
        restart(options -> options.settings(Running.QUICK.with("server.callsPerSecond", "1")));
        Client viewer = server.issue("{'role': 'viewer'}");

        for (Client flooder : List.of(viewer, server.as("wrong"))) {
            Answer refusal = Stream.generate(() -> flooder.get("me"))
                    .limit(5000)
                    .filter(answer -> answer.status() == 429)
                    .findFirst()
                    .orElseThrow();
            assertThat(refusal.header("Retry-After")).isEqualTo("1");
        }
        server.get("me").ok();
    }

    @Test
    void aTokenHasSoManyStreamsAndCallsStillGetThrough() throws IOException {
        try (Closer streams = Closer.create()) {
            for (int stream = 0; stream < Limits.STREAMS_PER_TOKEN; stream++) {
                Events events = server.follow("d");
                streams.register(events::close);
                assertThat(events.status()).isEqualTo(200);
            }
            server.get("days/d/events").refused(429);
            server.post("days/d/requests", Samples.booking("r3", 10)).ok();
        }
    }

    /** A booking whose lists and objects lie this deep. */
    private static String nested(int depth) {
        String lists = "[".repeat(depth - 2) + "]".repeat(depth - 2);
        return Samples.booking("deep", 11).replace("}", ", 'attributes': {'a': " + lists + "}}");
    }

    private Socket connect() throws IOException {
        Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(server.url()).getPort());
        socket.setSoTimeout(20_000);
        return socket;
    }

    private String raw(String head) throws IOException {
        return raw(head, 0);
    }

    private String raw(String head, int bodyLength) throws IOException {
        try (Socket socket = connect()) {
            socket.getOutputStream().write((head + "Connection: close\r\n\r\n").getBytes(UTF_8));
            socket.getOutputStream().write(new byte[bodyLength]);
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }
}
