package rebus.roads;

import rebus.api.plugin.Parameter;

/** The parameters that both sources have. */
public final class RoadParameters {
    public static final Parameter<Double> MAX_SNAP_METRES = Parameter.number(
                    "maxSnapMetres", 500, "A place further than this from any road cannot be served")
            .between(1, 10_000);

    public static final Parameter<Double> TIME_FACTOR = Parameter.number(
                    "timeFactor", 1, "Multiplies every travel time, to allow for traffic")
            .between(0.1, 10);

    private RoadParameters() {}
}
