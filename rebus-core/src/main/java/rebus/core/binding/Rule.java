package rebus.core.binding;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** One shape of a constraint, with the words for its refusals. */
public final class Rule<T> {
    private final Caller plugin;

    private final ToDoubleFunction<T> verdict;
    private final Function<T, String> refusal;

    Rule(Caller plugin, String shape, Probe probe, Predicate<T> allows, Function<T, String> refusal) {
        this.plugin = plugin;

        this.verdict = probe.around(plugin, shape, (T subject) -> allows.test(subject) ? 1 : 0);
        this.refusal = refusal;
    }

    /** Whether all the rules allow the subject. */
    public static <T> boolean allAllow(List<Rule<T>> rules, T subject) {
        for (int index = 0; index < rules.size(); index++) {
            if (!rules.get(index).allows(subject)) {
                return false;
            }
        }
        return true;
    }

    /** The name of its constraint. */
    public String name() {
        return plugin.name();
    }

    public boolean allows(T subject) {
        try {
            return verdict.applyAsDouble(subject) > 0;
        } catch (Throwable thrown) {
            throw plugin.failure(thrown);
        }
    }

    /** The words that follow the vehicle's name. */
    public String refusal(T subject) {
        return plugin.get("refusal", () -> refusal.apply(subject));
    }
}
