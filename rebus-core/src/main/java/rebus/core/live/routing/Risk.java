package rebus.core.live.routing;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rebus.api.day.StopKind;
import rebus.api.plan.Reason;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.core.live.moment.Moment;
import rebus.core.live.moment.Stops;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Ticket;
import rebus.core.route.Audit;
import rebus.core.route.Breach;
import rebus.core.route.Tense;

/**
 * A rule that a job which is not finished breaks, or will break, at the times that its route states.
 *
 * @param id the same for as long as the rule is broken at that stop
 */
public record Risk(String id, Reason reason, Stop stop) {
    public static List<Risk> of(Moment moment, List<Itinerary> itineraries, Tense tense) {
        Workbench bench = Workbench.forStating(moment, itineraries, List.of());
        Audit audit = new Audit(bench.router);
        Set<String> cutShort = moment.standing(Ticket.Standing.CUT_SHORT);
        Map<String, Risk> risks = new LinkedHashMap<>();
        for (Itinerary itinerary : bench.known(itineraries)) {
            bench.state(itinerary);
            List<Stop> stops = itinerary.stops();
            int hidden = bench.shift(itinerary).hiddenEnds();
            for (Breach breach : audit.breaches(itinerary.route().vehicle(), tense)) {
                Stop stop = stops.get(Math.min(stops.size() - 1, breach.position() - hidden));
                if (moment.isDriven(itinerary)
                        && !isFinished(stop, stops)
                        && stop.job().filter(cutShort::contains).isEmpty()) {
                    Route route = itinerary.route();
                    String id = String.join(
                            "/",
                            breach.reason().rule(),
                            route.vehicle(),
                            Integer.toString(route.shift()),
                            Stops.key(stop));
                    // A late pickup may miss both its window and its promise.
                    risks.merge(
                            id,
                            new Risk(id, breach.reason(), stop),
                            (one, other) -> other.miss() > one.miss() ? other : one);
                }
            }
        }
        return List.copyOf(risks.values());
    }

    /** What a change of routes would break, or miss by more than before. */
    public static List<Reason> added(Moment before, Moment after) {
        Map<String, Long> known = new HashMap<>();
        of(before, before.itinerariesNotIn(after), Tense.IS).forEach(risk -> known.put(risk.id, risk.miss()));
        return of(after, after.itinerariesNotIn(before), Tense.WOULD).stream()
                .filter(risk -> risk.miss() > known.getOrDefault(risk.id, -1L))
                .sorted(Comparator.comparingLong(Risk::miss).reversed())
                .map(Risk::reason)
                .toList();
    }

    private static boolean isFinished(Stop stop, List<Stop> stops) {
        return stop.kind() == StopKind.PICKUP
                ? Stops.find(stops, StopKind.DROPOFF, Stops.job(stop))
                        .orElseThrow()
                        .done()
                : stop.done();
    }

    public long miss() {
        return reason.miss().map(Duration::toMillis).orElse(0L);
    }
}
