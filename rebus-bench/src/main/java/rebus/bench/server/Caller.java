package rebus.bench.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;

/** Calls a server on a kept connection, with no thread of its own to compete with the server's. */
record Caller(String url, String token) {
    String call(String method, String path, byte[] body) throws IOException {
        return call(method, path, "application/json", body);
    }

    /** Posts a form with one file. */
    String upload(String path, String part, String content) throws IOException {
        String form = "--edge\r\nContent-Disposition: form-data; name=\"" + part + "\"\r\n\r\n" + content
                + "\r\n--edge--\r\n";
        return call("POST", path, "multipart/form-data; boundary=edge", form.getBytes(UTF_8));
    }

    private String call(String method, String path, String mediaType, byte[] body) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(url + path).toURL().openConnection(Proxy.NO_PROXY);
        connection.setRequestMethod(method);
        connection.setRequestProperty("Authorization", "Bearer " + token);
        if (body.length > 0) {
            connection.setRequestProperty("Content-Type", mediaType);
            connection.setDoOutput(true);
            try (OutputStream out = connection.getOutputStream()) {
                out.write(body);
            }
        }
        try (InputStream answer = connection.getInputStream()) {
            return new String(answer.readAllBytes(), UTF_8);
        }
    }

    String call(String method, String path) throws IOException {
        return call(method, path, new byte[0]);
    }

    double millis(String method, String path, byte[] body) throws IOException {
        long start = System.nanoTime();
        call(method, path, body);
        return (System.nanoTime() - start) / 1e6;
    }
}
