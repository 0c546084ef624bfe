package rebus.roads.osrm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import rebus.api.day.Coordinates;

/** Words the calls to one OSRM server, and makes sure that what comes back is an answer of OSRM. */
final class OsrmClient {
    private static final ObjectMapper JSON = new ObjectMapper();

    private static final int LONGEST_QUOTE = 200;
    private static final List<Integer> TOO_LONG = List.of(414, 431);

    /** What OSRM allows for a request's line and headers, however it is started, and most proxies too. */
    private static final int LONGEST_HEAD_BYTES = 8192;

    /** The headers, the service and the options' names. */
    private static final int FIXED_BYTES = 400;

    private static final int POINT_BYTES = "-179.999999,-89.999999;".length();

    private final String address;
    private final String profile;
    private final Transport transport;

    OsrmClient(String address, String profile, Transport transport) {
        this.address = address;
        this.profile = profile;
        this.transport = transport;
    }

    /** How many points fit in a call whose options take so many bytes for each. */
    int mostPoints(int optionBytes) {
        return (LONGEST_HEAD_BYTES - FIXED_BYTES - address.length() - profile.length()) / (POINT_BYTES + optionBytes);
    }

    /** The server's answer, which has a {@code code}, though not always {@code Ok}. */
    JsonNode get(String service, List<Coordinates> points, String options) throws IOException {
        String coordinates = points.stream()
                .map(point -> String.format(Locale.ROOT, "%.6f,%.6f", point.lon(), point.lat()))
                .collect(Collectors.joining(";"));
        URI call = URI.create(
                address + "/" + service + "/v1/" + profile + "/" + coordinates + "?generate_hints=false&" + options);
        Transport.Reply reply;
        try {
            reply = transport.get(call);
        } catch (IOException e) {
            throw failure(String.valueOf(e.getMessage()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while waiting for the OSRM server");
        }

        if (TOO_LONG.contains(reply.status())) {
            throw OsrmSource.bad(
                    OsrmSource.MAX_TABLE_SIZE,
                    "a URL of " + call.toString().length() + " bytes is too long for the server at " + address
                            + " or a proxy before it (HTTP " + reply.status() + "); lower this setting");
        }
        JsonNode answer = parse(reply.body());
        if (!answer.path("code").isTextual()) {
            throw failure("answered HTTP " + reply.status() + ", but not as OSRM does; check travel.osrm.url");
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

    private static JsonNode parse(String body) {
        try {
            return JSON.readTree(body);
        } catch (IOException e) {
            return MissingNode.getInstance();
        }
    }
}
