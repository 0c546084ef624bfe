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
import rebus.api.BadInputException;

/** Goes through the ways to place a load in a vehicle. */
final class Seating {
    /** Seating is a packing problem. This much work is a quarter of a million steps, far more than a real vehicle needs. */
    private static final int MOST_WORK = 5_000_000;

    private static final int WORK_OF_A_STEP = 16;

    private final Vehicle vehicle;
    private final List<Substitution> substitutions;
    private final Load load;
    private final Predicate<Supplier<Load>> wanted;
    private final Set<List<Integer>> seen = new HashSet<>();
    private List<String> kinds = List.of();
    private int[] free = {};
    private int work;

    private Seating(Vehicle vehicle, Load load, Predicate<Supplier<Load>> wanted) {
        this.vehicle = vehicle;
        this.substitutions = vehicle.substitutions();
        this.load = load;
        this.wanted = wanted;
    }

    /** Offers the space that each way leaves, until one is wanted. */
    static boolean anyWay(Vehicle vehicle, Load load, Predicate<Supplier<Load>> wanted) {
        Seating seating = new Seating(vehicle, load, wanted);
        for (Load layout : vehicle.layouts()) {
            if (seating.placeIn(layout)) {
                return true;
            }
        }
        return false;
    }

    private boolean placeIn(Load layout) {
        kinds = layout.kinds();
        free = new int[kinds.size()];
        Arrays.setAll(free, kind -> layout.units(kinds.get(kind)));
        seen.clear();
        return placeFrom(0);
    }

    private boolean placeFrom(int need) {
        if (need == load.kinds().size()) {
            return wanted.test(this::spaceLeft);
        }
        return place(need, load.units(load.kinds().get(need)), 0);
    }

    /** Places the units of one need: some by this substitution or a later one, the rest in their own kind. */
    private boolean place(int need, int units, int firstOption) {
        String kind = load.kinds().get(need);
        int option = firstOption;
        while (option < substitutions.size()
                && !substitutions.get(option).need().equals(kind)) {
            option++;
        }
        if (option == substitutions.size()) {
            return taking(kind, units, () -> placeFrom(need + 1));
        }
        if (substitutions.size() > 1 && !isNew(need, units, option)) {
            return false;
        }
        Substitution substitution = substitutions.get(option);
        int next = option + 1;
        int most = Math.min(units, freeOf(substitution.use()) / substitution.units());
        for (int moved = Math.max(0, units - mostPlaces(kind, next)); moved <= most; moved++) {
            countStep();
            int rest = units - moved;
            if (taking(substitution.use(), moved * substitution.units(), () -> place(need, rest, next))) {
                return true;
            }
        }
        return false;
    }

    /** No more units of a kind than this find a place, in their own kind and by the substitutions from one on. */
    private int mostPlaces(String kind, int firstOption) {
        int places = freeOf(kind);
        for (Substitution later : substitutions.subList(firstOption, substitutions.size())) {
            places += later.need().equals(kind) ? freeOf(later.use()) / later.units() : 0;
        }
        return places;
    }

    private void countStep() {
        work += WORK_OF_A_STEP + free.length;
        if (work > MOST_WORK) {
            throw new BadInputException(
                    "vehicle \"" + vehicle.id() + "\"",
                    "its substitutions give too many ways to place " + load
                            + "; give fewer, or list its layouts instead");
        }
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
