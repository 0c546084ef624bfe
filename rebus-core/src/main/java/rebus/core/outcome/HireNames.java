package rebus.core.outcome;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import rebus.core.problem.Problem;

/** Names new hires after their tariff, avoiding the name of any vehicle or running hire. */
public final class HireNames {
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> counts = new HashMap<>();

    public HireNames(Problem problem) {
        problem.shifts.forEach(shift -> taken.add(shift.name));
        problem.hires.forEach(hire -> taken.add(hire.name));
    }

    public String next(String tariff) {
        String name;
        do {
            name = tariff + "-" + counts.merge(tariff, 1, Integer::sum);
        } while (!taken.add(name));
        return name;
    }
}
