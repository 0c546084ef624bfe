package rebus.api.day;

import rebus.api.BadInputException;

/**
 * Lets one unit of a kind of space take units of another instead. Substitutions do not chain.
 *
 * @param need the kind that is needed
 * @param use the kind that may stand in for it
 * @param units how many of those one needed unit takes
 */
public record Substitution(String need, String use, int units) {
    /** Refuses fewer units than one as bad input. */
    public Substitution {
        if (units < 1) {
            throw new BadInputException("units", units + " is too few; a substitution takes at least 1 unit");
        }
    }
}
