package rebus.core.live.state;

import java.util.List;
import java.util.stream.Stream;
import rebus.api.day.FleetVehicle;

/**
 * What has been decided of jobs and vehicles, by their ids, and of the day as a whole.
 *
 * @param pinned the jobs that replanning must leave in their routes
 * @param forced the breaks that were forced in
 * @param withdrawn the vehicles that take no more work. Those that had begun stay in the day for what they have driven.
 * @param hires every name that a hire has had. None is used again, since a driver's token goes by it.
 * @param spares each vehicle that has ever been withdrawn as it then was, so that it can be brought back
 * @param isClosed whether the day is a fixed record
 */
public record Marks(
        List<String> pinned,
        List<String> forced,
        List<String> withdrawn,
        List<String> hires,
        List<FleetVehicle> spares,
        Handout handout,
        boolean isClosed) {
    public static final Marks NONE =
            new Marks(List.of(), List.of(), List.of(), List.of(), List.of(), Handout.NONE, false);

    public Marks withJobs(List<String> otherPinned, List<String> otherForced) {
        return new Marks(otherPinned, otherForced, withdrawn, hires, spares, handout, isClosed);
    }

    public Marks withVehicles(List<String> otherWithdrawn, List<String> otherHires, List<FleetVehicle> otherSpares) {
        return new Marks(pinned, forced, otherWithdrawn, otherHires, otherSpares, handout, isClosed);
    }

    public Marks withPinned(String job, boolean is) {
        return withJobs(marked(pinned, job, is), forced);
    }

    public Marks withForced(String pause, boolean is) {
        return withJobs(pinned, marked(forced, pause, is));
    }

    public Marks withWithdrawn(String vehicle, boolean is) {
        return withVehicles(marked(withdrawn, vehicle, is), hires, spares);
    }

    public Marks withHire(String name) {
        return withVehicles(withdrawn, marked(hires, name, true), spares);
    }

    public Marks withSpare(FleetVehicle vehicle) {
        Stream<FleetVehicle> others =
                spares.stream().filter(spare -> !spare.id().equals(vehicle.id()));
        return withVehicles(
                withdrawn, hires, Stream.concat(others, Stream.of(vehicle)).toList());
    }

    public Marks with(Handout other) {
        return new Marks(pinned, forced, withdrawn, hires, spares, other, isClosed);
    }

    public Marks withClosed(boolean is) {
        return new Marks(pinned, forced, withdrawn, hires, spares, handout, is);
    }

    private static List<String> marked(List<String> ids, String id, boolean is) {
        if (ids.contains(id) == is) {
            return ids;
        }
        return (is ? Stream.concat(ids.stream(), Stream.of(id)) : ids.stream().filter(other -> !other.equals(id)))
                .toList();
    }
}
