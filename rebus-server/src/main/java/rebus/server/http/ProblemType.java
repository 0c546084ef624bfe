package rebus.server.http;

/** The types of problem document. A caller tells them apart by {@code type}, which ends in the constant's name. */
public enum ProblemType {
    BAD_INPUT(400, "The input is faulty"),
    NO_TOKEN(401, "A valid token is needed"),
    FORBIDDEN(403, "The token does not allow this"),
    NOT_FOUND(404, "There is no such thing"),
    WRONG_METHOD(405, "The path does not take this method"),
    CONFLICT(409, "This cannot be done as things stand"),
    BROKEN_RULE(409, "This would break a rule"),
    STALE(412, "The record is not at the version named"),
    TOO_LARGE(413, "The body is too large"),
    BAD_PLUGIN(422, "The plugins cannot be loaded"),
    TOO_MANY(429, "There are too many calls"),
    FAULT(500, "A fault in the server"),
    PLUGIN_FAILED(502, "A plugin failed"),
    PLUGIN_STUCK(503, "A plugin does not return"),
    NOT_STORED(503, "Storage failed"),
    IN_DOUBT(503, "Storage did not confirm the change"),
    OUT_OF_MEMORY(503, "The server has too little memory for this"),
    BUSY(503, "The server is busy");

    final int status;
    final String title;

    ProblemType(int status, String title) {
        this.status = status;
        this.title = title;
    }
}
