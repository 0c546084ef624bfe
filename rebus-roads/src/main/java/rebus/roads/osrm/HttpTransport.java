package rebus.roads.osrm;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodySubscribers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.net.ssl.SSLException;

/** Calls over HTTP, each bounded in time, size and attempts. */
final class HttpTransport implements Transport {
    private static final int LARGEST_REPLY_BYTES = 64 << 20;
    private static final long FIRST_PAUSE_MILLIS = 200;
    private static final int TOO_MANY_REQUESTS = 429;
    private static final int LONG_URL_BYTES = 500;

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
            AtomicBoolean answered = new AtomicBoolean();
            String trouble;
            String advice = "check that it is running and well";
            try {
                Reply reply = attempt(call, answered);
                if (reply.status() < HttpURLConnection.HTTP_INTERNAL_ERROR && reply.status() != TOO_MANY_REQUESTS) {
                    return reply;
                }
                trouble = "answered HTTP " + reply.status();
            } catch (TimeoutException e) {
                trouble = "did not answer within " + timeout.toMillis() / 1000.0 + " s";
            } catch (ExecutionException e) {
                Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
                int bytes = call.toString().length();
                if (cause instanceof ConnectException) {
                    trouble = "cannot be reached";
                } else if (answered.get() || cause instanceof SSLException || bytes < LONG_URL_BYTES) {
                    trouble = "broke off: " + cause.getMessage();
                } else {
                    trouble = "closed the connection with no reply, as OSRM does when a URL is too long for it";
                    advice = "this one has " + bytes + " bytes, so lower travel.osrm.maxTableSize or raise the server's"
                            + " --max-header-size, or else " + advice;
                }
            }
            if (attempt == retries) {
                throw new IOException(trouble + " (attempts: " + (attempt + 1) + "); " + advice);
            }
            Thread.sleep(FIRST_PAUSE_MILLIS << attempt);
        }
    }

    /** One deadline covers the connection, the headers and the body, however slowly each comes. */
    private Reply attempt(URI call, AtomicBoolean answered)
            throws IOException, InterruptedException, ExecutionException, TimeoutException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        Future<HttpResponse<Void>> response =
                http.sendAsync(HttpRequest.newBuilder(call).build(), head -> {
                    answered.set(true);
                    return BodySubscribers.ofByteArrayConsumer(piece -> {
                        piece.ifPresent(body::writeBytes);
                        if (body.size() > LARGEST_REPLY_BYTES) {
                            throw new IllegalStateException("the reply is too large");
                        }
                    });
                });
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
