package rebus.examples;

import java.time.Duration;
import rebus.api.day.Request;
import rebus.api.day.Vehicle;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.RuleContext;

/** Extra service. Vehicles may give the {@code liftTime} that their lift takes for each wheelchair, in or out. */
public final class SlowLift extends DeclaredPlugin implements Constraint {
    public SlowLift() {
        super("slow-lift", "A lift makes boarding and alighting slower.");
    }

    @Override
    public void bind(RuleContext context) {
        context.extraBoarding(SlowLift::liftTime, SlowLift::forWheelchairs);
        context.extraAlighting(SlowLift::liftTime, SlowLift::forWheelchairs);
    }

    private static Duration liftTime(Vehicle vehicle) {
        return vehicle.attributes().duration("liftTime").orElse(Duration.ZERO);
    }

    private static Duration forWheelchairs(Duration liftTime, Request request) {
        return liftTime.multipliedBy(request.needs().units("wheelchair"));
    }
}
