package rebus.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static rebus.api.text.TextFiles.MEGABYTE;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.Context;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;
import rebus.api.text.Spelling;
import rebus.io.json.Field;
import rebus.io.json.Json;
import rebus.server.access.Grant;

/** An admitted call, whose body is read within limits. */
public final class Call {
    private final Context context;
    private final @Nullable Grant grant;

    /** One part of a form. A part that is not a file has its own name as its file's. */
    @SuppressWarnings("ArrayRecordComponent") // Only handed on, never compared.
    public record Part(String fileName, byte[] content) {
        /** The content as a form's text. */
        public String text() {
            return new String(content, UTF_8).strip();
        }
    }

    Call(Context context, @Nullable Grant grant) {
        this.context = context;
        this.grant = grant;
    }

    /** What the caller's token allows. Not for operations that need no token. */
    public Grant grant() {
        return Objects.requireNonNull(grant);
    }

    /** A parameter of the path, decoded. */
    public String path(String name) {
        return context.pathParam(name);
    }

    /** The name of the day in the path. */
    public String day() {
        return plainName("day", path("day"));
    }

    /** A name that any database, header and log can hold. */
    public static String plainName(String place, String name) {
        if (name.length() > Limits.NAME_LENGTH) {
            throw new BadInputException(
                    place, "this has " + name.length() + " characters; give " + Limits.NAME_LENGTH + " at most");
        }
        if (name.chars().anyMatch(Character::isISOControl)) {
            throw new BadInputException(place, "this holds a control character; remove it");
        }
        return name;
    }

    /** A flag in a query or a form. */
    public static boolean flag(String place, String text) {
        return switch (text) {
            case "true" -> true;
            case "false" -> false;
            default ->
                throw new BadInputException(place, "\"" + text + "\" is neither true nor false; give one of them");
        };
    }

    /** A parameter of the query. */
    public Optional<String> query(String name) {
        return Optional.ofNullable(context.queryParam(name));
    }

    /** A header. */
    public Optional<String> header(String name) {
        return Optional.ofNullable(context.header(name));
    }

    /** Reads the body as JSON, and reports all its faults at once. No body is the same as an empty object. */
    public <T> T json(Function<Field, T> reader) {
        byte[] content = body(Limits.BODY_BYTES);
        if (content.length == 0) {
            return Json.read(Json.object(), "", reader);
        }
        return Json.read(content, "", root -> {
            if (isDeeperThan(Limits.NESTING, root.node())) {
                throw new BadInputException(
                        "", "lists and objects are nested more than " + Limits.NESTING + " deep; flatten them");
            }
            return reader.apply(root);
        });
    }

    private static boolean isDeeperThan(int levels, JsonNode node) {
        return node.isContainerNode()
                && (levels == 0 || node.valueStream().anyMatch(inner -> isDeeperThan(levels - 1, inner)));
    }

    /** The whole body, which can be read once. One that says it is too large is refused unread. */
    public byte[] body(int mostBytes) {
        requireWithin(context.req().getContentLengthLong(), mostBytes);
        try {
            byte[] body = context.req().getInputStream().readNBytes(mostBytes + 1);
            requireWithin(body.length, mostBytes);
            return body;
        } catch (IOException cutOff) {
            throw new BadInputException("", "the body did not arrive whole; send it again");
        }
    }

    /** The parts of a form, which may have only these names. Empty parts are left out, as a browser sends them for blanks. */
    public Map<String, Part> form(List<String> known) {
        if (!context.isMultipartFormData()) {
            throw new BadInputException("", "the body is not a form; send it as multipart/form-data");
        }
        requireWithin(context.req().getContentLengthLong(), Limits.DAY_BYTES);
        Map<String, Part> parts = new LinkedHashMap<>();
        try {
            // Javalin applies its limits to the request when it is first asked for files.
            List<UploadedFile> unused = context.uploadedFiles();
            for (var part : context.req().getParts()) {
                String name = String.valueOf(part.getName());
                if (!known.contains(name)) {
                    throw new BadInputException(name, "this is not a known part" + Spelling.suggestion(name, known));
                }
                try (InputStream content = part.getInputStream()) {
                    String fileName = Objects.requireNonNullElse(part.getSubmittedFileName(), name);
                    if (part.getSize() > 0 && parts.put(name, new Part(fileName, content.readAllBytes())) != null) {
                        throw new BadInputException(name, "this part is given twice; give it once");
                    }
                }
            }
        } catch (BadInputException faulty) {
            throw faulty;
        } catch (Exception unreadable) {
            throw new BadInputException(
                    "", "the form is cut off, malformed or over " + Limits.DAY_BYTES / MEGABYTE + " MB; send it again");
        }
        return parts;
    }

    private static void requireWithin(long bytes, int mostBytes) {
        if (bytes > mostBytes) {
            boolean byMemory = mostBytes > Limits.BODY_BYTES && mostBytes < Limits.MOST_DAY_BYTES;
            throw new HttpProblem(
                    ProblemType.TOO_LARGE,
                    "this call takes " + mostBytes / MEGABYTE + " MB at most; send less"
                            + (byMemory ? ", or " + ProblemMapper.MORE_MEMORY : ""));
        }
    }
}
