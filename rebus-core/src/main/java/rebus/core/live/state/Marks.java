package rebus.core.live.state;

import java.util.List;
import java.util.stream.Stream;

/**
 * What has been decided of jobs and vehicles, by their ids.
 *
 * @param pinned the jobs that replanning must leave in their routes
 * @param forced the breaks that were forced in
 * @param withdrawn the vehicles that take no more work. Those that had begun stay in the day for what they have driven.
 * @param hires every name that a hire has had. None is used again, since a driver's token goes by it.
 */
public record Marks(List<String> pinned, List<String> forced, List<String> withdrawn, List<String> hires) {
    public static final Marks NONE = new Marks(List.of(), List.of(), List.of(), List.of());

    public Marks withPinned(String job, boolean is) {
        return new Marks(marked(pinned, job, is), forced, withdrawn, hires);
    }

    public Marks withForced(String pause, boolean is) {
        return new Marks(pinned, marked(forced, pause, is), withdrawn, hires);
    }

    public Marks withWithdrawn(String vehicle, boolean is) {
        return new Marks(pinned, forced, marked(withdrawn, vehicle, is), hires);
    }

    public Marks withHire(String name) {
        return new Marks(pinned, forced, withdrawn, marked(hires, name, true));
    }

    private static List<String> marked(List<String> ids, String id, boolean is) {
        if (ids.contains(id) == is) {
            return ids;
        }
        return (is ? Stream.concat(ids.stream(), Stream.of(id)) : ids.stream().filter(other -> !other.equals(id)))
                .toList();
    }
}
