package rebus.objectives.difficulty;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import rebus.api.day.Request;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.DifficultyContext;
import rebus.api.plugin.DifficultyMeasure;
import rebus.api.plugin.Parameter;

/** The paper's job capacity. */
public final class SpaceNeeded extends DeclaredPlugin implements DifficultyMeasure {
    private static final Parameter<Map<String, Double>> PER_KIND =
            Parameter.numbersByName("perKind", "For each unit of a kind of space");

    /** For the service loader. */
    public SpaceNeeded() {
        super(
                "space-needed",
                "The more of a scarce kind of space it needs, the sooner a request is inserted.",
                PER_KIND);
    }

    @Override
    public ToDoubleFunction<Request> bind(DifficultyContext context) {
        Map<String, Double> perKind = context.get(PER_KIND);
        return request -> {
            double sum = 0;
            for (String kind : request.needs().kinds()) {
                sum += perKind.getOrDefault(kind, 0.0) * request.needs().units(kind);
            }
            return sum;
        };
    }
}
