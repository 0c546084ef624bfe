package rebus.constraints;

import rebus.api.day.Promise;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.RuleContext;

/** Holds each request to its windows and its promise. */
public final class Windows extends DeclaredPlugin implements Constraint {

    /** For the service loader. */
    public Windows() {
        super(
                "windows",
                "Boarding and alighting start within the request's windows, and within what the rider was promised.");
    }

    @Override
    public void bind(RuleContext context) {
        context.timeLimits((request, limits) -> {
            request.pickup().ifPresent(limits::pickupWithin);
            request.dropoff().ifPresent(limits::dropoffWithin);
            request.promise().map(Promise::window).ifPresent(limits::pickupWithin);
        });
    }
}
