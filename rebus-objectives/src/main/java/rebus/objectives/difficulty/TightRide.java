package rebus.objectives.difficulty;

import java.util.function.ToDoubleFunction;
import rebus.api.day.Request;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.DifficultyContext;
import rebus.api.plugin.DifficultyMeasure;
import rebus.api.plugin.Parameter;

/** The paper's M_trt. A ride without a limit has endless room, which leaves the constant. */
public final class TightRide extends DeclaredPlugin implements DifficultyMeasure {
    private static final Parameter<Double> INVERSE = Parameter.number("inverse", 1, "Divided by that room in minutes");
    private static final Parameter<Double> CONSTANT = Parameter.number("constant", 0, "Added to that");
    private static final Parameter<Double> WHEN_ZERO =
            Parameter.number("whenZero", 1e6, "The measure where that room is zero (max_trt)");

    /** For the service loader. */
    public TightRide() {
        super(
                "tight-ride",
                "The less its ride limit exceeds the direct drive, the sooner a request is inserted.",
                INVERSE,
                CONSTANT,
                WHEN_ZERO);
    }

    @Override
    public ToDoubleFunction<Request> bind(DifficultyContext context) {
        Tightness tightness = new Tightness(context.get(INVERSE), context.get(CONSTANT), context.get(WHEN_ZERO));
        return request -> context.longestRide(request)
                .map(longest ->
                        tightness.of(longest.minus(context.directRide(request).orElse(longest))))
                .orElse(tightness.constant());
    }
}
