package rebus.api.day;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.text.Durations;

/** Gathers the faults in one object's fields, so that all are reported together. */
final class FieldChecks {
    private static final double LARGEST_AMOUNT = 1e12;
    private static final int MOST_LAYOUTS = 1000;
    private static final int MOST_SUBSTITUTIONS = 100;
    private static final int MOST_SHIFTS = 100;
    private static final int MOST_BREAKS = 200;
    private static final Duration LONGEST = Duration.ofMillis(ClockTime.LAST.millis());

    private final List<Fault> faults = new ArrayList<>();

    void add(String field, String message) {
        faults.add(Fault.at(field, message));
    }

    void require(boolean holds, String field, String message) {
        if (!holds) {
            add(field, message);
        }
    }

    void id(String id) {
        require(!id.isEmpty(), "id", "the id is empty; give any text");
    }

    void duration(String field, @Nullable Duration duration) {
        if (duration != null && (duration.isNegative() || duration.compareTo(LONGEST) > 0)) {
            add(field, duration.toSeconds() + " seconds is out of range; give 0 to " + Durations.format(LONGEST));
        }
    }

    void amount(String field, double value) {
        if (!(value >= 0 && value <= LARGEST_AMOUNT)) {
            add(field, value + " is out of range; give a number from 0 to 1e12");
        }
    }

    void positive(String field, double value) {
        if (!(value > 0 && value <= LARGEST_AMOUNT)) {
            add(field, value + " is out of range; give a number above 0");
        }
    }

    /** Tells whether a count is within its limit. */
    boolean count(String field, int count, String things, int most) {
        if (count > most) {
            add(field, count + " " + things + " are too many; give at most " + most);
        }
        return count <= most;
    }

    void space(List<Load> layouts, List<Substitution> substitutions) {
        count("layouts", layouts.size(), "layouts", MOST_LAYOUTS);
        count("substitutions", substitutions.size(), "substitutions", MOST_SUBSTITUTIONS);
        require(!layouts.isEmpty(), "layouts", "there is no layout; give at least one, such as {\"seat\": 4}");
    }

    void shifts(List<Window> shifts, List<Break> breaks) {
        require(!shifts.isEmpty(), "shifts", "there is no shift; give at least one, such as [\"07:00\", \"15:00\"]");
        boolean fewShifts = count("shifts", shifts.size(), "shifts", MOST_SHIFTS);
        boolean fewBreaks = count("breaks", breaks.size(), "breaks", MOST_BREAKS);
        if (!fewShifts || !fewBreaks) {
            return;
        }
        for (int later = 1; later < shifts.size(); later++) {
            Window shift = shifts.get(later);
            for (Window other : shifts.subList(0, later)) {
                if (shift.opens().millis() < other.closes().millis()
                        && other.opens().millis() < shift.closes().millis()) {
                    add(
                            "shifts[" + later + "]",
                            shift + " overlaps the shift " + other + "; end one before the other starts");
                    break;
                }
            }
        }
        for (int index = 0; index < breaks.size(); index++) {
            ClockTime opens = breaks.get(index).window().opens();
            if (!shifts.isEmpty() && shifts.stream().noneMatch(shift -> shift.contains(opens))) {
                add(
                        "breaks[" + index + "].window",
                        "it opens at " + opens + ", in none of the shifts " + shifts + "; move it into one");
            }
        }
    }

    void throwIfAny() {
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
    }
}
