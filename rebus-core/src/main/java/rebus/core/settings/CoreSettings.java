package rebus.core.settings;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import rebus.api.plugin.Parameter;

/** The settings that no plugin declares. */
public final class CoreSettings {
    /** Every plugin has it, but for sources of travel times, which {@link #TRAVEL_SOURCE} chooses among. */
    public static final Parameter<Boolean> ENABLED = Parameter.flag("enabled", true, "Whether the plugin is used");

    /** Every cost term has it. */
    public static final Parameter<Double> WEIGHT = Parameter.number("weight", 1, "Multiplies the term");

    static final String NO_SOURCE = "none";

    static final Parameter<String> TIMING = Parameter.choice(
            "timing",
            List.of("desired", "earliest", "latest", "cheapest"),
            "Which of a route's feasible timings is published");
    static final Parameter<Duration> SEARCH_TIME =
            Parameter.duration("time", Duration.ofSeconds(3), "How long a plan is improved; 0 is insertion alone");
    static final Parameter<String> TRAVEL_SOURCE =
            Parameter.text("source", NO_SOURCE, "The plugin that gives travel times to a day without a matrix");
    static final Parameter<Boolean> STRAIGHT_LINES =
            Parameter.flag("straightLines", true, "Whether a day may be timed by straight lines");

    /** The parameters by the first part of their keys. */
    public static final Map<String, List<Parameter<?>>> SECTIONS = Collections.unmodifiableMap(new TreeMap<>(Map.of(
            "",
            List.of(TIMING),
            Handling.SECTION,
            Handling.PARAMETERS,
            LiveSettings.SECTION,
            LiveSettings.PARAMETERS,
            "search",
            List.of(SEARCH_TIME),
            TrafficProfiles.SECTION,
            TrafficProfiles.PARAMETERS,
            "travel",
            List.of(TRAVEL_SOURCE, STRAIGHT_LINES))));

    private CoreSettings() {}
}
