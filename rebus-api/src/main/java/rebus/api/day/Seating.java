package rebus.api.day;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Goes through the ways to place a load in one layout of a vehicle. */
final class Seating {
    private final List<Substitution> substitutions;
    private final Load load;
    private final List<String> kinds;
    private final int[] free;
    private final Predicate<Supplier<Load>> wanted;
    private final Set<List<Integer>> seen = new HashSet<>();

    private Seating(Vehicle vehicle, Load layout, Load load, Predicate<Supplier<Load>> wanted) {
        this.substitutions = vehicle.substitutions();
        this.load = load;
        this.kinds = layout.kinds();
        this.free = new int[kinds.size()];
        Arrays.setAll(free, kind -> layout.units(kinds.get(kind)));
        this.wanted = wanted;
    }

    /** Offers the space that each way leaves, until one is wanted. */
    static boolean anyWay(Vehicle vehicle, Load load, Predicate<Supplier<Load>> wanted) {
        for (Load layout : vehicle.layouts()) {
            if (new Seating(vehicle, layout, load, wanted).placeFrom(0)) {
                return true;
            }
        }
        return false;
    }

    private boolean placeFrom(int need) {
        if (need == load.kinds().size()) {
            return wanted.test(this::spaceLeft);
        }
        return place(need, load.units(load.kinds().get(need)), 0);
    }

    /** Places the units of one need: some by this substitution or a later one, the rest in their own kind. */
    private boolean place(int need, int units, int option) {
        String kind = load.kinds().get(need);
        if (option == substitutions.size()) {
            return taking(kind, units, () -> placeFrom(need + 1));
        }
        Substitution substitution = substitutions.get(option);
        if (!substitution.need().equals(kind)) {
            return place(need, units, option + 1);
        }
        if (substitutions.size() > 1 && !isNew(need, units, option)) {
            return false;
        }
        int most = Math.min(units, freeOf(substitution.use()) / substitution.units());
        for (int moved = 0; moved <= most; moved++) {
            int rest = units - moved;
            if (taking(substitution.use(), moved * substitution.units(), () -> place(need, rest, option + 1))) {
                return true;
            }
        }
        return false;
    }

    /** Many choices lead to one state; going on from each would take exponential time. */
    private boolean isNew(int need, int units, int option) {
        List<Integer> state = new ArrayList<>(List.of(need, units, option));
        for (int left : free) {
            state.add(left);
        }
        return seen.add(state);
    }

    private boolean taking(String kind, int units, BooleanSupplier rest) {
        if (units == 0) {
            return rest.getAsBoolean();
        }
        if (freeOf(kind) < units) {
            return false;
        }
        int index = kinds.indexOf(kind);
        free[index] -= units;
        boolean found = rest.getAsBoolean();
        free[index] += units;
        return found;
    }

    private int freeOf(String kind) {
        int index = kinds.indexOf(kind);
        return index < 0 ? 0 : free[index];
    }

    private Load spaceLeft() {
        Map<String, Integer> left = new HashMap<>();
        for (int kind = 0; kind < free.length; kind++) {
            left.put(kinds.get(kind), free[kind]);
        }
        return Load.of(left);
    }
}
