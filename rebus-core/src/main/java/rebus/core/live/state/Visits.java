package rebus.core.live.state;

import java.util.List;
import java.util.stream.Stream;
import rebus.api.day.StopKind;

/** Questions about a run of visits. */
public final class Visits {
    private Visits() {}

    /** -1 if it is not among them. */
    public static int indexOf(List<Visit> visits, StopId id) {
        for (int index = 0; index < visits.size(); index++) {
            if (visits.get(index).id().equals(id)) {
                return index;
            }
        }
        return -1;
    }

    public static boolean has(List<Visit> visits, StopId id) {
        return indexOf(visits, id) >= 0;
    }

    public static Visit last(List<Visit> visits) {
        return visits.get(visits.size() - 1);
    }

    public static List<StopId> ids(List<Visit> visits) {
        return visits.stream().map(Visit::id).toList();
    }

    /** The requests that board at them. */
    public static List<String> boarding(List<Visit> visits) {
        return visits.stream().filter(visit -> visit.isPickup()).map(Visit::job).toList();
    }

    /** Whether nobody is aboard after the first so many. */
    public static boolean isEmptyAfter(List<Visit> visits, int count) {
        int aboard = 0;
        for (Visit visit : visits.subList(0, count)) {
            aboard += visit.isPickup() ? 1 : visit.kind() == StopKind.DROPOFF ? -1 : 0;
        }
        return aboard == 0;
    }

    public static List<Visit> joined(List<Visit> first, List<Visit> then) {
        return Stream.concat(first.stream(), then.stream()).toList();
    }
}
