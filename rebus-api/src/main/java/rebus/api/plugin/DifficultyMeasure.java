package rebus.api.plugin;

import java.util.function.ToDoubleFunction;
import rebus.api.day.Request;

/** How hard a request is to place. Within one priority, the highest sum of measures is inserted first. Its settings are under {@code difficulty.<name>}. */
public interface DifficultyMeasure extends Plugin {
    /** The measure for one day. Its values are finite and not negative. */
    ToDoubleFunction<Request> bind(DifficultyContext context);
}
