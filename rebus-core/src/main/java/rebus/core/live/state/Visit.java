package rebus.core.live.state;

import java.util.Optional;
import rebus.api.day.ClockTime;
import rebus.api.day.StopKind;
import rebus.api.plan.Stop;

/**
 * A stop with its times.
 *
 * @param drive how long the drive to it takes. Any other time since the stop before is spent standing.
 * @param since when it was decided that the vehicle comes here next. It cannot have set out earlier.
 * @param share of a detour, how much of the way is driven: less than all if the vehicle turns round
 */
public record Visit(
        StopId id,
        String place,
        long arrive,
        long begin,
        long depart,
        long drive,
        long since,
        Role role,
        double share) {
    public enum Role {
        ORDINARY,
        /** It stays where it is whatever is learnt later: a vehicle that breaks down stops, and sets its riders down. */
        FIXED,
        /** A drive in vain, as to a no-show. It goes by the id of a break, but no plan shows it. */
        DETOUR
    }

    /** An ordinary one that takes no time. */
    public static Visit of(StopId id, String place, long time) {
        return new Visit(id, place, time, time, time, 0, 0, Role.ORDINARY, 1);
    }

    /** Of a plan's stop, which has its place and times. */
    public static Visit of(Stop stop, long drive) {
        return of(new StopId(stop.kind(), stop.job().orElse("")), stop.place().orElseThrow(), 0)
                .timed(millis(stop.arrive()), millis(stop.begin()), millis(stop.depart()))
                .withDrive(drive);
    }

    private static long millis(Optional<ClockTime> time) {
        return time.orElseThrow().millis();
    }

    public Stop.Builder toStop() {
        return Stop.builder(kind())
                .job(job().isEmpty() ? null : job())
                .place(place)
                .arrive(new ClockTime(arrive))
                .begin(new ClockTime(begin))
                .depart(new ClockTime(depart));
    }

    public StopKind kind() {
        return id.kind();
    }

    public String job() {
        return id.job();
    }

    public boolean isPickup() {
        return kind() == StopKind.PICKUP;
    }

    public boolean isOrdinary() {
        return role == Role.ORDINARY;
    }

    public boolean isDetour() {
        return role == Role.DETOUR;
    }

    public long service() {
        return depart - begin;
    }

    public Visit timed(long arrives, long begins, long departs) {
        return new Visit(id, place, inDay(arrives), inDay(begins), inDay(departs), drive, since, role, share);
    }

    private static long inDay(long time) {
        return ClockTime.nearest(time).millis();
    }

    /** With other times, and a service as long as before. */
    public Visit moved(long arrives, long begins) {
        return timed(arrives, begins, begins + service());
    }

    public Visit withDrive(long other) {
        return new Visit(id, place, arrive, begin, depart, other, since, role, share);
    }

    public Visit withSince(long other) {
        return new Visit(id, place, arrive, begin, depart, drive, other, role, share);
    }

    public Visit fixed() {
        return new Visit(id, place, arrive, begin, depart, drive, since, Role.FIXED, share);
    }

    public Visit asDetour(String name, double driven) {
        return new Visit(StopId.pause(name), place, arrive, begin, depart, drive, since, Role.DETOUR, driven);
    }
}
