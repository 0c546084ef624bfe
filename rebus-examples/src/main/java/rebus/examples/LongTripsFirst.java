package rebus.examples;

import java.time.Duration;
import java.util.function.ToDoubleFunction;
import rebus.api.day.Request;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.DifficultyContext;
import rebus.api.plugin.DifficultyMeasure;
import rebus.api.plugin.Parameter;

/** A measure of difficulty. It adds to the built-in ones. */
public final class LongTripsFirst extends DeclaredPlugin implements DifficultyMeasure {
    static final Parameter<Double> PER_HOUR = Parameter.number("perHour", 1, "For an hour of direct driving");

    public LongTripsFirst() {
        super("long-trips-first", "Long trips are inserted before short ones.", PER_HOUR);
    }

    @Override
    public ToDoubleFunction<Request> bind(DifficultyContext context) {
        double perSecond = context.get(PER_HOUR) / 3600;
        return request ->
                perSecond * context.directRide(request).orElse(Duration.ZERO).toSeconds();
    }
}
