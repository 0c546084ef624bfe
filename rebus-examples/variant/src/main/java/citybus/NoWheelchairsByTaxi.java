package citybus;

import rebus.api.day.Taxi;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.RuleContext;

/** A rule that is installed with the variant, as the built-in ones are. */
public final class NoWheelchairsByTaxi extends DeclaredPlugin implements Constraint {
    public NoWheelchairsByTaxi() {
        super("no-wheelchairs-by-taxi", "Riders in wheelchairs travel with our own drivers.");
    }

    @Override
    public void bind(RuleContext context) {
        context.admission(
                (vehicle, request) ->
                        !(vehicle instanceof Taxi) || request.needs().units("wheelchair") == 0,
                (vehicle, request) -> "may not take a wheelchair");
    }
}
