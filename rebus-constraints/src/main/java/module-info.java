import org.jspecify.annotations.NullMarked;

/** Windows, ride time and capacity. */
@NullMarked
module rebus.constraints {
    requires rebus.api;
}
