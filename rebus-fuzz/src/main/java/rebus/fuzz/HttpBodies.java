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
import java.util.List;
import java.util.Map;
import rebus.core.Settings;
import rebus.io.DayFile;
import rebus.server.Server;

/** Calls with values changed, to a new day on a server of its own on loopback. None may get a status of 500 or more. */
public final class HttpBodies {
    private static final String TOKEN = "the-token-of-the-fuzzer";
    private static final byte[] DAY = Seeds.day();
    private static final List<String> CALLS =
            new String(Seeds.of("rebus-fuzz/seeds/calls.txt"), UTF_8).lines().toList();
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final String URL = startServer() + "/api/v1/days/day";

    private HttpBodies() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) throws IOException, InterruptedException {
        StringBuilder story = new StringBuilder();
        send("DELETE", "", new byte[0], story);
        send("PUT", "", DAY, story);
        for (int calls = 0; calls < 12 && data.remainingBytes() > 0; calls++) {
            String[] call = data.pickValue(CALLS).split(" ", 3);
            byte[] body = Edits.of(call[2].getBytes(UTF_8), data.consumeInt(0, 2), data);
            story.append(call[0] + " " + call[1] + " " + new String(body, UTF_8) + "\n");
            send(call[0], call[1], body, story);
        }
        send("GET", "/board", new byte[0], story);
        DayFile.read(send("GET", "", new byte[0], story), story.toString());
    }

    private static byte[] send(String method, String path, byte[] body, StringBuilder story)
            throws IOException, InterruptedException {
        HttpResponse<byte[]> answer = CLIENT.send(
                HttpRequest.newBuilder(URI.create(URL + path))
                        .header("Authorization", "Bearer " + TOKEN)
                        .header("Content-Type", "application/json")
                        .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                        .build(),
                HttpResponse.BodyHandlers.ofByteArray());
        RoundTrip.require(
                answer.statusCode() < 500,
                method + " " + path + " failed after\n" + story + new String(answer.body(), UTF_8));
        return answer.body();
    }

    private static String startServer() {
        try {
            String url = Server.builder()
                    .port(0)
                    .token(TOKEN)
                    .data(Files.createTempDirectory("server"))
                    .settings(Settings.none()
                            .with(Map.of("server.firstSearch", "0", "search.time", "0.01s", "live.replanEvery", "0")))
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
