package rebus.core.live.routing;

import java.util.ArrayList;
import java.util.List;
import rebus.api.day.StopKind;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Booking;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Traffic;
import rebus.core.live.state.Visit;
import rebus.core.live.state.Visits;
import rebus.core.outcome.Chances;

/**
 * A rider's stop that is still to come, and that an ordinary delay could well make a miss.
 *
 * @param isRide whether the limit in doubt is that of the ride
 * @param chance of the miss
 */
public record ShakyStop(Itinerary route, Visit visit, boolean isRide, double chance) {
    /** A dispatcher is told from this chance of a miss up. Lesser risks are only marked in the plan. */
    private static final double WORTH_TELLING = 0.2;

    /** Those of a draft without detours that the engine has just been told. There are none where delays are not planned for. */
    public static List<ShakyStop> of(Subproblem part, RouteDraft draft) {
        List<ShakyStop> found = new ArrayList<>(0);
        if (!Forecasts.delays(part.live, draft.route()).arePlannedFor()) {
            return found;
        }
        int made = Forecasts.made(draft);
        int hidden = part.router.draft.shift().hiddenEnds();
        Chances chances = new Chances(part.router, made);
        for (int index = made; index < draft.visits().size(); index++) {
            Visit visit = draft.visits().get(index);
            if (visit.id().isRider() && isNews(part.live, draft.route(), visit)) {
                double late = 1 - chances.onTime(index + hidden);
                double longRide = visit.kind() == StopKind.DROPOFF
                        ? 1 - chances.ride(index + hidden).orElse(1)
                        : 0;
                if (Math.max(late, longRide) >= WORTH_TELLING) {
                    found.add(new ShakyStop(draft.route(), visit, longRide > late, Math.max(late, longRide)));
                }
            }
        }
        return found;
    }

    /** A distant risk that the plan was made with is marked in it, but needs nobody's attention yet. */
    private static boolean isNews(RunningDay live, Itinerary route, Visit visit) {
        if (visit.begin() < live.now() || live.booking(visit.job()).status() == Booking.Status.CUT_SHORT) {
            return false;
        }
        int planned = Visits.indexOf(route.planned(), visit.id());
        return visit.begin() < live.frozenUntil()
                || !live.state.traffic().equals(Traffic.NORMAL)
                || (planned >= 0 && visit.begin() > route.planned().get(planned).begin());
    }
}
