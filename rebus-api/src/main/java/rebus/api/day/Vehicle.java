package rebus.api.day;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Whatever can carry a request: a vehicle of the fleet, or a taxi. */
public sealed interface Vehicle permits FleetVehicle, Taxi {
    /** Unique among the vehicles and taxis of a day. */
    String id();

    /** The ways in which it can be arranged. The layout may change at any stop. */
    List<Load> layouts();

    /** The kinds of space that may stand in for others. */
    List<Substitution> substitutions();

    /** Divides its travel times. */
    double speedFactor();

    /** Free keys, for plugins. */
    Attributes attributes();

    /** Whether the load fits some layout, with some choice of substitutions. */
    default boolean fits(Load load) {
        for (Load layout : layouts()) {
            if (layout.holds(load)) {
                return true;
            }
        }
        return !substitutions().isEmpty() && Seating.anyWay(this, load, free -> true);
    }

    /** The space that is left, for each layout and choice of substitutions that holds the load; empty if none does. */
    default List<Load> spaceLeft(Load load) {
        Set<Load> ways = new LinkedHashSet<>();
        Seating.anyWay(this, load, free -> {
            ways.add(free.get());
            return false;
        });
        return List.copyOf(ways);
    }
}
