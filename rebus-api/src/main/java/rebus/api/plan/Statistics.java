package rebus.api.plan;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The figures of a plan. Taxis are in none of the built-in ones. */
public final class Statistics {
    /** No figures. */
    public static final Statistics NONE = new Statistics(Map.of(), Map.of(), List.of());

    private final Map<Statistic, Double> fleet;
    private final Map<String, Map<Statistic, Double>> vehicles;
    private final List<PluginFigure> ofPlugins;

    private Statistics(
            Map<Statistic, Double> fleet, Map<String, Map<Statistic, Double>> vehicles, List<PluginFigure> ofPlugins) {
        this.ofPlugins = List.copyOf(ofPlugins);
        this.fleet = inOrder(fleet);
        Map<String, Map<Statistic, Double>> copy = new LinkedHashMap<>();
        vehicles.forEach((vehicle, figures) -> copy.put(vehicle, inOrder(figures)));
        this.vehicles = Collections.unmodifiableMap(copy);
    }

    /** From the figures of the fleet, and those of each vehicle by its id. */
    public static Statistics of(Map<Statistic, Double> fleet, Map<String, Map<Statistic, Double>> vehicles) {
        return new Statistics(fleet, vehicles, List.of());
    }

    /** The same, with these as its {@link #ofPlugins()}. */
    public Statistics with(List<PluginFigure> ofPlugins) {
        return new Statistics(fleet, vehicles, ofPlugins);
    }

    private static Map<Statistic, Double> inOrder(Map<Statistic, Double> figures) {
        Map<Statistic, Double> copy = new EnumMap<>(Statistic.class);
        copy.putAll(figures);
        return Collections.unmodifiableMap(copy);
    }

    /** The figures of the whole fleet. */
    public Map<Statistic, Double> fleet() {
        return fleet;
    }

    /** The figures of each vehicle, by its id. */
    public Map<String, Map<Statistic, Double>> vehicles() {
        return vehicles;
    }

    /** The figures that plugins add. */
    public List<PluginFigure> ofPlugins() {
        return ofPlugins;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Statistics that
                && fleet.equals(that.fleet)
                && vehicles.equals(that.vehicles)
                && ofPlugins.equals(that.ofPlugins);
    }

    @Override
    public int hashCode() {
        return fleet.hashCode();
    }

    @Override
    public String toString() {
        return fleet.toString();
    }
}
