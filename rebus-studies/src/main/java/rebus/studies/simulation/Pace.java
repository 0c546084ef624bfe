package rebus.studies.simulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import rebus.api.BadInputException;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Traffic;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.ParameterValues;
import rebus.core.Settings;

/** How long drives, boardings and alightings really take, whatever the planner believes. */
final class Pace {
    static final Parameter<Double> TRAVEL_NOISE = noise("travelNoise", "a drive");
    static final Parameter<Double> HANDLING_NOISE = noise("handlingNoise", "a boarding or alighting");
    static final Parameter<String> TRAFFIC = Parameter.text(
                    "traffic", "", "The real traffic, like 07:00 1.5, 09:00 1.1, or none; by default the day's")
            .optional();
    static final Parameter<Double> BOARDING_FACTOR = factor("boarding");
    static final Parameter<Double> ALIGHTING_FACTOR = factor("alighting");

    private final ParameterValues values;
    private final Optional<Traffic> traffic;
    private final Function<String, SplittableRandom> draws;

    /** @param draws gives the same numbers for the same subject */
    Pace(Settings settings, ParameterValues values, Function<String, SplittableRandom> draws) {
        this.values = values;
        this.draws = draws;
        try {
            traffic = values.find(TRAFFIC).map(Traffic::parse);
        } catch (BadInputException wrong) {
            throw new BadInputException(List.of(settings.fault(
                    Simulation.SECTION + "." + TRAFFIC.name(),
                    wrong.faults().get(0).message())));
        }
    }

    private static Parameter<Double> noise(String name, String what) {
        return Parameter.number(name, 0, "The standard deviation of " + what + ", as a share of its mean time")
                .between(0, 1);
    }

    private static Parameter<Double> factor(String what) {
        return Parameter.number(
                        what + "Factor", 1, "The real mean " + what + " time over a request's; by default as planned")
                .between(0.1, 10)
                .optional();
    }

    /** Whether everything takes just as long as the planner believes. */
    boolean isAsPlanned() {
        return values.get(TRAVEL_NOISE) == 0
                && values.get(HANDLING_NOISE) == 0
                && traffic.isEmpty()
                && values.find(BOARDING_FACTOR).isEmpty()
                && values.find(ALIGHTING_FACTOR).isEmpty();
    }

    Traffic traffic(Traffic believed) {
        return traffic.orElse(believed);
    }

    /** What the drive to a stop is multiplied by. */
    double ofDriveTo(Route route, Stop stop) {
        return logNormal(TRAVEL_NOISE, stop.kind() + " " + stop.job().orElse(route.vehicle() + " " + route.shift()));
    }

    /**
     * When the vehicle is ready to leave a pickup or drop-off, in milliseconds. What plugins add to it varies too, but no
     * factor applies to that.
     *
     * @param believed the planner's settings
     */
    long finishes(Stop stop, Request request, Supplier<Map<String, String>> believed) {
        long begin = stop.begin().orElseThrow().millis();
        long planned = stop.depart().orElseThrow().millis() - begin;
        boolean boards = stop.kind() == StopKind.PICKUP;
        Parameter<Double> real = boards ? BOARDING_FACTOR : ALIGHTING_FACTOR;
        long stated = (boards ? request.boarding() : request.alighting()).toMillis();
        double mean = values.find(real)
                .map(factor -> {
                    double plannedFactor =
                            Double.parseDouble(believed.get().getOrDefault("handling." + real.name(), "1"));
                    long added = planned - Math.round(plannedFactor * stated);
                    // The planner rounds its own part to whole seconds.
                    return factor * stated + (added > 500 ? added : 0);
                })
                .orElse((double) planned);
        return begin
                + Math.round(mean
                        * logNormal(
                                HANDLING_NOISE,
                                "handling " + stop.kind() + " " + stop.job().orElseThrow()));
    }

    /** With a mean of 1. */
    private double logNormal(Parameter<Double> spread, String subject) {
        double noise = values.get(spread);
        if (noise == 0) {
            return 1;
        }
        SplittableRandom random = draws.apply(subject);
        double normal = StrictMath.sqrt(-2 * StrictMath.log(1 - random.nextDouble()))
                * StrictMath.cos(2 * Math.PI * random.nextDouble());
        double variance = StrictMath.log1p(noise * noise);
        return StrictMath.exp(StrictMath.sqrt(variance) * normal - variance / 2);
    }
}
