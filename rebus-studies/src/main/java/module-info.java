import org.jspecify.annotations.NullMarked;

/** Generated days, simulation and comparisons. */
@NullMarked
module rebus.studies {
    requires rebus.core;
    requires rebus.io;
}
