package rebus.core.oracle;

import java.util.SplittableRandom;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;

/** An arbitrary cost for each miss of each request. A third of them are nothing. */
public final class RandomMisses extends DeclaredPlugin implements CostTerm {
    private final long seed;

    public RandomMisses(long seed) {
        super("random-misses", "Arbitrary costs of misses.");
        this.seed = seed;
    }

    @Override
    public void bind(CostContext context) {
        context.missCost((request, miss) ->
                Math.max(0, new SplittableRandom(seed * 31 + (request.id() + miss).hashCode()).nextDouble(-100, 200)));
    }
}
