package rebus.core;

import rebus.api.plugin.Constraint;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DifficultyMeasure;
import rebus.api.plugin.ExportFormat;
import rebus.api.plugin.PlanStatistic;
import rebus.api.plugin.Plugin;
import rebus.api.plugin.TravelSource;
import rebus.api.plugin.VehicleSupply;

/** The kinds of plugin. More may be added. */
public enum PluginKind {
    /** A {@link CostTerm}. */
    COST_TERM(CostTerm.class, "objectives", "cost term"),
    /** A {@link Constraint}. */
    CONSTRAINT(Constraint.class, "constraints", "constraint"),
    /** A {@link DifficultyMeasure}. */
    DIFFICULTY_MEASURE(DifficultyMeasure.class, "difficulty", "measure of difficulty"),
    /** A {@link VehicleSupply}. */
    VEHICLE_SUPPLY(VehicleSupply.class, "supply", "supply of vehicles"),
    /** A {@link TravelSource}. */
    TRAVEL_SOURCE(TravelSource.class, "travel", "source of travel times"),
    /** A {@link PlanStatistic}. */
    STATISTIC(PlanStatistic.class, "statistics", "statistic"),
    /** An {@link ExportFormat}. */
    EXPORT_FORMAT(ExportFormat.class, "exports", "export format");

    private final Class<? extends Plugin> contract;
    private final String section;
    private final String label;

    PluginKind(Class<? extends Plugin> contract, String section, String label) {
        this.contract = contract;
        this.section = section;
        this.label = label;
    }

    /** The interface that plugins of this kind implement. */
    public Class<? extends Plugin> contract() {
        return contract;
    }

    /** The first part of their settings' keys, such as {@code objectives}. */
    public String section() {
        return section;
    }

    /** The kind in words, such as "cost term". */
    public String label() {
        return label;
    }

    /** Whether plans record its settings. If not, only the operator gives them, as they may name a file or a host. */
    public boolean isRecorded() {
        return this != TRAVEL_SOURCE && this != EXPORT_FORMAT;
    }
}
