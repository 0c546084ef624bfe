package rebus.core.binding;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** One shape of a cost term, with its weight. */
public final class Charge<T> {
    /** Far above any real cost, yet no sum of such costs overflows. */
    private static final double LARGEST = 1e200;

    private final int term;
    private final double weight;
    private final Caller plugin;
    private final String shape;
    private final ToDoubleFunction<T> function;

    Charge(int term, double weight, Caller plugin, String shape, ToDoubleFunction<T> function) {
        this.term = term;
        this.weight = weight;
        this.plugin = plugin;
        this.shape = shape;
        this.function = function;
    }

    /** The sum of the charges for one subject. */
    public static <T> double sum(List<Charge<T>> charges, T subject) {
        double sum = 0;
        for (int index = 0; index < charges.size(); index++) {
            sum += charges.get(index).of(subject);
        }
        return sum;
    }

    /** Adds each charge for one subject to its term. */
    public static <T> void itemise(List<Charge<T>> charges, T subject, double[] terms) {
        itemise(charges, subject, 1, terms);
    }

    /** The same for charges that fall due with some chance. */
    public static <T> void itemise(List<Charge<T>> charges, T subject, double chance, double[] terms) {
        for (int index = 0; index < charges.size() && chance > 0; index++) {
            terms[charges.get(index).term] += chance * charges.get(index).of(subject);
        }
    }

    /** The weighted cost. */
    public double of(T subject) {
        double cost;
        try {
            cost = function.applyAsDouble(subject);
        } catch (Throwable thrown) {
            throw plugin.failure(thrown);
        }
        if (!(cost >= 0 && cost <= LARGEST)) {
            throw plugin.breach("gave " + cost + " as its " + shape + " for " + subject
                    + ", but it must be finite and not negative");
        }
        return weight * cost;
    }
}
