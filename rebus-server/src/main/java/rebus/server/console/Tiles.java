package rebus.server.console;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The operator's tile server. Only browsers ask it for anything.
 *
 * @param template such as {@code https://tiles.example.org/{z}/{x}/{y}.png}
 * @param origin as a content security policy names it
 */
public record Tiles(String template, String attribution, String origin) {
    private static final Pattern TEMPLATE =
            Pattern.compile("(https?://(?:\\{s}\\.)?[A-Za-z0-9.-]+(?::\\d{1,5})?)/\\S+");

    /** Empty if the template is not an address with places for a tile's numbers. */
    public static Optional<Tiles> of(String template, String attribution) {
        Matcher parts = TEMPLATE.matcher(template);
        return parts.matches() && template.contains("{z}") && template.contains("{x}") && template.contains("y}")
                ? Optional.of(new Tiles(template, attribution, parts.group(1).replace("{s}", "*")))
                : Optional.empty();
    }
}
