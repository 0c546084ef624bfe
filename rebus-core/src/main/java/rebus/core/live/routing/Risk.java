package rebus.core.live.routing;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import rebus.api.plan.Reason;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Booking.Status;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.StopId;
import rebus.core.live.state.Visit;
import rebus.core.route.Audit;
import rebus.core.route.Breach;
import rebus.core.route.Tense;

/**
 * A rule that a job which is not finished breaks, or will break, at the times that its route states.
 *
 * @param extent grows with how badly it is broken
 * @param id the same for as long as the rule is broken at that stop
 */
public record Risk(String id, Reason reason, String vehicle, Visit visit, long extent) {
    public static List<Risk> of(RunningDay live, List<Itinerary> routes, Tense tense) {
        return of(live, routes, tense, (part, draft) -> {});
    }

    /** The same, showing each route to somebody else too while the engine holds it. */
    public static List<Risk> of(
            RunningDay live, List<Itinerary> routes, Tense tense, BiConsumer<Subproblem, RouteDraft> onStated) {
        Subproblem part = Subproblem.asStated(
                live,
                live.bind(live.network.places),
                routes.stream().filter(route -> !route.isFinished()).toList());
        Audit audit = new Audit(part.router);
        Map<String, Risk> risks = new LinkedHashMap<>();
        for (RouteDraft draft : part.drafts()) {
            Itinerary route = draft.route();
            part.state(draft);
            onStated.accept(part, draft);
            for (Breach breach : audit.breaches(route.vehicle(), tense)) {
                int position = breach.position() - part.shift(draft).hiddenEnds();
                Visit visit = draft.visits().get(Math.min(draft.visits().size() - 1, position));
                StopId last = visit.isPickup() ? StopId.dropoff(visit.job()) : visit.id();
                if (!route.isDone(last) && live.booking(visit.job()).status() != Status.CUT_SHORT) {
                    String id = String.join(
                            "/",
                            breach.reason().rule(),
                            route.vehicle(),
                            Integer.toString(route.shift()),
                            visit.id().toString());
                    // A late pickup may miss both its window and its promise.
                    risks.merge(
                            id,
                            new Risk(
                                    id,
                                    breach.reason(),
                                    route.vehicle(),
                                    visit,
                                    breach.reason()
                                            .miss()
                                            .map(Duration::toMillis)
                                            .orElse(0L)),
                            (one, other) -> other.miss() > one.miss() ? other : one);
                }
            }
        }
        new SharedRisks(part, tense).all().forEach(risk -> risks.putIfAbsent(risk.id, risk));
        return List.copyOf(risks.values());
    }

    /** What a change of routes would break, or miss by more than before: the worst first. */
    public static List<Reason> added(RunningDay before, RunningDay after, Tense tense) {
        Set<String> vehicles = after.differingFrom(before);
        Map<String, Long> known = new HashMap<>();
        of(before, routesOf(before, vehicles), Tense.IS).forEach(risk -> known.put(risk.id, risk.extent));
        return of(after, routesOf(after, vehicles), tense).stream()
                .filter(risk -> risk.extent > known.getOrDefault(risk.id, -1L))
                .sorted(Comparator.comparingLong(Risk::miss).reversed())
                .map(Risk::reason)
                .toList();
    }

    private static List<Itinerary> routesOf(RunningDay live, Set<String> vehicles) {
        return vehicles.stream()
                .flatMap(vehicle -> live.routesOf(vehicle).stream())
                .toList();
    }

    public long miss() {
        return reason.miss().map(Duration::toMillis).orElse(0L);
    }
}
