package rebus.core.live.routing;

import java.util.List;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.core.binding.Delays;
import rebus.core.binding.PlaceIndex;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.StopId;
import rebus.core.live.state.Visit;
import rebus.core.live.state.Visits;
import rebus.core.route.Lateness;

/** What ordinary delays may do to a running route, from its last report on. */
public final class Forecasts {
    private Forecasts() {}

    public static Delays delays(RunningDay live, Itinerary route) {
        return Delays.of(live.goals.configuration(), route.carrier());
    }

    /** How many of a draft's stops, as the engine sees them, have been made. */
    public static int made(RouteDraft draft) {
        int stops = 0;
        int made = 0;
        List<StopId> done =
                Visits.ids(draft.route().visits().subList(0, draft.route().done()));
        for (Visit visit : draft.visits()) {
            stops += visit.isDetour() ? 0 : 1;
            made = done.contains(visit.id()) ? stops : made;
        }
        return made;
    }

    /** On arriving for a stop, against its planned start. It needs no {@link Subproblem}, as each booking asks for it. */
    static Lateness onArrival(RunningDay live, Itinerary route, StopId stop, Delays delays) {
        Lateness lateness = new Lateness(delays.spreads());
        List<Visit> visits = route.visits();
        int target = Visits.indexOf(visits, stop);
        for (int index = route.done(); index <= target; index++) {
            Visit visit = visits.get(index);
            if (index > 0) {
                // Parking takes as long as it is planned to.
                PlaceIndex places = live.drives().places;
                Visit last = visits.get(index - 1);
                long setup = Math.min(
                        visit.drive(), places.setup(places.indexOf(last.place()), places.indexOf(visit.place())));
                lateness.drive((double) (visit.drive() - setup), (double) (visit.begin() - last.depart() - setup));
            }
            if (index < target) {
                lateness.waitUntil((double) Math.min(0, soonest(live, visit) - visit.begin()));
                lateness.handle(visit.id().isRider() ? (double) visit.service() : 0);
            }
        }
        return lateness;
    }

    private static long soonest(RunningDay live, Visit visit) {
        if (visit.kind() != StopKind.DROPOFF) {
            return visit.begin();
        }
        Request request = live.request(visit.job());
        return request.dropoff().map(window -> window.opens().millis()).orElse(0L);
    }
}
