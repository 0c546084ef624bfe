package rebus.core.live.state;

import java.util.List;
import java.util.stream.Stream;

/**
 * What the dispatcher has decided, by ids.
 *
 * @param pinned the jobs that replanning must leave in their routes
 * @param forced the breaks that were forced in
 * @param withdrawn the vehicles that take no more work. Those that had begun stay in the day for what they have driven.
 */
public record Marks(List<String> pinned, List<String> forced, List<String> withdrawn) {
    /** At the start of a day. */
    public static final Marks NONE = new Marks(List.of(), List.of(), List.of());

    /** With a job pinned or not. */
    public Marks withPinned(String job, boolean is) {
        return new Marks(marked(pinned, job, is), forced, withdrawn);
    }

    /** With a break forced or not. */
    public Marks withForced(String pause, boolean is) {
        return new Marks(pinned, marked(forced, pause, is), withdrawn);
    }

    /** With a vehicle withdrawn or not. */
    public Marks withWithdrawn(String vehicle, boolean is) {
        return new Marks(pinned, forced, marked(withdrawn, vehicle, is));
    }

    private static List<String> marked(List<String> ids, String id, boolean is) {
        if (ids.contains(id) == is) {
            return ids;
        }
        return (is ? Stream.concat(ids.stream(), Stream.of(id)) : ids.stream().filter(other -> !other.equals(id)))
                .toList();
    }
}
