package rebus.core.live.routing;

import rebus.core.live.snapshot.Progress;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.StopId;
import rebus.core.live.state.Visits;

/** A shift does not begin before its vehicle is back from the one before, and may begin sooner once it is. */
public final class Turnaround {
    private Turnaround() {}

    /** The later moment, with what the changes to each vehicle mean for its routes. */
    public static RunningDay passedOn(RunningDay before, RunningDay after) {
        RunningDay next = after;
        for (String vehicle : after.differingFrom(before)) {
            for (Itinerary route : Progress.inOrder(after, vehicle)) {
                if (route.isHeld(StopId.END)) {
                    // Its riders may have gone to other vehicles since its driver said that it was back.
                    next = next.with(Estimates.withFacts(next, route, route.reports(), route.delay()));
                } else if (route.settled() == 0 && route.tariff() == null) {
                    Itinerary ready = afterEarlierShift(before, next, route);
                    next = ready.equals(route) ? next : next.with(ready);
                }
            }
        }
        return next;
    }

    private static Itinerary afterEarlierShift(RunningDay before, RunningDay live, Itinerary route) {
        long ready = Progress.readyFor(live, route);
        long wasReady =
                before.route(route.vehicle(), route.shift()).isPresent() ? Progress.readyFor(before, route) : ready;
        boolean isFreed = ready < wasReady && route.starts() <= wasReady;
        if (route.starts() >= ready && !isFreed) {
            return route;
        }
        long planned = route.planned().get(0).depart();
        boolean wasPlannedLate = route.isAsPlanned()
                || Progress.inOrder(live, route.vehicle()).stream()
                        .takeWhile(earlier -> earlier.shift() != route.shift())
                        .anyMatch(earlier -> Visits.last(earlier.planned()).arrive() >= planned);
        boolean isPlanStale = isFreed && wasPlannedLate && planned > ready;
        return new Estimates(live, route, isPlanStale, Math.min(live.now(), planned))
                .from(route.reports(), route.delay());
    }

    /** For a break that reaches into later shifts. What they can no longer do is displaced, where a delay would make it late. */
    public static Refit.Result cleared(Refit.Result refitted, String vehicle) {
        Refit.Result next = refitted;
        for (Itinerary later : Progress.inOrder(refitted.live(), vehicle)) {
            RouteDraft draft = RouteDraft.of(next.live(), later);
            if (draft.fixed() == 0 && later.starts() < Progress.readyFor(next.live(), later)) {
                next = next.then(Refit.of(next.live(), draft));
            }
        }
        return next;
    }
}
