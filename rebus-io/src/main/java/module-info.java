import org.jspecify.annotations.NullMarked;

/** Files in, files and reports out. */
@NullMarked
module rebus.io {
    requires rebus.api;
}
