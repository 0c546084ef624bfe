package rebus.core.settings;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import rebus.api.day.ClockTime;
import rebus.api.day.Request;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.ParameterValues;
import rebus.api.text.ParameterText;

/** The keys under {@code handling}: how long boarding and alighting are planned to take. The engine asks this, never a request. */
public final class Handling {
    public static final String SECTION = "handling";

    private static final Parameter<Double> BOARDING = Parameter.number(
                    "boardingFactor", 1, "Multiplies the boarding time of every request")
            .between(0.1, 10);
    private static final Parameter<Double> ALIGHTING = Parameter.number(
                    "alightingFactor", 1, "Multiplies the alighting time of every request")
            .between(0.1, 10);

    static final List<Parameter<?>> PARAMETERS = List.of(BOARDING, ALIGHTING);

    private final double boardingFactor;
    private final double alightingFactor;

    Handling(ParameterValues values) {
        boardingFactor = values.get(BOARDING);
        alightingFactor = values.get(ALIGHTING);
    }

    public Duration boarding(Request request) {
        return scaled(request.boarding(), boardingFactor);
    }

    public Duration alighting(Request request) {
        return scaled(request.alighting(), alightingFactor);
    }

    /** In whole seconds, and never longer than a request may state. */
    private static Duration scaled(Duration stated, double factor) {
        if (factor == 1) {
            return stated;
        }
        long seconds = Math.round(stated.toMillis() * factor / 1000);
        return Duration.ofMillis(Math.min(ClockTime.LAST.millis(), 1000 * seconds));
    }

    /** A factor of 1 is left out, so that an older version can still read the plan. */
    Map<String, String> recorded() {
        Map<String, String> texts = new TreeMap<>();
        Map.of(BOARDING, boardingFactor, ALIGHTING, alightingFactor).forEach((parameter, factor) -> {
            if (factor != 1) {
                texts.put(Keys.join(SECTION, parameter.name()), ParameterText.format(factor));
            }
        });
        return texts;
    }
}
