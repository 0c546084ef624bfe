package rebus.api.day;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;

/** Lets one unit of a kind of space take units of another instead. Substitutions do not chain. */
public final class Substitution {
    private final String need;
    private final String use;
    private final int units;

    private Substitution(String need, String use, int units) {
        this.need = need;
        this.use = use;
        this.units = units;
    }

    /** Refuses fewer units than one as bad input. */
    public static Substitution of(String need, String use, int units) {
        if (units < 1) {
            throw new BadInputException("units", units + " is too few; a substitution takes at least 1 unit");
        }
        return new Substitution(need, use, units);
    }

    /** The kind that is needed. */
    public String need() {
        return need;
    }

    /** The kind that may stand in for it. */
    public String use() {
        return use;
    }

    /** How many of those one needed unit takes. */
    public int units() {
        return units;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Substitution that
                && need.equals(that.need)
                && use.equals(that.use)
                && units == that.units;
    }

    @Override
    public int hashCode() {
        return Objects.hash(need, use, units);
    }

    @Override
    public String toString() {
        return need + " as " + units + " " + use;
    }
}
