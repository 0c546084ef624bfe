package rebus.examples;

import java.util.List;
import rebus.api.day.Request;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.RuleContext;
import rebus.api.plugin.TimedRoute;

/** A route rule. Requests say whether the rider travels {@code alone}. */
public final class TravelsAlone extends DeclaredPlugin implements Constraint {
    public TravelsAlone() {
        super("travels-alone", "Some riders never share a vehicle.");
    }

    @Override
    public void bind(RuleContext context) {
        context.routeRule(
                route -> disturbed(route).isEmpty(),
                route -> "has others aboard with " + disturbed(route).get(0).id());
    }

    private static List<Request> disturbed(TimedRoute route) {
        return route.requests().stream()
                .filter(request -> request.attributes().flag("alone") && route.isShared(request))
                .toList();
    }
}
