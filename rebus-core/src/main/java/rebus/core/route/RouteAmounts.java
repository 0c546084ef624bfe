package rebus.core.route;

import java.util.Arrays;
import rebus.core.problem.Totals;

/** What one route adds to totals, in millionths, with each key once and in the order in which the plugins gave them. */
public final class RouteAmounts {
    static final RouteAmounts NONE = new RouteAmounts();

    private Totals.Key[] keys = new Totals.Key[0];
    private long[] parts = new long[0];
    private int size;

    RouteAmounts() {}

    public int size() {
        return size;
    }

    public Totals.Key key(int index) {
        return keys[index];
    }

    public long parts(int index) {
        return parts[index];
    }

    /** The amount for a key; 0 if it has none. */
    long of(Totals.Key key) {
        int index = indexOf(key);
        return index < 0 ? 0 : parts[index];
    }

    public boolean sameAs(RouteAmounts other) {
        return Arrays.equals(keys, 0, size, other.keys, 0, other.size)
                && Arrays.equals(parts, 0, size, other.parts, 0, other.size);
    }

    private int indexOf(Totals.Key key) {
        int index = size - 1;
        while (index >= 0 && keys[index] != key) {
            index--;
        }
        return index;
    }

    /** Only for the scratch copy of a router. */
    void clear() {
        size = 0;
    }

    /** Only for the scratch copy of a router. */
    void add(Totals.Key key, long more) {
        int index = indexOf(key);
        if (index >= 0) {
            parts[index] += more;
        } else if (more > 0) {
            if (size == keys.length) {
                keys = Arrays.copyOf(keys, 2 * size + 4);
                parts = Arrays.copyOf(parts, keys.length);
            }
            keys[size] = key;
            parts[size++] = more;
        }
    }

    RouteAmounts copy() {
        if (size == 0) {
            return NONE;
        }
        RouteAmounts copy = new RouteAmounts();
        copy.keys = Arrays.copyOf(keys, size);
        copy.parts = Arrays.copyOf(parts, size);
        copy.size = size;
        return copy;
    }
}
