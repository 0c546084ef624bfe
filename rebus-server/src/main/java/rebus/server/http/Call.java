package rebus.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static rebus.api.text.TextFiles.MEGABYTE;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.primitives.Bytes;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.Attributes;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;
import rebus.api.text.Spelling;
import rebus.io.json.Field;
import rebus.io.json.Json;
import rebus.server.access.Grant;

/** An admitted call, whose body is read within limits. */
public final class Call {
    private static final Pattern REVISION = Pattern.compile("\\d{1,18}");
    private static final int CHUNK_BYTES = 1 << 16;

    /** Uploads stay in memory, so that no rider's data is left in a temporary file. */
    private static final MultiPartConfig FORMS = new MultiPartConfig.Builder()
            .maxSize(Limits.DAY_BYTES)
            .maxPartSize(Limits.DAY_BYTES)
            .maxMemoryPartSize(Limits.DAY_BYTES)
            .build();

    private final Context context;
    private final @Nullable Grant grant;
    private final UploadMemory.Share memory;

    /** One part of a form. A part that is not a file has its own name as its file's. */
    @SuppressWarnings("ArrayRecordComponent") // Only handed on, never compared.
    public record Part(String fileName, byte[] content) {
        /** The content as a form's text. */
        public String text() {
            return new String(content, UTF_8).strip();
        }
    }

    Call(Context context, @Nullable Grant grant, UploadMemory.Share memory) {
        this.context = context;
        this.grant = grant;
        this.memory = memory;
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

    /** A revision in a query or a header. */
    public static long revision(String place, String text) {
        if (!REVISION.matcher(text.strip()).matches()) {
            throw new BadInputException(place, "this is not a revision; give the number of one, such as 7");
        }
        return Long.parseLong(text.strip());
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
            InputStream content = context.req().getInputStream();
            List<byte[]> chunks = new ArrayList<>();
            long length = 0;
            for (byte[] chunk = content.readNBytes(CHUNK_BYTES);
                    chunk.length > 0;
                    chunk = content.readNBytes(CHUNK_BYTES)) {
                length += chunk.length;
                requireWithin(length, mostBytes);
                if (length > Limits.BODY_BYTES) {
                    memory.take(chunk.length);
                }
                chunks.add(chunk);
            }
            return Bytes.concat(chunks.toArray(byte[][]::new));
        } catch (IOException cutOff) {
            throw new BadInputException("", "the body did not arrive whole; send it again");
        }
    }

    /** The parts of a form, which may have only these names. Empty parts are left out, as a browser sends them for blanks. */
    public Map<String, Part> form(List<String> known) {
        if (!context.isMultipartFormData()) {
            throw new BadInputException("", "the body is not a form; send it as multipart/form-data");
        }
        Content.Source body = Content.Source.from(ByteBuffer.wrap(body(Limits.DAY_BYTES)));
        Map<String, Part> parts = new LinkedHashMap<>();
        try (MultiPartFormData.Parts sent =
                MultiPartFormData.getParts(body, new Attributes.Mapped(), context.contentType(), FORMS)) {
            for (MultiPart.Part part : sent) {
                String name = String.valueOf(part.getName());
                if (!known.contains(name)) {
                    throw new BadInputException(name, "this is not a known part" + Spelling.suggestion(name, known));
                }
                try (InputStream content = Content.Source.asInputStream(part.getContentSource())) {
                    String fileName = Objects.requireNonNullElse(part.getFileName(), name);
                    byte[] bytes = content.readAllBytes();
                    if (bytes.length > 0 && parts.put(name, new Part(fileName, bytes)) != null) {
                        throw new BadInputException(name, "this part is given twice; give it once");
                    }
                }
            }
        } catch (BadInputException faulty) {
            throw faulty;
        } catch (IOException | RuntimeException unreadable) {
            throw new BadInputException("", "the form is cut off or malformed; send it again");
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
