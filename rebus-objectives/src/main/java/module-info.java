import org.jspecify.annotations.NullMarked;

/** Cost terms, and the paper's measures of a job's difficulty. */
@NullMarked
module rebus.objectives {
    requires rebus.api;

    provides rebus.api.plugin.CostTerm with
            rebus.objectives.Balance,
            rebus.objectives.CapacitySlack,
            rebus.objectives.DelayRisk,
            rebus.objectives.Deviation,
            rebus.objectives.Driving,
            rebus.objectives.OperatingCost,
            rebus.objectives.PromiseDrift,
            rebus.objectives.RideTime,
            rebus.objectives.Vehicles,
            rebus.objectives.Waiting;
    provides rebus.api.plugin.DifficultyMeasure with
            rebus.objectives.difficulty.NarrowWindow,
            rebus.objectives.difficulty.SpaceNeeded,
            rebus.objectives.difficulty.TightRide;
    provides rebus.api.plugin.Presets with
            rebus.objectives.ObjectivePresets;
}
