package rebus.examples;

import rebus.api.day.Request;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.RuleContext;
import rebus.api.plugin.TimedRoute;

/** A link to one route, and a rule within it. A request may name the one that it travels {@code with}. */
public final class TravelTogether extends DeclaredPlugin implements Constraint {
    public TravelTogether() {
        super("travel-together", "Some riders go only with each other.");
    }

    @Override
    public void bind(RuleContext context) {
        context.links((request, links) -> request.attributes().text("with").ifPresent(links::sameRouteAs));
        context.routeRule(
                route -> route.requests().stream().noneMatch(request -> ridesApart(route, request)),
                route -> "carries riders apart who must be together");
    }

    private static boolean ridesApart(TimedRoute route, Request request) {
        return request.attributes().text("with").stream()
                .flatMap(id ->
                        route.requests().stream().filter(other -> other.id().equals(id)))
                .anyMatch(other -> !route.areAboardTogether(request, other));
    }
}
