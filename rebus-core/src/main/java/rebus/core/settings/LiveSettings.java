package rebus.core.settings;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.ParameterValues;
import rebus.api.text.ParameterText;

/** The keys under {@code live}. */
public record LiveSettings(ParameterValues values) {
    public static final String SECTION = "live";

    public static final Parameter<Duration> PROMISE_WIDTH =
            Parameter.duration("promiseWidth", Duration.ofMinutes(20), "The widest pickup window that is promised");
    public static final Parameter<Duration> FROZEN =
            Parameter.duration("frozen", Duration.ofMinutes(30), "The near future, which replanning leaves alone");
    public static final Parameter<Double> LEAST_GAIN =
            Parameter.number("leastGain", 2, "The cost that replanning must save for each rider who changes vehicle");
    public static final Parameter<Duration> REPLAN_EVERY =
            Parameter.duration("replanEvery", Duration.ofMinutes(5), "How often a live day is replanned; 0 is never");
    public static final Parameter<Duration> QUOTE_RANGE = Parameter.duration(
            "quoteRange", Duration.ofHours(1), "How far a quote looks on either side of the time asked for");
    public static final Parameter<Integer> QUOTE_STEPS = Parameter.integer(
                    "quoteSteps", 4, "How many times a quote tries on either side")
            .between(1, 30);
    public static final Parameter<Duration> RESCUE_WITHIN = Parameter.duration(
            "rescueWithin", Duration.ofHours(2), "The longest wait that is planned for a stranded rider");
    public static final Parameter<Duration> OVERDUE_AFTER = Parameter.duration(
            "overdueAfter", Duration.ofMinutes(15), "How long a report may be missing before an alert");

    public static final List<Parameter<?>> PARAMETERS = List.of(
            PROMISE_WIDTH, FROZEN, LEAST_GAIN, REPLAN_EVERY, QUOTE_RANGE, QUOTE_STEPS, RESCUE_WITHIN, OVERDUE_AFTER);

    public long millis(Parameter<Duration> parameter) {
        return values.get(parameter).toMillis();
    }

    public Map<String, String> asText() {
        Map<String, String> texts = new TreeMap<>();
        for (Parameter<?> parameter : PARAMETERS) {
            texts.put(SECTION + "." + parameter.name(), ParameterText.format(values.get(parameter)));
        }
        return texts;
    }
}
