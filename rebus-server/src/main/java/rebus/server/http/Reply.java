package rebus.server.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.io.ByteStreams;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rebus.io.json.Json;

/** The answer to a call. */
public final class Reply {
    /** The media type of JSON. */
    public static final String JSON = "application/json";

    private final Map<String, String> headers = new LinkedHashMap<>();
    private final byte[] body;
    private final @Nullable Feed feed;
    private int status = 200;

    /** Writes a body bit by bit, for as long as it likes. */
    public interface Feed {
        /** Writes the body. An {@code IOException} means that the caller has gone. */
        void writeTo(OutputStream out) throws IOException, InterruptedException;
    }

    private Reply(byte[] body, @Nullable Feed feed) {
        this.body = body;
        this.feed = feed;
    }

    /** 204. */
    public static Reply empty() {
        return new Reply(new byte[0], null).status(204);
    }

    /** 200, with JSON. */
    public static Reply json(JsonNode body) {
        return bytes(JSON, Json.bytes(body));
    }

    /** 200, with any content. */
    public static Reply bytes(String mediaType, byte[] body) {
        return new Reply(body, null).header("Content-Type", mediaType);
    }

    /** 200, with content that is to be saved. The name must be the server's own, never a user's text. */
    public static Reply file(String name, String mediaType, byte[] body) {
        return bytes(mediaType, body).header("Content-Disposition", "attachment; filename=\"" + name + "\"");
    }

    /** 200, with content that is sent as it is written. The feed is always run. */
    public static Reply stream(String mediaType, Feed feed) {
        return new Reply(new byte[0], feed).header("Content-Type", mediaType);
    }

    /** Sets the status. */
    public Reply status(int status) {
        this.status = status;
        return this;
    }

    /** Sets a header. */
    public Reply header(String name, String value) {
        headers.put(name, value);
        return this;
    }

    /** Says which revision of the day it shows. */
    public Reply revision(long revision) {
        return header("Rebus-Revision", Long.toString(revision));
    }

    int status() {
        return status;
    }

    /**
     * Answers at once, and then discards the rest of the body. Many clients read nothing until they have sent it all, and
     * would see only a broken connection.
     */
    void sendAndHearOut(Context context, long mostBytes) {
        context.status(status);
        headers.forEach(context::header);
        context.res().setContentLength(body.length);
        try (OutputStream out = context.res().getOutputStream()) {
            out.write(body);
            out.flush();
            ByteStreams.exhaust(ByteStreams.limit(context.req().getInputStream(), mostBytes));
        } catch (IOException gone) {
            // It has read the answer and hung up.
        }
    }

    void send(Context context) {
        context.status(status);
        headers.forEach(context::header);
        if (feed == null) {
            context.result(body);
            return;
        }
        try {
            feed.writeTo(context.res().getOutputStream());
        } catch (IOException gone) {
            // That is how a caller ends a stream.
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }
}
