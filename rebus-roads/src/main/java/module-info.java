import org.jspecify.annotations.NullMarked;

/** Travel times from OSRM or a map. */
@NullMarked
module rebus.roads {
    requires rebus.api;
}
