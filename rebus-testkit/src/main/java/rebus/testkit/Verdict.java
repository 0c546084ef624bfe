package rebus.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import rebus.api.day.ClockTime;
import rebus.api.plan.Check;
import rebus.api.plan.Reason;

/** What a plugin says of the routes in a {@link Trial}. */
public final class Verdict {
    private static final double TOLERANCE = 1e-9;

    private final String plugin;
    private final Check check;
    private final Supplier<byte[]> exported;

    Verdict(String plugin, Check check, Supplier<byte[]> exported) {
        this.exported = exported;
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

    /** What the statistic measures; NaN if it has no figure. */
    public double figure() {
        return check.plan().statistics().ofPlugins().stream()
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(plugin + " is not a statistic"))
                .value()
                .orElse(Double.NaN);
    }

    /** Fails unless the statistic measures this, but for rounding. */
    public void assertFigure(double expected) {
        double tolerance = Double.isNaN(expected) ? 0 : TOLERANCE * (1 + Math.abs(expected));
        assertEquals(expected, figure(), tolerance, "The figure of " + plugin);
    }

    /** What the export format writes for a plan of these routes. */
    public byte[] exported() {
        return exported.get();
    }

    /** Fails unless the export format writes these lines, in UTF-8. */
    public void assertExported(String... lines) {
        assertEquals(List.of(lines), new String(exported(), UTF_8).lines().toList(), "The file of " + plugin);
    }

    /** Fails unless service starts at these times, such as {@code "08:15"}, at the routes' pickups, drop-offs and breaks. */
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
