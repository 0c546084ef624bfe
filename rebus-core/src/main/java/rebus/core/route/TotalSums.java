package rebus.core.route;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rebus.core.problem.Totals;

/** The sums of some routes' amounts, by key. For one thread. */
public final class TotalSums {
    private long[] sums;

    public TotalSums() {
        sums = new long[0];
    }

    TotalSums(TotalSums other) {
        sums = other.sums.clone();
    }

    /** Counts a route in or, with -1, out. */
    public void add(RouteAmounts amounts, int times) {
        for (int index = 0; index < amounts.size(); index++) {
            int key = amounts.key(index).index;
            if (key >= sums.length) {
                sums = Arrays.copyOf(sums, 2 * key + 1);
            }
            sums[key] += times * amounts.parts(index);
        }
    }

    public long of(Totals.Key key) {
        return key.index < sums.length ? sums[key.index] : 0;
    }

    /** The sum for a key with one route's amounts in the place of another's. */
    long of(Totals.Key key, RouteAmounts out, RouteAmounts in) {
        return Math.max(0, of(key) - out.of(key)) + in.of(key);
    }

    /** The first key that a route would bring over its limit in the place of another; null if there is none. */
    Totals.@Nullable Key exceeded(RouteAmounts out, RouteAmounts in) {
        for (int index = 0; index < in.size(); index++) {
            Totals.Key key = in.key(index);
            if (!key.allows(of(key) + in.parts(index)) && !key.allows(of(key, out, in))) {
                return key;
            }
        }
        return null;
    }

    /** What that exchange would add to the cost. */
    public double costOfExchange(RouteAmounts out, RouteAmounts in) {
        double change = 0;
        for (int index = 0; index < in.size(); index++) {
            change += costOfChange(in.key(index), out, in);
        }
        for (int index = 0; index < out.size(); index++) {
            change += in.of(out.key(index)) == 0 ? costOfChange(out.key(index), out, in) : 0;
        }
        return change;
    }

    /** Adds to each term what that exchange would add to it. */
    public void itemiseExchange(RouteAmounts out, RouteAmounts in, double[] terms) {
        double[] before = new double[terms.length];
        for (Totals.Key key : keysOf(List.of(out, in))) {
            key.itemise(of(key), before);
            key.itemise(of(key, out, in), terms);
        }
        Arrays.setAll(terms, term -> terms[term] - before[term]);
    }

    private double costOfChange(Totals.Key key, RouteAmounts out, RouteAmounts in) {
        long after = key.total.hasCost() ? of(key, out, in) : of(key);
        return after == of(key) ? 0 : key.cost(after) - key.cost(of(key));
    }

    /** What it would add to the cost if a route's amounts, which are counted, grew by a share. */
    double costOfGrowth(RouteAmounts amounts, double share) {
        double change = 0;
        for (int index = 0; index < amounts.size(); index++) {
            Totals.Key key = amounts.key(index);
            change += key.total.hasCost()
                    ? key.cost(of(key) + (long) (share * amounts.parts(index))) - key.cost(of(key))
                    : 0;
        }
        return change;
    }

    /** The keys of some routes, each once, in an order that does not depend on the timing of threads. */
    public static Set<Totals.Key> keysOf(Iterable<RouteAmounts> routes) {
        Set<Totals.Key> keys = new LinkedHashSet<>();
        for (RouteAmounts amounts : routes) {
            for (int index = 0; index < amounts.size(); index++) {
                keys.add(amounts.key(index));
            }
        }
        return keys;
    }
}
