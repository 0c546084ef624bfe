package rebus.testkit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rebus.api.day.Load;
import rebus.api.day.Vehicle;
import rebus.api.plan.Check;
import rebus.api.plan.Plan;
import rebus.api.plugin.Plugin;
import rebus.core.Planner;
import rebus.core.Search;

/**
 * Tests that a plugin keeps the promises of {@link rebus.api.plugin}, on random days that are the same in every run.
 *
 * <pre>{@code
 * class TollTest extends PluginContract {
 *     protected Plugin plugin() {
 *         return new Toll();
 *     }
 * }
 * }</pre>
 *
 * <p>It serves cost terms, constraints, measures of difficulty, supplies, statistics and export formats. For one that reads attributes, also override {@link #attributes()}.
 */
public abstract class PluginContract {
    private static final int DAYS = 24;
    private static final int DAYS_OF_RACES = 6;
    private static final int SEARCH_STEPS = 30;
    private static final List<String> TIMINGS = List.of("cheapest", "desired", "earliest", "latest");

    /** For subclasses. */
    protected PluginContract() {}

    /** The plugin to test. */
    protected abstract Plugin plugin();

    /**
     * Sample values for each attribute that it reads. Places, vehicles and requests each get one of them, or none.
     * Requests have the ids {@code r1}, {@code r2} and so on, and there are at least six.
     */
    protected Map<String, List<?>> attributes() {
        return Map.of();
    }

    /** Values for parameters, by name, that are to stay fixed. The others have their defaults on some days and small random values on the rest. */
    protected Map<String, String> parameters() {
        return Map.of();
    }

    /** Its declaration is one that REBUS would load, and it gives something to test. */
    @Test
    public final void isWellDeclared() {
        if (samples(DAYS).stream()
                .allMatch(sample -> Interview.of(sample).questions().isEmpty())) {
            throw new AssertionError(plugin().name()
                    + " gave no shape on any day, so nothing is tested; override parameters() or attributes()");
        }
    }

    /** The same question gets the same answer: asked again, in another order, and after the plugin was bound to other days. */
    @Test
    public final void isDeterministic() {
        List<Sample> samples = samples(DAYS);
        for (Sample sample : samples) {
            List<Question> first = Interview.of(sample).questions();
            List<Object> answers = first.stream().map(Question::ask).toList();
            List<Question> second = Interview.of(sample).questions();
            if (first.size() != second.size()) {
                throw sample.failure("gave other shapes when it was bound to the same day again", null);
            }
            for (int index = second.size() - 1; index >= 0; index--) {
                second.get(index)
                        .requireSame(answers.get(index), second.get(index).ask(), "when asked again in another order");
            }
            Interview.of(samples.get((sample.seed() + 1) % DAYS));
            for (int index = 0; index < first.size(); index++) {
                first.get(index)
                        .requireSame(
                                answers.get(index),
                                first.get(index).ask(),
                                "after it was bound to another day; keep what bind reads in local variables");
            }
        }
    }

    /**
     * Costs, difficulties, times, amounts and limits are in range, and the cost of a total never falls as it grows. A statistic
     * is not infinite, and an export format does not fail.
     */
    @Test
    public final void costsAreFiniteAndNotNegative() {
        for (Sample sample : samples(DAYS)) {
            for (Question question : Interview.of(sample).questions()) {
                if (question.ask() instanceof Double cost && !(cost >= 0 && Double.isFinite(cost))) {
                    throw sample.failure(
                            "gave " + cost + " for " + question + ", but a cost is finite and not negative", null);
                }
            }
        }
    }

    /** Threads that ask at once get the answers that one would. */
    @Test
    public final void isSafeForThreads() {
        samples(DAYS_OF_RACES).forEach(sample -> new Races(sample).run());
    }

    /** A load rule that allows a load also allows any part of it. */
    @Test
    public final void lessLoadNeverFitsWorse() {
        for (Sample sample : samples(DAYS)) {
            for (BiPredicate<Vehicle, Load> rule : Interview.of(sample).loadRules()) {
                sample.vehicles()
                        .forEach(vehicle -> checkLighterLoads(
                                sample,
                                vehicle,
                                load -> sample.call(load + " in " + vehicle.id(), () -> rule.test(vehicle, load))));
            }
        }
    }

    /** With the plugin in force, the engine's fast insertion costs what brute force does, and its plan, on one thread or two, passes a check from scratch. */
    @Test
    public final void agreesWithBruteForce() {
        Search search = Search.standard().iterations(SEARCH_STEPS).paranoid(true);
        for (Sample sample : samples(DAYS)) {
            Planner planner = sample.call(
                    "its settings",
                    () -> Companions.plannerOf(sample.subject(), TIMINGS.get(sample.seed() % TIMINGS.size())));
            Plan plan = sample.call(
                    "a plan", () -> planner.plan(sample.day(), search.threads(sample.seed() % 3 == 0 ? 2 : 1)));
            Check check = sample.call("a check", () -> planner.check(sample.day(), plan));
            double total = plan.cost().total();
            if (!check.broken().isEmpty() || Math.abs(check.plan().cost().total() - total) > 1e-9 * (1 + total)) {
                throw sample.failure(
                        "made a plan costing " + plan.cost() + ", but a check finds "
                                + check.plan().cost() + " and the broken rules " + check.broken(),
                        null);
            }
        }
    }

    private static void checkLighterLoads(Sample sample, Vehicle vehicle, Predicate<Load> rule) {
        Set<Load> fitting =
                Interview.loads().stream().filter(rule).collect(Collectors.toCollection(LinkedHashSet::new));
        for (Load load : fitting) {
            for (String kind : load.kinds()) {
                Load lighter = load.minus(Load.of(kind, 1));
                if (!fitting.contains(lighter)) {
                    throw sample.failure(
                            "lets " + vehicle.id() + " hold " + load + " but not " + lighter
                                    + ", though less load must never fit worse",
                            null);
                }
            }
        }
    }

    /** All share one instance of the plugin, as the days of a running program do. */
    private List<Sample> samples(int days) {
        Subject subject = new Subject(plugin(), parameters());
        return IntStream.range(0, days)
                .mapToObj(seed -> Sample.of(seed, subject, attributes()))
                .toList();
    }
}
