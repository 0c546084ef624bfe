import org.jspecify.annotations.NullMarked;

/** Generated days, simulation and comparisons. */
@NullMarked
module rebus.studies {
    requires transitive rebus.api;
    requires rebus.core;
    requires rebus.io;

    exports rebus.studies.generator;
}
