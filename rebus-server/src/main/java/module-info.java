import org.jspecify.annotations.NullMarked;

/** HTTP, storage and the console. */
@NullMarked
module rebus.server {
    requires rebus.core;
    requires rebus.io;
    requires rebus.studies;
}
