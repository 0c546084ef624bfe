import org.jspecify.annotations.NullMarked;

/** Finds and configures plugins, plans, explains, and runs a live day. */
@NullMarked
module rebus.core {
    requires transitive rebus.api;
    requires com.google.common;
}
