import org.jspecify.annotations.NullMarked;

/** Contract tests and tiny days for plugin authors. */
@NullMarked
module rebus.testkit {
    requires rebus.core;
}
