package rebus.api.day;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;

/** Units of space by kind, such as two seats and a wheelchair: what a party needs, a layout offers, or a vehicle holds. */
public final class Load {
    private static final int MOST_UNITS = 10_000;
    private static final int MOST_KINDS = 200;

    /** No space at all. */
    public static final Load EMPTY = new Load(new TreeMap<>());

    private final Map<String, Integer> units;
    private final List<String> kinds;
    private final int[] counts;
    private final int total;
    private final int hash;

    private Load(SortedMap<String, Integer> units) {
        units.values().removeIf(count -> count == 0);
        this.units = Collections.unmodifiableMap(units);
        this.kinds = List.copyOf(units.keySet());
        this.counts = new int[units.size()];
        int sum = 0;
        int mixed = 0;
        int index = 0;
        for (Map.Entry<String, Integer> entry : units.entrySet()) {
            counts[index++] = entry.getValue();
            sum += entry.getValue();
            mixed = (mixed * 31 + entry.getKey().hashCode()) * 8191 + entry.getValue();
        }
        this.total = sum;
        this.hash = mixed;
    }

    /** Units of one kind. */
    public static Load of(String kind, int units) {
        return of(Map.of(kind, units));
    }

    /**
     * Units by kind. Kinds are free names.
     *
     * @throws BadInputException for a number below 0 or above 10,000, or more than 200 kinds
     */
    public static Load of(Map<String, Integer> units) {
        SortedMap<String, Integer> sorted = new TreeMap<>();
        sorted.putAll(units);
        FieldChecks checks = new FieldChecks();
        checks.count("", sorted.size(), "kinds of space", MOST_KINDS);
        sorted.forEach((kind, count) -> {
            if (count < 0 || count > MOST_UNITS) {
                checks.add(kind, count + " units is out of range; give 0 to " + MOST_UNITS);
            }
        });
        checks.throwIfAny();
        return new Load(sorted);
    }

    /** The kinds of which there is at least one unit, sorted. */
    public List<String> kinds() {
        return kinds;
    }

    /** The units of a kind; 0 if there are none. */
    public int units(String kind) {
        int index = kinds.indexOf(kind);
        return index < 0 ? 0 : counts[index];
    }

    /** The units of all kinds together. */
    public int total() {
        return total;
    }

    /** The units by kind, in the order of {@link #kinds()}. */
    public Map<String, Integer> asMap() {
        return units;
    }

    /** Both loads together. */
    public Load plus(Load other) {
        return combine(other, 1);
    }

    /** What is left when the other is taken away; no kind falls below zero. */
    public Load minus(Load other) {
        return combine(other, -1);
    }

    private Load combine(Load other, int sign) {
        if (other.total == 0) {
            return this;
        }
        if (total == 0 && sign > 0) {
            return other;
        }
        if (sign < 0 && equals(other)) {
            return EMPTY;
        }
        SortedMap<String, Integer> sum = new TreeMap<>(units);
        other.units.forEach((kind, count) -> sum.put(kind, Math.max(0, units(kind) + sign * count)));
        return new Load(sum);
    }

    /** Whether it has at least as much of each kind as another. */
    boolean holds(Load other) {
        for (String kind : other.kinds()) {
            if (units(kind) < other.units(kind)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Load that
                        && hash == that.hash
                        && Arrays.equals(counts, that.counts)
                        && kinds.equals(that.kinds));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** Such as {@code 2 seat + 1 wheelchair}. */
    @Override
    public String toString() {
        return kinds.isEmpty()
                ? "nothing"
                : kinds.stream().map(kind -> units(kind) + " " + kind).collect(Collectors.joining(" + "));
    }
}
