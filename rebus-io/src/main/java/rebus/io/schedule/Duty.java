package rebus.io.schedule;

import java.util.List;
import rebus.api.day.StopKind;
import rebus.api.day.Window;

/**
 * All that one vehicle, or one taxi hire, does in the day.
 *
 * @param vehicle its name in the plan
 * @param isHire whether it is a taxi
 * @param shifts when it is available; none for a hire
 * @param routes the stops of each shift that is driven, none of them empty
 */
public record Duty(String vehicle, boolean isHire, List<Window> shifts, List<List<Visit>> routes) {
    /** The stops of all its routes. */
    public List<Visit> visits() {
        return routes.stream().flatMap(List::stream).toList();
    }

    /** The requests that it carries. */
    public long trips() {
        return visits().stream()
                .filter(visit -> visit.kind() == StopKind.PICKUP)
                .count();
    }
}
