package rebus.roads.osrm;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Calls over HTTP, each bounded in time, size and attempts. */
final class HttpTransport implements Transport {
    private static final int LARGEST_REPLY_BYTES = 64 << 20;
    private static final long FIRST_PAUSE_MILLIS = 200;
    private static final int TOO_MANY_REQUESTS = 429;

    private final Duration timeout;
    private final int retries;

    // Riders' whereabouts go to the server that the operator named, so no redirect is followed.
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .build();

    HttpTransport(Duration timeout, int retries) {
        this.timeout = timeout;
        this.retries = retries;
    }

    @Override
    public Reply get(URI call) throws IOException, InterruptedException {
        for (int attempt = 0; ; attempt++) {
            String trouble;
            try {
                Reply reply = attempt(call);
                if (reply.status() < HttpURLConnection.HTTP_INTERNAL_ERROR && reply.status() != TOO_MANY_REQUESTS) {
                    return reply;
                }
                trouble = "answered HTTP " + reply.status();
            } catch (TimeoutException e) {
                trouble = "did not answer within " + timeout.toMillis() / 1000.0 + " s";
            } catch (ExecutionException e) {
                Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
                trouble = cause instanceof ConnectException ? "cannot be reached" : "broke off: " + cause.getMessage();
            }
            if (attempt == retries) {
                throw new IOException(
                        trouble + " (attempts: " + (attempt + 1) + "); check that it is running and well");
            }
            Thread.sleep(FIRST_PAUSE_MILLIS << attempt);
        }
    }

    /** One deadline covers the connection, the headers and the body, however slowly each comes. */
    private Reply attempt(URI call) throws IOException, InterruptedException, ExecutionException, TimeoutException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        Future<HttpResponse<Void>> response =
                http.sendAsync(HttpRequest.newBuilder(call).build(), BodyHandlers.ofByteArrayConsumer(piece -> {
                    piece.ifPresent(body::writeBytes);
                    if (body.size() > LARGEST_REPLY_BYTES) {
                        throw new IllegalStateException("the reply is too large");
                    }
                }));
        try {
            int status = response.get(timeout.toMillis(), TimeUnit.MILLISECONDS).statusCode();
            return new Reply(status, body.toString(StandardCharsets.UTF_8));
        } catch (ExecutionException e) {
            if (body.size() > LARGEST_REPLY_BYTES) {
                throw new IOException(
                        "sent more than " + (LARGEST_REPLY_BYTES >> 20) + " MB; lower travel.osrm.maxTableSize");
            }
            throw e;
        } finally {
            response.cancel(true);
        }
    }
}
