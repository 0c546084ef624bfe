package rebus.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import rebus.api.day.ClockTime;
import rebus.api.plan.Check;
import rebus.api.plan.Reason;

/** What a plugin says of one route in a {@link Trial}. */
public final class Verdict {
    private static final double TOLERANCE = 1e-9;

    private final String plugin;
    private final Check check;

    Verdict(String plugin, Check check) {
        this.plugin = plugin;
        this.check = check;
        if (refusals().isEmpty() && !check.broken().isEmpty()) {
            throw new AssertionError("The route is wrong whatever " + plugin + " says: " + check.broken());
        }
    }

    /** What the cost term charges, times its weight. */
    public double cost() {
        return check.plan().cost().terms().getOrDefault(plugin, 0.0);
    }

    /** The constraint's objections, as a dispatcher would read them. */
    public List<String> refusals() {
        return check.broken().stream()
                .filter(reason -> reason.rule().equals(plugin))
                .map(Reason::message)
                .toList();
    }

    /** Fails unless the term charges this, but for rounding. */
    public void assertCost(double expected) {
        assertEquals(expected, cost(), TOLERANCE * (1 + Math.abs(expected)), "The cost of " + plugin);
    }

    /** Fails unless service starts at these times, such as {@code "08:15"}, at the route's pickups, drop-offs and breaks. */
    public Verdict assertBegins(String... times) {
        assertEquals(
                Stream.of(times).map(ClockTime::parse).toList(),
                check.plan().routes().stream()
                        .flatMap(route -> route.stops().stream())
                        .filter(stop -> stop.job().isPresent())
                        .map(stop -> stop.begin().orElseThrow())
                        .toList(),
                "The times with " + plugin);
        return this;
    }

    /** Fails if the constraint objects. */
    public void assertAllowed() {
        assertEquals(List.of(), refusals(), "The refusals of " + plugin);
    }

    /** Fails unless the constraint objects, in a sentence that contains these words. */
    public void assertRefused(String words) {
        if (refusals().stream().noneMatch(refusal -> refusal.contains(words))) {
            throw new AssertionError(
                    plugin + " should refuse with \"" + words + "\", but its refusals are " + refusals());
        }
    }
}
