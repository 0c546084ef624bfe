package rebus.core.live.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import rebus.api.day.StopKind;
import rebus.core.live.snapshot.Progress;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.StopId;
import rebus.core.live.state.Visit;
import rebus.core.live.state.Visits;

/** Which of the unreported visits before a reported one can have been made by then, driving up to twice as fast as planned. */
record ImpliedStops(RunningDay live, Itinerary route, List<Visit> done, List<Visit> before, Visit reached, long time) {
    /** @param passedOver the riders of whom an earlier report has shown that they were not fetched */
    List<Visit> possible(Set<String> passedOver) {
        List<Visit> implied = new ArrayList<>();
        long[] left = drivesLeft();
        Visit last = done.isEmpty() ? null : Visits.last(done);
        long clock = last == null ? 0 : last.arrive();
        for (int index = 0; index < before.size(); index++) {
            Visit visit = before.get(index);
            long setsOut = Math.max(clock, visit.since());
            long there = Math.max(likelyFrom(visit), setsOut + (last == null ? 0 : drive(last, visit) / 2));
            boolean hasTime = visit.isOrdinary() ? there + left[index] / 2 <= time : visit.begin() <= time;
            if (isCertain(visit) || (hasTime && hasItsRider(visit, implied, passedOver))) {
                implied.add(visit);
                clock = Math.min(time, there);
                last = visit;
            }
        }
        // Nothing shows that a rider boarded who cannot have been delivered.
        implied.removeIf(visit -> visit.isPickup()
                && Visits.has(before, StopId.dropoff(visit.job()))
                && !Visits.has(implied, StopId.dropoff(visit.job())));
        return implied;
    }

    /** The shortest drive from each to the reported one: straight, or along the route. */
    private long[] drivesLeft() {
        long[] left = new long[before.size()];
        for (int index = left.length - 1; index >= 0; index--) {
            left[index] = drive(before.get(index), reached);
            if (index + 1 < left.length) {
                left[index] = Math.min(left[index], drive(before.get(index), before.get(index + 1)) + left[index + 1]);
            }
        }
        return left;
    }

    /** However wide its window, a pickup is not taken to have come an hour before the plan has it. */
    private long likelyFrom(Visit visit) {
        return Math.max(Progress.due(live, visit), visit.isPickup() ? visit.begin() - 2 * Progress.LIKELY_EARLY : 0);
    }

    private boolean isCertain(Visit visit) {
        return visit.kind() == StopKind.START || visit.id().equals(StopId.pickup(reached.job()));
    }

    private boolean hasItsRider(Visit visit, List<Visit> implied, Set<String> passedOver) {
        StopId pickup = StopId.pickup(visit.job());
        return visit.kind() == StopKind.DROPOFF
                ? Visits.has(done, pickup) || Visits.has(implied, pickup)
                : !passedOver.contains(visit.job());
    }

    /** Whether the reported visit is a drop-off whose own pickup cannot have been made in time. */
    boolean comesBeforeItsPickup() {
        int index = Visits.indexOf(before, StopId.pickup(reached.job()));
        if (index < 0) {
            return false;
        }
        Visit pickup = before.get(index);
        long boards = Math.max(pickup.since(), Math.min(pickup.begin(), Progress.due(live, pickup)));
        return boards + drivesLeft()[index] / 2 > time;
    }

    /** Whether it is a rider's stop that came in less than a fifth of the drive from the one reported before it. */
    boolean comesTooSoon() {
        if (done.isEmpty() || !reached.id().isRider()) {
            return false;
        }
        long planned = before.stream().mapToLong(Visit::drive).sum() + reached.drive();
        return Visits.last(done).arrive() + Math.min(planned, drive(Visits.last(done), reached)) / 5 > time + 30_000;
    }

    private long drive(Visit from, Visit to) {
        return live.driveArriving(route, from.place(), to.place(), time);
    }
}
