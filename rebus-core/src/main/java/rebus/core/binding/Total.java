package rebus.core.binding;

import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import rebus.api.PluginException;
import rebus.api.plugin.Amounts;
import rebus.api.plugin.TimedRoute;

/** One shape that sums over routes. Each of its keys has a limit or a cost. */
public final class Total {
    private static final double LARGEST_AMOUNT = 1e9;

    /** Takes the amounts of one route, which have been checked. */
    public interface Sink {
        void add(Total total, Object key, double amount);
    }

    /** What a cost is asked about. */
    record Sum(Object key, double amount) {
        @Override
        public String toString() {
            return "a total of " + amount + " for " + key;
        }
    }

    /** Asks for the amounts of one route. */
    final class Question implements Amounts<Object> {
        final TimedRoute route;
        private final Sink sink;

        /** By this a probe can tell whether the answers are the same each time. */
        private double digest;

        Question(TimedRoute route, Sink sink) {
            this.route = route;
            this.sink = sink;
        }

        @Override
        public void add(Object key, double amount) {
            Objects.requireNonNull(key, "the key of a total");
            if (!(amount >= 0 && amount <= LARGEST_AMOUNT)) {
                throw plugin.breach("gave " + amount + " as its amount for " + key + " in " + route
                        + ", but it must be from 0 to 1e9");
            }
            digest += amount;
            sink.add(Total.this, key, amount);
        }

        @Override
        public String toString() {
            return route.toString();
        }
    }

    private final Object id;
    private final Caller plugin;
    private final ToDoubleFunction<Question> amounts;
    private final ToDoubleFunction<Object> most;
    private final Function<Object, String> words;
    private final @Nullable Charge<Sum> cost;

    private Total(
            Object id,
            Caller plugin,
            Probe probe,
            BiConsumer<TimedRoute, Amounts<Object>> source,
            ToDoubleFunction<Object> most,
            Function<Object, String> words,
            @Nullable Charge<Sum> cost) {
        this.id = id;
        this.plugin = plugin;
        this.most = most;
        this.words = words;
        this.cost = cost;
        amounts = probe.around(plugin, "total", (Question question) -> {
            source.accept(question.route, question);
            return question.digest;
        });
    }

    @SuppressWarnings("unchecked") // The only keys that its functions meet are those that its own amounts gave.
    static <K> Total limited(
            Object id,
            Caller plugin,
            Probe probe,
            BiConsumer<TimedRoute, Amounts<K>> source,
            ToDoubleFunction<K> most,
            Function<K, String> words) {
        return new Total(
                id,
                plugin,
                probe,
                (route, taker) -> source.accept(route, (Amounts<K>) taker),
                probe.around(plugin, "total's limit", (Object key) -> most.applyAsDouble((K) key)),
                key -> words.apply((K) key),
                null);
    }

    @SuppressWarnings("unchecked") // A taker of any key takes a K.
    static <K> Total charged(
            Object id, Caller plugin, Probe probe, BiConsumer<TimedRoute, Amounts<K>> source, Charge<Sum> cost) {
        return new Total(
                id,
                plugin,
                probe,
                (route, taker) -> source.accept(route, (Amounts<K>) taker),
                key -> Double.POSITIVE_INFINITY,
                String::valueOf,
                cost);
    }

    /** Equal for the same shape in each binding with the same settings. */
    public Object id() {
        return id;
    }

    /** The name of its plugin. */
    public String name() {
        return plugin.name();
    }

    public boolean hasCost() {
        return cost != null;
    }

    /** Hands over what a route adds. */
    public void ask(TimedRoute route, Sink sink) {
        try {
            double unusedDigest = amounts.applyAsDouble(new Question(route, sink));
        } catch (Throwable thrown) {
            throw plugin.failure(thrown);
        }
    }

    /** The limit of a key, which may be infinite. */
    public double most(Object key) {
        double limit = plugin.get("limit", () -> most.applyAsDouble(key));
        if (!(limit >= 0)) {
            throw plugin.breach("gave " + limit + " as the limit of " + key + ", but it must not be negative");
        }
        return limit;
    }

    public PluginException breach(String deed) {
        return plugin.breach(deed);
    }

    /** What is limited, for a message. */
    public String words(Object key) {
        return plugin.get("words", () -> words.apply(key));
    }

    /** The weighted cost of a key's total. A key to which nothing is added costs nothing. */
    public double cost(Object key, double amount) {
        return cost == null || amount <= 0 ? 0 : cost.of(new Sum(key, amount));
    }

    /** Adds that cost to its term. */
    public void itemise(Object key, double amount, double[] terms) {
        if (cost != null && amount > 0) {
            Charge.itemise(List.of(cost), new Sum(key, amount), terms);
        }
    }
}
