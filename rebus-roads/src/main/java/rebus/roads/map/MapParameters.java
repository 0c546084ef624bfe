package rebus.roads.map;

import rebus.api.plugin.Parameter;

/** The parameters that decide which of a map's roads are open. */
public final class MapParameters {
    public static final Parameter<Double> HEIGHT = Parameter.number(
                    "vehicleHeightMetres", 2.8, "The tallest vehicle's height; lower bridges are avoided")
            .between(0, 10);
    public static final Parameter<Double> WIDTH = Parameter.number(
                    "vehicleWidthMetres", 2, "The widest vehicle's width, without mirrors")
            .between(0, 10);
    public static final Parameter<Double> LENGTH = Parameter.number(
                    "vehicleLengthMetres", 6, "The longest vehicle's length")
            .between(0, 30);
    public static final Parameter<Double> WEIGHT = Parameter.number(
                    "vehicleWeightTonnes", 3.5, "The heaviest vehicle's weight, when loaded")
            .between(0, 60);
    public static final Parameter<String> WORKING_HOURS = Parameter.text(
            "workingHours", "Mo-Fr 07:00-18:00", "A street or turn that is closed at any of these times is avoided");

    private MapParameters() {}
}
