package rebus.io.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Builds a page that needs no network and runs no script. Text and attribute values are always escaped.
 *
 * <pre>{@code
 * String page = Html.page("Monday", "").add("h1", "Monday").open("p", "class", "muted").text(name).finish();
 * }</pre>
 */
public final class Html {
    private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

    private final StringBuilder out = new StringBuilder();
    private final Deque<String> unclosed = new ArrayDeque<>();

    private Html() {}

    /** Starts a page, with its {@code main} open. It has the shared style, then the rules given, which are not escaped. */
    public static Html page(String title, String ownStyle) {
        Html html = new Html();
        html.out.append("<!doctype html>\n");
        html.open("html", "lang", "en")
                .open("head")
                .empty("meta", "charset", "utf-8")
                .empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
                .empty("meta", "http-equiv", "Content-Security-Policy", "content", POLICY)
                .add("title", title)
                .open("style");
        html.out.append(style(Html.class.getResourceAsStream("page.css"))).append(ownStyle);
        return html.close().close().open("body").open("main");
    }

    /** Reads a style sheet, which only the module that holds it can open. */
    public static String style(@Nullable InputStream resource) {
        try (InputStream in = Objects.requireNonNull(resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Text that is safe in an element or a quoted attribute. Marks that would reverse the text around it are replaced. */
    private static String escape(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int index = 0; index < text.length(); index++) {
            char next = text.charAt(index);
            switch (next) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                case '\'' -> safe.append("&#39;");
                default -> safe.append(isUnprintable(next) ? '\uFFFD' : next);
            }
        }
        return safe.toString();
    }

    private static boolean isUnprintable(char next) {
        boolean control = Character.isISOControl(next) && !Character.isWhitespace(next);
        return control || (next >= 0x202A && next <= 0x202E) || (next >= 0x2066 && next <= 0x2069);
    }

    /** Opens an element. Attributes are names and values in turn. */
    public Html open(String tag, Object... attributes) {
        unclosed.push(tag);
        return tag(tag, attributes, ">");
    }

    /** Closes the element that was opened last. */
    public Html close() {
        out.append("</").append(unclosed.pop()).append('>');
        return this;
    }

    /** A whole element with text in it. */
    public Html add(String tag, String text, Object... attributes) {
        return open(tag, attributes).text(text).close();
    }

    /** An element without content: a void one in HTML, or any in SVG. */
    public Html empty(String tag, Object... attributes) {
        return tag(tag, attributes, "/>\n");
    }

    /** Text. */
    public Html text(String text) {
        out.append(escape(text));
        return this;
    }

    /** Opens a {@code section} with its heading. */
    public Html section(String id, String heading) {
        return open("section", "id", id).add("h2", heading);
    }

    /** A headline figure. */
    public Html tile(String figure, String meaning, boolean alarming) {
        return open("div", "class", alarming ? "tile alarm" : "tile")
                .add("b", figure)
                .text(meaning)
                .close();
    }

    /** A whole table, of which the columns from {@code firstNumeric} on are set to the right. */
    public Html table(List<String> headings, List<List<String>> rows, int firstNumeric) {
        open("div", "class", "scroll").open("table").open("thead");
        row("th", headings, firstNumeric).close().open("tbody");
        rows.forEach(cells -> row("td", cells, firstNumeric));
        return close().close().close();
    }

    private Html row(String tag, List<String> cells, int firstNumeric) {
        open("tr");
        for (int column = 0; column < cells.size(); column++) {
            if (column < firstNumeric) {
                add(tag, cells.get(column));
            } else {
                add(tag, cells.get(column), "class", "number");
            }
        }
        return close().text("\n");
    }

    /** Closes what is still open, and gives the page. */
    public String finish() {
        while (!unclosed.isEmpty()) {
            close();
        }
        return out.append('\n').toString();
    }

    private Html tag(String tag, Object[] attributes, String end) {
        out.append('<').append(tag);
        for (int name = 0; name < attributes.length; name += 2) {
            out.append(' ').append(attributes[name]).append("=\"");
            out.append(escape(attributes[name + 1].toString())).append('"');
        }
        out.append(end);
        return this;
    }
}
