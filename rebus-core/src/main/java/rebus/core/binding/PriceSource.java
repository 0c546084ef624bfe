package rebus.core.binding;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;

/** One term's prices on the times of a request, or of a vehicle's routes. */
public final class PriceSource<T> {
    private final int term;
    private final double weight;
    private final Caller plugin;
    private final ToDoubleFunction<PriceQuestion<T>> ask;

    PriceSource(
            int term,
            double weight,
            Caller plugin,
            String shape,
            Probe probe,
            BiConsumer<T, ? super PriceQuestion<T>> prices) {
        this.term = term;
        this.weight = weight;
        this.plugin = plugin;
        ask = probe.around(plugin, shape, (PriceQuestion<T> question) -> question.putTo(prices));
    }

    /** Asks the plugins for all their prices on one request or vehicle. */
    public static <T> List<Hinge> hinges(List<PriceSource<T>> sources, T subject) {
        List<Hinge> hinges = new ArrayList<>(4);
        for (PriceSource<T> source : sources) {
            source.plugin.run(() -> {
                double unusedDigest =
                        source.ask.applyAsDouble(new PriceQuestion<>(source.term, source.weight, subject, hinges));
            });
        }
        return hinges;
    }
}
