package rebus.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.code_intelligence.jazzer.api.BugDetectors;
import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import rebus.core.Settings;
import rebus.io.DayFile;
import rebus.server.Server;

/**
 * Calls with values changed, to a server of its own on loopback. None may get a status of 500 or more. Making a day
 * costs far more than a call, so one day serves many inputs, and a finding tells all the calls that it has had.
 */
public final class HttpBodies {
    private static final String TOKEN = "the-token-of-the-fuzzer";
    private static final byte[] DAY = Seeds.day();
    private static final List<String> CALLS =
            new String(Seeds.of("rebus-fuzz/seeds/calls.txt"), UTF_8).lines().toList();
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final String URL = startServer() + "/api/v1/days/day";

    private static final int CALLS_TO_A_DAY = 30;
    private static final List<String> STORY = new ArrayList<>();

    private HttpBodies() {}

    /** Jazzer takes longer to instrument the server than one input may run. The log shows how each sound call fares. */
    public static void fuzzerInitialize() throws IOException, InterruptedException {
        for (String line : CALLS) {
            String[] call = line.split(" ", 3);
            send("DELETE", "", new byte[0]);
            send("PUT", "", DAY);
            int status = send(call[0], call[1], call[2].getBytes(UTF_8)).statusCode();
            System.err.println("Sound call: " + status + " " + call[0] + " " + call[1]);
        }
    }

    public static void fuzzerTestOneInput(FuzzedDataProvider data) throws IOException, InterruptedException {
        if (STORY.size() > CALLS_TO_A_DAY) {
            send("GET", "/board", new byte[0]);
            DayFile.read(send("GET", "", new byte[0]).body(), String.join("\n", STORY));
            send("DELETE", "", new byte[0]);
            STORY.clear();
        }
        if (STORY.isEmpty()) {
            send("PUT", "", DAY);
        }
        String[] call = data.pickValue(CALLS).split(" ", 3);
        send(call[0], call[1], Edits.of(call[2].getBytes(UTF_8), data.consumeInt(0, 2), data));
    }

    private static HttpResponse<byte[]> send(String method, String path, byte[] body)
            throws IOException, InterruptedException {
        STORY.add(method + " " + path + (path.isEmpty() ? "" : " " + new String(body, UTF_8)));
        HttpResponse<byte[]> answer = CLIENT.send(
                HttpRequest.newBuilder(URI.create(URL + path))
                        .header("Authorization", "Bearer " + TOKEN)
                        .header("Content-Type", "application/json")
                        .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                        .build(),
                HttpResponse.BodyHandlers.ofByteArray());
        if (answer.statusCode() >= 500) {
            throw new AssertionError(String.join("\n", STORY) + "\n" + new String(answer.body(), UTF_8));
        }
        return answer;
    }

    private static String startServer() {
        try {
            String url = Server.builder()
                    .port(0)
                    .token(TOKEN)
                    .data(Files.createTempDirectory("server"))
                    .settings(Settings.none()
                            .with(Map.of(
                                    "server.callsPerSecond",
                                    "1000000",
                                    "server.firstSearch",
                                    "0",
                                    "search.time",
                                    "0.01s",
                                    "live.replanEvery",
                                    "0")))
                    .start()
                    .url();
            BugDetectors.allowNetworkConnections(
                    (host, port) -> port == URI.create(url).getPort());
            return url;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
