package rebus.constraints;

import java.time.Duration;
import java.util.Optional;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.RuleContext;

/** Limits the time from the end of boarding to the start of alighting. */
public final class MaxRideTime extends DeclaredPlugin implements Constraint {
    private static final Parameter<Duration> MAX_RIDE = Parameter.duration(
                    "maxRide", Duration.ZERO, "The longest ride of a request that has no limit of its own")
            .optional();
    private static final Parameter<Duration> MAX_EXCESS_RIDE = Parameter.duration(
                    "maxExcessRide", Duration.ZERO, "The most that such a ride may exceed the direct drive")
            .optional();

    /** For the service loader. */
    public MaxRideTime() {
        super(
                "max-ride-time",
                "No ride is longer than the request's maxRide, or than the direct drive plus its maxExcessRide.",
                MAX_RIDE,
                MAX_EXCESS_RIDE);
    }

    @Override
    public void bind(RuleContext context) {
        Optional<Duration> defaultRide = context.find(MAX_RIDE);
        Optional<Duration> defaultExcess = context.find(MAX_EXCESS_RIDE);
        context.timeLimits((request, limits) -> {
            boolean hasOwn =
                    request.maxRide().isPresent() || request.maxExcessRide().isPresent();
            Optional<Duration> ride = hasOwn ? request.maxRide() : defaultRide;
            Optional<Duration> excess = hasOwn ? request.maxExcessRide() : defaultExcess;
            ride.ifPresent(limits::rideAtMost);
            excess.flatMap(most -> context.directRide(request).map(most::plus)).ifPresent(limits::rideAtMost);
        });
    }
}
