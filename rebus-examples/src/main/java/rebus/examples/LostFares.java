package rebus.examples;

import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;

/** A cost of declining. A request that gives a {@code fare} is carried only if that pays. */
public final class LostFares extends DeclaredPlugin implements CostTerm {
    public LostFares() {
        super("lost-fares", "The fares of the requests that are declined.");
    }

    @Override
    public void bind(CostContext context) {
        context.declineCost(request -> request.attributes().number("fare"));
    }
}
