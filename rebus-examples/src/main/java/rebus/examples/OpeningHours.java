package rebus.examples;

import rebus.api.day.ClockTime;
import rebus.api.day.Window;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.RuleContext;

/** Time limits. Places may say when their door {@code opens}. */
public final class OpeningHours extends DeclaredPlugin implements Constraint {
    public OpeningHours() {
        super("opening-hours", "Nobody is dropped off at a locked door.");
    }

    @Override
    public void bind(RuleContext context) {
        context.timeLimits((request, limits) -> {
            ClockTime opens = request.to().attributes().time("opens").orElse(ClockTime.FIRST);
            limits.dropoffWithin(new Window(opens, ClockTime.LAST));
        });
    }
}
