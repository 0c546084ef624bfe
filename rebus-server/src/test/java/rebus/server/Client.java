package rebus.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;

/** Calls a server with one token. A path without a leading slash follows {@code /api/v1/}. */
public class Client {
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private final String url;
    private final String token;

    /** An empty token sends none. */
    public Client(String url, String token) {
        this.url = url;
        this.token = token;
    }

    /** An id as one part of a path. */
    public static String escaped(String id) {
        return URLEncoder.encode(id, UTF_8).replace("+", "%20");
    }

    public String url() {
        return url;
    }

    public String token() {
        return token;
    }

    public Client as(String other) {
        return new Client(url, other);
    }

    /** A client with a new token, ordered with this body. */
    public Client issue(String order) {
        return as(post("tokens", order).ok().get("token").asText());
    }

    public Answer get(String path) {
        return call("GET", path, "");
    }

    public Answer post(String path, String body) {
        return call("POST", path, body);
    }

    public Answer put(String path, String body) {
        return call("PUT", path, body);
    }

    public Answer patch(String path, String body) {
        return call("PATCH", path, body);
    }

    public Answer delete(String path) {
        return call("DELETE", path, "");
    }

    /** The body may have single quotes for double ones. */
    public Answer call(String method, String path, String body) {
        return send(request(path).method(method, HttpRequest.BodyPublishers.ofString(body.replace('\'', '"'))));
    }

    /** Posts a form. Names with a dot are sent as files, under the part that precedes it. */
    public Answer form(String path, Map<String, String> parts) {
        StringBuilder body = new StringBuilder();
        parts.forEach((name, content) -> body.append("--edge\r\nContent-Disposition: form-data; name=\"")
                .append(name.contains(".") ? name.substring(0, name.indexOf('.')) + "\"; filename=\"" + name : name)
                .append("\"\r\n\r\n")
                .append(content)
                .append("\r\n"));
        return send(request(path)
                .header("Content-Type", "multipart/form-data; boundary=edge")
                .POST(HttpRequest.BodyPublishers.ofString(body + "--edge--\r\n")));
    }

    public HttpRequest.Builder request(String path) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url + (path.startsWith("/") ? path : "/api/v1/" + path)));
        return token.isEmpty() ? request : request.header("Authorization", "Bearer " + token);
    }

    public Answer send(HttpRequest.Builder request) {
        return new Answer(exchange(request, HttpResponse.BodyHandlers.ofByteArray()));
    }

    /** The events of a day from now on. */
    public Events follow(String day) {
        return new Events(exchange(request("days/" + day + "/events"), HttpResponse.BodyHandlers.ofInputStream()));
    }

    /** The events of a day after a revision. */
    public Events resume(String day, long revision) {
        return new Events(exchange(
                request("days/" + day + "/events").header("Last-Event-ID", Long.toString(revision)),
                HttpResponse.BodyHandlers.ofInputStream()));
    }

    private static <T> HttpResponse<T> exchange(HttpRequest.Builder request, HttpResponse.BodyHandler<T> reader) {
        try {
            return HTTP.send(request.timeout(Duration.ofMinutes(2)).build(), reader);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interrupted) {
            throw new IllegalStateException(interrupted);
        }
    }
}
