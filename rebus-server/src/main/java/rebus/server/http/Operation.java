package rebus.server.http;

import java.util.List;
import java.util.function.Function;
import rebus.server.access.Audience;

/**
 * One method on one path.
 *
 * @param path with its parameters in braces, as in OpenAPI
 * @param queries the parameters that its query may have
 */
public record Operation(
        String method, String path, Audience audience, List<String> queries, Function<Call, Reply> handler) {
    /** Where the API's paths start. */
    public static final String API = "/api/v1";

    /** Where a day's paths start. */
    public static final String DAY = API + "/days/{day}";

    /** From a line such as {@code GET /health}. */
    public static Operation of(String line, Audience audience, Function<Call, Reply> handler) {
        int space = line.indexOf(' ');
        return new Operation(line.substring(0, space), line.substring(space + 1), audience, List.of(), handler);
    }

    /** The same, for a path that follows {@link #API}. */
    public static Operation onApi(String line, Audience audience, Function<Call, Reply> handler) {
        return of(line.replace(" ", " " + API), audience, handler);
    }

    /** The same, for a path that follows {@link #DAY}. A method alone is for the day itself. */
    public static Operation onDay(String line, Audience audience, Function<Call, Reply> handler) {
        return of(line.contains(" ") ? line.replace(" ", " " + DAY) : line + " " + DAY, audience, handler);
    }

    /** The same, with these parameters in its query. */
    public Operation withQuery(String... names) {
        return new Operation(method, path, audience, List.of(names), handler);
    }
}
