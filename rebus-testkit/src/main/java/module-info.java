import org.jspecify.annotations.NullMarked;

/** Contract tests and tiny days for plugin authors. */
@NullMarked
module rebus.testkit {
    requires transitive rebus.api;
    requires transitive org.junit.jupiter.api;
    requires rebus.core;

    exports rebus.testkit;
}
