package rebus.server.http;

import java.nio.ByteBuffer;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import rebus.io.json.Json;

/** Answers with a problem document what Jetty refuses before any operation sees it, such as a garbled path. */
final class MalformedCalls implements Request.Handler {
    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        int status = response.getStatus();
        String detail = "the call cannot be read as HTTP; check its path and the size of its headers";
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, HttpProblem.MEDIA_TYPE);
        byte[] body = Json.bytes(HttpProblem.document("about:blank", HttpStatus.getMessage(status), status, detail));
        response.write(true, ByteBuffer.wrap(body), callback);
        return true;
    }
}
