package rebus.api.plan;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A cost, or a change in cost, term by term. */
public final class Cost {
    /** No terms. */
    public static final Cost NONE = new Cost(Map.of());

    private final Map<String, Double> terms;

    private Cost(Map<String, Double> terms) {
        this.terms = Collections.unmodifiableMap(new LinkedHashMap<>(terms));
    }

    /** From weighted amounts by the names of their terms. */
    public static Cost of(Map<String, Double> terms) {
        return new Cost(terms);
    }

    /** The weighted amount of each term that is switched on, by its name. */
    public Map<String, Double> terms() {
        return terms;
    }

    /** The sum of the terms. */
    public double total() {
        double total = 0;
        for (double amount : terms.values()) {
            total += amount;
        }
        return total;
    }

    /** The change from the other cost to this one. */
    public Cost minus(Cost other) {
        Map<String, Double> change = new LinkedHashMap<>(terms);
        other.terms.forEach((term, amount) -> change.merge(term, -amount, Double::sum));
        return new Cost(change);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cost that && terms.equals(that.terms);
    }

    @Override
    public int hashCode() {
        return terms.hashCode();
    }

    @Override
    public String toString() {
        return total() + " " + terms;
    }
}
