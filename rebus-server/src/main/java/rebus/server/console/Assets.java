package rebus.server.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static rebus.server.access.Audience.ANYONE;

import com.google.common.escape.Escaper;
import com.google.common.hash.Hashing;
import com.google.common.html.HtmlEscapers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rebus.api.Product;
import rebus.server.http.Call;
import rebus.server.http.HttpProblem;
import rebus.server.http.Operation;
import rebus.server.http.ProblemType;
import rebus.server.http.Reply;

/** The console's files. They hold no data, so they need no token. */
public final class Assets {
    private static final String VENDOR = "vendor/";
    private static final String DRIVERS_WORKER = "driver/worker.js";

    /** No part of a name can start with a dot, so none leads out of the folder. */
    private static final Pattern NAME = Pattern.compile("(?:[\\w-]+/){0,8}[\\w-]+\\.(\\w+)");

    private static final Map<String, String> MEDIA_TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "svg", "image/svg+xml",
            "png", "image/png",
            "webmanifest", "application/manifest+json");

    private Assets() {}

    /** The two pages, and all that they load. */
    public static List<Operation> operations(Product product) {
        return List.of(
                Operation.of("GET /", ANYONE, call -> serve(call, "index.html", product)),
                Operation.of("GET /driver", ANYONE, call -> serve(call, "driver.html", product)),
                Operation.of("GET /console/<file>", ANYONE, call -> serve(call, call.path("file"), product)));
    }

    /** Allows the pages their own server, the operator's tiles, and nothing inline. */
    public static String policy(Optional<Tiles> tiles) {
        return "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; manifest-src 'self';"
                + " img-src 'self' data:"
                + tiles.map(server -> " " + server.origin()).orElse("")
                + "; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    }

    private static Reply serve(Call call, String name, Product product) {
        Matcher parts = NAME.matcher(name);
        String mediaType = parts.matches() ? MEDIA_TYPES.get(parts.group(1)) : null;
        if (mediaType == null) {
            throw notFound();
        }
        byte[] stored = read(name).orElseThrow(Assets::notFound);
        byte[] content = name.endsWith(".html") ? naming(product, stored) : stored;
        String tag = "\"" + Hashing.murmur3_128().hashBytes(content) + "\"";
        Reply reply = call.header("If-None-Match").filter(tag::equals).isPresent()
                ? Reply.empty().status(304)
                : Reply.bytes(mediaType, content);
        if (name.equals(DRIVERS_WORKER)) {
            reply.header("Service-Worker-Allowed", "../../driver");
        }
        return reply.header("ETag", tag).header("Cache-Control", "no-cache");
    }

    /** A page holds the name, as it shows it before anybody has signed in. */
    private static byte[] naming(Product product, byte[] page) {
        Escaper html = HtmlEscapers.htmlEscaper();
        return new String(page, UTF_8)
                .replace("{version}", html.escape(product.version()))
                .replace("{name}", html.escape(product.name()))
                .getBytes(UTF_8);
    }

    private static Optional<byte[]> read(String name) {
        return name.startsWith(VENDOR)
                ? Libraries.read(name.substring(VENDOR.length()))
                : Libraries.whole(Assets.class.getResourceAsStream("/console/" + name));
    }

    private static HttpProblem notFound() {
        return new HttpProblem(ProblemType.NOT_FOUND, "the console has no such file");
    }
}
