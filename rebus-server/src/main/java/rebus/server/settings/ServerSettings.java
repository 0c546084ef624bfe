package rebus.server.settings;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import rebus.api.BadInputException;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.ParameterValues;
import rebus.core.Settings;
import rebus.server.console.Tiles;

/**
 * The settings under {@code server}. No call can change them.
 *
 * @param firstSearch how long a new day's plan is improved
 * @param pluginTimeout how long one call into a plugin may take
 */
public record ServerSettings(Duration firstSearch, Duration pluginTimeout, int callsPerSecond, Optional<Tiles> tiles) {
    /** The first part of the keys. */
    public static final String SECTION = "server";

    private static final Duration SHORTEST_TIMEOUT = Duration.ofMillis(100);
    private static final Parameter<Duration> FIRST_SEARCH = Parameter.duration(
            "firstSearch", Duration.ofSeconds(1), "How long a new day's plan is improved before the call is answered");
    private static final Parameter<Duration> PLUGIN_TIMEOUT = Parameter.duration(
            "pluginTimeout", Duration.ofSeconds(10), "How long one call into a plugin may take before it is given up");
    private static final Parameter<Integer> CALLS_PER_SECOND = Parameter.integer(
                    "callsPerSecond", 1000, "The calls that one token may make; ten seconds' worth may come at once")
            .between(1, 1_000_000);
    private static final Parameter<String> TILES = Parameter.text(
                    "tiles", "", "The map's tile server, like https://tiles.example.org/{z}/{x}/{y}.png")
            .optional();
    private static final Parameter<String> TILES_ATTRIBUTION =
            Parameter.text("tilesAttribution", "", "The credit that the map shows for its tiles");

    /** For {@link Settings#declaring}, so that one file of settings can serve every command. */
    public static final List<Parameter<?>> PARAMETERS =
            List.of(FIRST_SEARCH, PLUGIN_TIMEOUT, CALLS_PER_SECOND, TILES, TILES_ATTRIBUTION);

    /** Reads and checks them. */
    public static ServerSettings of(Settings settings) {
        ParameterValues values = settings.section(SECTION, PARAMETERS);
        if (values.get(PLUGIN_TIMEOUT).compareTo(SHORTEST_TIMEOUT) < 0) {
            throw new BadInputException(List.of(settings.fault(
                    SECTION + "." + PLUGIN_TIMEOUT.name(), "this would give up plugins that work; give 0.1s or more")));
        }
        return new ServerSettings(
                values.get(FIRST_SEARCH),
                values.get(PLUGIN_TIMEOUT),
                values.get(CALLS_PER_SECOND),
                tiles(settings, values));
    }

    private static Optional<Tiles> tiles(Settings settings, ParameterValues values) {
        return values.find(TILES)
                .filter(template -> !template.isEmpty())
                .map(template -> Tiles.of(template, values.get(TILES_ATTRIBUTION))
                        .orElseThrow(() -> new BadInputException(List.of(settings.fault(
                                SECTION + "." + TILES.name(),
                                "\"" + template + "\" is not a tile server's address; write it like"
                                        + " https://tiles.example.org/{z}/{x}/{y}.png")))));
    }
}
