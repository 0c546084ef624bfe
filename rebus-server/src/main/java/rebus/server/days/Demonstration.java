package rebus.server.days;

import java.util.Comparator;
import java.util.Map;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.core.Settings;
import rebus.studies.generator.DayGenerator;
import rebus.studies.simulation.Simulation;

/**
 * A generated day, on which a simulator stands in for callers and drivers.
 *
 * @param isNamed whether its riders and places have names, which those that 1.0.0 stored have not
 */
public record Demonstration(int requests, int vehicles, int seed, boolean isNamed) {
    /** Enough to give a dispatcher something to do. Breakdowns are left for the visitor to cause. */
    private static final Settings DISTURBANCES = Settings.none()
            .with(Map.of(
                    "simulation.bookedLive", "0.15",
                    "simulation.travelNoise", "0.1",
                    "simulation.cancellations", "0.02",
                    "simulation.noShows", "0.01"));

    /** The same for the same values, so it need not be stored. */
    public Simulation simulation() {
        Day day =
                DayGenerator.copenhagen().requests(requests).vehicles(vehicles).generate(seed);
        return Simulation.of(isNamed ? MadeUpNames.on(day) : day, DISTURBANCES, seed);
    }

    /** Where the clock of such a day starts: with its first shift. */
    public static ClockTime start(Day day) {
        return day.vehicles().stream()
                .map(vehicle -> vehicle.shifts().get(0).opens())
                .min(Comparator.naturalOrder())
                .orElse(ClockTime.FIRST);
    }
}
