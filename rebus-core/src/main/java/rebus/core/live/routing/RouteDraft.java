package rebus.core.live.routing;

import java.util.ArrayList;
import java.util.List;
import rebus.api.day.StopKind;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.core.live.snapshot.Progress;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Visit;
import rebus.core.live.state.Visits;
import rebus.core.problem.Situation;

/**
 * A route that is being changed, and is not yet timed.
 *
 * @param route what it was
 * @param fixed how many of the visits keep their places and times
 * @param readyAt the vehicle sets out for the first of the others no earlier
 */
public record RouteDraft(Itinerary route, List<Visit> visits, int fixed, long readyAt) {
    /** As the clock has it. */
    public static RouteDraft of(RunningDay live, Itinerary route) {
        return of(live, route, Progress.committed(live, route));
    }

    /** With so many visits behind the vehicle, and then any break that it has had while standing by. */
    public static RouteDraft of(RunningDay live, Itinerary route, int fixed) {
        long readyAt =
                Math.max(live.now(), route.delay() == null ? 0 : route.delay().until());
        return Standby.withBreaksHad(live, new RouteDraft(route, route.visits(), fixed, readyAt));
    }

    public RouteDraft with(List<Visit> others, int otherFixed) {
        return new RouteDraft(route, List.copyOf(others), otherFixed, readyAt);
    }

    public RouteDraft from(long time) {
        return new RouteDraft(route, visits, fixed, Math.max(readyAt, time));
    }

    public List<Visit> past() {
        return visits.subList(0, fixed);
    }

    public List<Visit> open() {
        return visits.subList(fixed, visits.size());
    }

    /** The drop-offs that are still open for riders whose pickup is not. */
    public List<Visit> owedDropoffs() {
        List<String> aboard = Visits.boarding(past());
        return open().stream()
                .filter(visit -> visit.kind() == StopKind.DROPOFF && aboard.contains(visit.job()))
                .toList();
    }

    /** The route with these timed visits as its plan. A stop that follows another than before has done so since now. */
    public Itinerary decided(List<Visit> timed, long now) {
        List<Visit> old = route.visits();
        List<Visit> dated = new ArrayList<>(timed);
        for (int index = fixed; index < timed.size(); index++) {
            int was = Visits.indexOf(old, timed.get(index).id());
            boolean followsTheSame = was == 0
                    ? index == 0
                    : was > 0
                            && index > 0
                            && old.get(was - 1).id().equals(timed.get(index - 1).id());
            dated.set(
                    index,
                    timed.get(index).withSince(followsTheSame ? old.get(was).since() : now));
        }
        return route.decided(List.copyOf(dated));
    }

    /** To the engine a detour is no stop, unless it is to be priced: it only tells where the vehicle goes on from.
     *
     * @param whole whether the open stops are stated too. Else the engine is told of only the first, which gives a hire its group.
     */
    Situation.Running toRunning(boolean whole) {
        List<Stop> stops = new ArrayList<>(visits.size());
        int fixedStops = 0;
        for (int index = 0; index < visits.size() && (whole || index < fixed || stops.isEmpty()); index++) {
            if (!visits.get(index).isDetour()) {
                stops.add(visits.get(index).toStop().build());
                fixedStops += index < fixed ? 1 : 0;
            }
        }
        Route stated = Route.builder(route.vehicle())
                .shift(route.shift())
                .taxi(route.tariff())
                .stops(stops)
                .build();
        Visit away = fixed > 0 && visits.get(fixed - 1).isDetour() ? visits.get(fixed - 1) : null;
        return away == null
                ? new Situation.Running(stated, fixedStops, readyAt, null)
                : new Situation.Running(stated, fixedStops, Math.max(readyAt, away.depart()), away.place());
    }
}
