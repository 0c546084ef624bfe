package rebus.constraints;

import rebus.api.plugin.Constraint;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.LaterAddition;
import rebus.api.plugin.RuleContext;

/** Nobody is taken out and left there. */
public final class RoundTrips extends DeclaredPlugin implements Constraint, LaterAddition {
    /** For the service loader. */
    public RoundTrips() {
        super("round-trips", "A request that follows another is served only with it, and after the stay between them.");
    }

    @Override
    public boolean changesEarlierDays() {
        return false;
    }

    @Override
    public void bind(RuleContext context) {
        context.links((request, links) ->
                request.follows().ifPresent(before -> links.after(before.request(), before.stay())));
    }
}
