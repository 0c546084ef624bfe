package rebus.roads.osrm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import rebus.api.day.Coordinates;

/** Calls to one OSRM server, each bounded in time, size and attempts. */
final class OsrmClient {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int LARGEST_REPLY_BYTES = 64 << 20;
    private static final long FIRST_PAUSE_MILLIS = 200;
    private static final int TOO_MANY_REQUESTS = 429;
    private static final int LONGEST_QUOTE = 200;

    private final String address;
    private final String profile;
    private final Duration timeout;
    private final int retries;

    private record Reply(int status, String body) {}

    OsrmClient(String address, String profile, Duration timeout, int retries) {
        this.address = address;
        this.profile = profile;
        this.timeout = timeout;
        this.retries = retries;
    }

    /** The server's answer, which has a {@code code}, though not always {@code Ok}. */
    JsonNode get(String service, List<Coordinates> points, String options) throws IOException {
        String coordinates = points.stream()
                .map(point -> String.format(Locale.ROOT, "%.6f,%.6f", point.lon(), point.lat()))
                .collect(Collectors.joining(";"));
        Reply reply = fetchWithRetries(URI.create(
                address + "/" + service + "/v1/" + profile + "/" + coordinates + "?generate_hints=false&" + options));
        if (reply.body().length() > LARGEST_REPLY_BYTES) {
            throw failure("sent more than " + (LARGEST_REPLY_BYTES >> 20) + " MB; lower travel.osrm.maxTableSize");
        }
        JsonNode answer = parse(reply.body());
        if (!answer.path("code").isTextual()) {
            throw failure("answered HTTP " + reply.status() + ", but not as OSRM does; check travel.osrm.url"
                    + " and, if a proxy limits the length of URLs, lower travel.osrm.maxTableSize");
        }
        return answer;
    }

    IOException failure(String what) {
        return new IOException("the OSRM server at " + address + " " + what);
    }

    IOException refusal(JsonNode answer) {
        String said =
                (answer.path("code").asText() + " " + answer.path("message").asText()).replaceAll("\\p{C}", " ");
        return failure("refused a call: "
                + said.substring(0, Math.min(said.length(), LONGEST_QUOTE)).strip());
    }

    private Reply fetchWithRetries(URI call) throws IOException {
        for (int attempt = 0; ; attempt++) {
            String trouble;
            try {
                Reply reply = fetch(call);
                if (reply.status() < HttpURLConnection.HTTP_INTERNAL_ERROR && reply.status() != TOO_MANY_REQUESTS) {
                    return reply;
                }
                trouble = "answered HTTP " + reply.status();
            } catch (SocketTimeoutException e) {
                trouble = "did not answer within " + timeout.toMillis() / 1000.0 + " s";
            } catch (ConnectException | UnknownHostException e) {
                trouble = "cannot be reached";
            } catch (IOException e) {
                trouble = "broke off: " + e.getMessage();
            }
            if (attempt == retries) {
                throw failure(trouble + " (attempts: " + (attempt + 1) + "); check that it is running and well");
            }
            pause(FIRST_PAUSE_MILLIS << attempt);
        }
    }

    private Reply fetch(URI call) throws IOException {
        long deadline = System.nanoTime() + timeout.toNanos();
        HttpURLConnection connection = (HttpURLConnection) call.toURL().openConnection();
        // Riders' whereabouts go to the server that the operator named, and to no other.
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout((int) timeout.toMillis());
        connection.setReadTimeout((int) timeout.toMillis());
        int status = connection.getResponseCode();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        try (InputStream in = status < HttpURLConnection.HTTP_BAD_REQUEST
                ? connection.getInputStream()
                : connection.getErrorStream()) {
            byte[] buffer = new byte[1 << 14];
            for (int count; in != null && body.size() <= LARGEST_REPLY_BYTES && (count = in.read(buffer)) >= 0; ) {
                if (System.nanoTime() - deadline > 0) {
                    throw new SocketTimeoutException();
                }
                body.write(buffer, 0, count);
            }
        }
        if (body.size() <= LARGEST_REPLY_BYTES && body.size() < connection.getContentLengthLong()) {
            throw new IOException("the reply ended early");
        }
        return new Reply(status, body.toString(StandardCharsets.UTF_8));
    }

    private static JsonNode parse(String body) {
        try {
            return JSON.readTree(body);
        } catch (IOException e) {
            return MissingNode.getInstance();
        }
    }

    private static void pause(long millis) throws InterruptedIOException {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while waiting for the OSRM server");
        }
    }
}
