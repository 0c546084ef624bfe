import org.jspecify.annotations.NullMarked;

/** Windows, ride time and capacity. */
@NullMarked
module rebus.constraints {
    requires rebus.api;

    provides rebus.api.plugin.Constraint with
            rebus.constraints.Capacity,
            rebus.constraints.MaxRideTime,
            rebus.constraints.RoundTrips,
            rebus.constraints.Windows;
}
