import org.jspecify.annotations.NullMarked;

/** Generated days, simulation and comparisons. */
@NullMarked
@SuppressWarnings("module") // The friends of the qualified exports are compiled later.
module rebus.studies {
    requires transitive rebus.api;
    requires transitive rebus.core;
    requires rebus.io;
    requires com.fasterxml.jackson.databind;
    requires com.google.common;
    requires de.siegmar.fastcsv;
    requires org.yaml.snakeyaml;

    exports rebus.studies.generator;
    exports rebus.studies to
            rebus.cli;
    exports rebus.studies.calibration to
            rebus.cli;
    exports rebus.studies.design to
            rebus.cli;
    exports rebus.studies.findings to
            rebus.cli;
    exports rebus.studies.paper to
            rebus.cli;
    exports rebus.studies.report to
            rebus.cli;
    exports rebus.studies.running to
            rebus.cli;
    exports rebus.studies.simulation;
}
