import org.jspecify.annotations.NullMarked;

/** Finds and configures plugins, plans, explains, and runs a live day. */
@NullMarked
@SuppressWarnings("module") // rebus.server is compiled later.
module rebus.core {
    requires transitive rebus.api;
    requires com.google.common;
    requires java.sql;
    requires org.apache.commons.configuration2;
    requires org.yaml.snakeyaml;

    exports rebus.core;
    exports rebus.core.live;
    exports rebus.core.live.state to
            rebus.server;

    uses java.sql.Driver;
    uses rebus.api.plugin.Constraint;
    uses rebus.api.plugin.CostTerm;
    uses rebus.api.plugin.DifficultyMeasure;
    uses rebus.api.plugin.ExportFormat;
    uses rebus.api.plugin.PlanStatistic;
    uses rebus.api.plugin.Plugin;
    uses rebus.api.plugin.Presets;
    uses rebus.api.plugin.TravelSource;
    uses rebus.api.plugin.VehicleSupply;
    uses rebus.core.live.state.Opener;

    provides rebus.core.live.state.Opener with
            rebus.core.live.commands.DayOpener;
}
