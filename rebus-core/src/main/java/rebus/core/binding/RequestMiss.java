package rebus.core.binding;

import java.util.Locale;
import rebus.api.day.Request;
import rebus.api.plugin.Miss;

/** What a miss cost is asked about. */
public record RequestMiss(Request request, Miss miss) {
    @Override
    public String toString() {
        return "the " + miss.name().toLowerCase(Locale.ROOT) + " of " + request.id();
    }
}
