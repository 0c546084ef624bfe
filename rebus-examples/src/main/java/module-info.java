import org.jspecify.annotations.NullMarked;

/** Plugins to read, an embedding program and a vendor's variant. */
@NullMarked
module rebus.examples {
    requires rebus.api;
}
