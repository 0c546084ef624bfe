package rebus.examples;

import rebus.api.plugin.Constraint;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.RuleContext;

/** A link. Requests say whether the rider needs the {@code sameVehicle} as on the leg before. */
public final class SameVehicleHome extends DeclaredPlugin implements Constraint {
    public SameVehicleHome() {
        super("same-vehicle-home", "Some riders go home in the vehicle that took them out.");
    }

    @Override
    public void bind(RuleContext context) {
        context.links((request, links) -> {
            if (request.attributes().flag("sameVehicle")) {
                request.follows().ifPresent(before -> links.sameVehicleAs(before.request()));
            }
        });
    }
}
