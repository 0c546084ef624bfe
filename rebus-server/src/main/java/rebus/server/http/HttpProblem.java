package rebus.server.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.io.json.Json;
import rebus.io.json.PlanWriter;

/** Ends a call with an RFC 9457 problem document. */
public final class HttpProblem extends RuntimeException {
    static final String MEDIA_TYPE = "application/problem+json";

    private static final long serialVersionUID = 1;

    private final int status;
    private final ObjectNode document;
    private final transient Map<String, String> headers = new LinkedHashMap<>();

    /** The detail says what is wrong and what to try. */
    public HttpProblem(ProblemType type, String detail) {
        super(type.title, null, false, false);
        status = type.status;
        document = document("urn:rebus:problem:" + PlanWriter.word(type), type.title, status, detail);
    }

    /** With each fault on its own under {@code faults}. */
    public static HttpProblem of(BadInputException bad) {
        return new HttpProblem(ProblemType.BAD_INPUT, String.valueOf(bad.getMessage()))
                .with("faults", faults(bad.faults()));
    }

    static ObjectNode document(String type, String title, int status, String detail) {
        return Json.object()
                .put("type", type)
                .put("title", title)
                .put("status", status)
                .put("detail", detail);
    }

    /** Faults as callers read them. */
    public static JsonNode faults(List<Fault> faults) {
        return Json.array(
                faults,
                fault -> Json.object()
                        .put("source", fault.source())
                        .put("place", fault.place())
                        .put("message", fault.message()));
    }

    /** Adds a member to the document. */
    public HttpProblem with(String member, JsonNode value) {
        document.set(member, value);
        return this;
    }

    /** Adds a header to the reply. */
    public HttpProblem withHeader(String name, String value) {
        headers.put(name, value);
        return this;
    }

    Reply reply() {
        Reply reply = Reply.bytes(MEDIA_TYPE, Json.bytes(document)).status(status);
        headers.forEach(reply::header);
        return reply;
    }
}
