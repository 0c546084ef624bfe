package rebus.core.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import rebus.core.binding.Total;

/**
 * Numbers the keys of the plugins' totals as routes bring them up. Threads share it. The numbers depend on their timing, so
 * nothing may be ordered by them.
 *
 * <p>Amounts are whole millionths, so a sum does not depend on the order in which routes came and went.
 */
public final class Totals {
    private static final double PARTS = 1e6;
    private static final int MOST_KEYS = 1_000_000;

    /** One key of one total. */
    public static final class Key {
        public final int index;
        public final Total total;

        /** The plugin's own key. */
        public final Object name;

        private long most;
        private long outside;

        private Key(int index, Total total, Object name) {
            this.index = index;
            this.total = total;
            this.name = name;
            most = parts(total.most(name));
        }

        /** Whether the problem's routes may add this much. */
        public boolean allows(long sum) {
            return outside + sum <= most;
        }

        /** The cost when they do. */
        public double cost(long sum) {
            return total.cost(name, amount(sum));
        }

        /** Adds that cost to its term. */
        public void itemise(long sum, double[] terms) {
            total.itemise(name, amount(sum), terms);
        }

        /** The whole total when they do. */
        public double amount(long sum) {
            return (outside + sum) / PARTS;
        }

        /** Counts what routes add that are not in the problem. Only for the one thread that set the problem up. */
        public void addOutside(long parts) {
            outside += parts;
        }

        /** Widens the limit to what the problem's routes add already. Only for that thread. */
        public void tolerate(long sum) {
            most = Math.max(most, outside + sum);
        }
    }

    private final Map<Total, Map<Object, Key>> keys = new LinkedHashMap<>();
    private final AtomicInteger count = new AtomicInteger();

    Totals(List<Carrier> carriers) {
        carriers.forEach(carrier ->
                carrier.totals.forEach(total -> keys.computeIfAbsent(total, first -> new ConcurrentHashMap<>())));
    }

    /** An amount in millionths. */
    public static long parts(double amount) {
        return Math.round(amount * PARTS);
    }

    public boolean isEmpty() {
        return keys.isEmpty();
    }

    /** The totals that the problem's vehicles add to. */
    public Set<Total> all() {
        return keys.keySet();
    }

    public boolean haveCosts() {
        return keys.keySet().stream().anyMatch(Total::hasCost);
    }

    /** The key of one of {@link #all}. */
    public Key key(Total total, Object name) {
        Map<Object, Key> known = Objects.requireNonNull(keys.get(total));
        Key key = known.get(name);
        return key != null ? key : known.computeIfAbsent(name, first -> newKey(total, name));
    }

    private Key newKey(Total total, Object name) {
        int index = count.getAndIncrement();
        if (index >= MOST_KEYS) {
            throw total.breach("gave more than " + MOST_KEYS + " keys for its totals, such as " + name
                    + ", but keys must have equals and recur");
        }
        return new Key(index, total, name);
    }
}
