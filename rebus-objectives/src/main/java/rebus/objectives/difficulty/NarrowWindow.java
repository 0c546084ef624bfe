package rebus.objectives.difficulty;

import java.time.Duration;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import rebus.api.day.Promise;
import rebus.api.day.Request;
import rebus.api.day.Window;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.DifficultyContext;
import rebus.api.plugin.DifficultyMeasure;
import rebus.api.plugin.Parameter;

/** The paper's M_win, of the narrowest window that a request has. */
public final class NarrowWindow extends DeclaredPlugin implements DifficultyMeasure {
    private static final Parameter<Double> INVERSE = Parameter.number("inverse", 1, "Divided by the width in minutes");
    private static final Parameter<Double> CONSTANT = Parameter.number("constant", 0, "Added to that");
    private static final Parameter<Double> WHEN_ZERO =
            Parameter.number("whenZero", 1e6, "The measure where the width is zero (max_win)");

    /** For the service loader. */
    public NarrowWindow() {
        super(
                "narrow-window",
                "The narrower its window, the sooner a request is inserted.",
                INVERSE,
                CONSTANT,
                WHEN_ZERO);
    }

    @Override
    public ToDoubleFunction<Request> bind(DifficultyContext context) {
        Tightness tightness = new Tightness(context.get(INVERSE), context.get(CONSTANT), context.get(WHEN_ZERO));
        return request -> tightness.of(narrowest(request));
    }

    private static Duration narrowest(Request request) {
        return Stream.of(request.pickup(), request.dropoff(), request.promise().map(Promise::window))
                .flatMap(Optional::stream)
                .map(Window::width)
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }
}
