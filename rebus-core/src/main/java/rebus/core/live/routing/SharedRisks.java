package rebus.core.live.routing;

import com.google.common.collect.Maps;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import rebus.api.plan.Reason;
import rebus.core.binding.Total;
import rebus.core.live.snapshot.LinkIndex;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Booking;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.StopId;
import rebus.core.live.state.Visit;
import rebus.core.live.state.Visits;
import rebus.core.problem.Totals;
import rebus.core.route.Audit;
import rebus.core.route.SharedAudit;
import rebus.core.route.Tense;

/** The links and limits on totals that some routes have a part in breaking, at the times that the day's routes state. */
record SharedRisks(Subproblem part, Tense tense) {
    List<Risk> all() {
        RunningDay live = part.live;
        LinkIndex links = live.links(() -> part.problem.binding);
        List<Risk> risks = new ArrayList<>();
        for (RouteDraft draft : links.isEmpty() ? List.<RouteDraft>of() : part.drafts()) {
            for (String id : Visits.boarding(draft.visits())) {
                links.of(live.firstPartOf(id)).forEach(tie -> broken(tie).ifPresent(risks::add));
            }
        }
        if (!part.problem.totals.isEmpty()) {
            addTotals(risks);
        }
        return risks;
    }

    /** It is laid at the pickup of the request that states the link. */
    private Optional<Risk> broken(LinkIndex.Tie tie) {
        RunningDay live = part.live;
        String id = tie.owner();
        String other = tie.link().other();
        Itinerary home = live.routeWith(id).orElse(null);
        Itinerary theirs = live.routeWith(other).orElse(null);
        if (home == null
                || theirs == null
                || home.isDone(StopId.pickup(id))
                || live.booking(id).status() == Booking.Status.CUT_SHORT) {
            return Optional.empty();
        }
        Visit pickup = home.visit(StopId.pickup(id));
        long miss = tie.hasStay()
                ? live.deliveredAt(other).stream()
                        .map(time -> time + tie.link().stay() - pickup.begin())
                        .sum()
                : 0;
        boolean sameRoute = home.vehicle().equals(theirs.vehicle()) && home.shift() == theirs.shift();
        String words = switch (tie.link().kind()) {
            case SERVED_WITH -> "";
            case AFTER ->
                miss <= 0
                        ? ""
                        : id + tense.pick(" boards ", " would board ") + Audit.amount(miss) + " too soon after "
                                + other;
            case SAME_ROUTE -> sameRoute ? "" : id + " and " + other + " must be in one route";
            case SAME_VEHICLE ->
                home.carrier().equals(theirs.carrier()) ? "" : id + " and " + other + " must be in one vehicle";
        };
        if (words.isEmpty()) {
            return Optional.empty();
        }
        Reason reason = Reason.builder(tie.link().rule(), words)
                .vehicle(home.vehicle())
                .job(id)
                .miss(miss > 0 ? Duration.ofMillis(miss) : null)
                .build();
        return Optional.of(new Risk(
                String.join("/", reason.rule(), id, other, tie.link().kind().name()),
                reason,
                home.vehicle(),
                pickup,
                miss));
    }

    /** Each is laid at the end of the first route that adds to it. */
    private void addTotals(List<Risk> risks) {
        Map<Itinerary, Map<List<Object>, Long>> shares = Shares.of(part.live, part.problem.binding, part.live.routes());
        Map<List<Object>, Long> sums = new HashMap<>();
        shares.values().forEach(amounts -> amounts.forEach((name, parts) -> sums.merge(name, parts, Long::sum)));
        Map<Object, Total> totals = Maps.uniqueIndex(part.problem.totals.all(), Total::id);
        for (RouteDraft draft : part.drafts()) {
            for (List<Object> name :
                    shares.getOrDefault(draft.route(), Map.of()).keySet()) {
                Totals.Key key = part.problem.totals.key(Objects.requireNonNull(totals.get(name.get(0))), name.get(1));
                long sum = Objects.requireNonNull(sums.get(name));
                if (!key.allows(sum)) {
                    String vehicle = draft.route().vehicle();
                    Reason reason = Reason.builder(key.total.name(), SharedAudit.overLimit(key, sum, vehicle, tense))
                            .vehicle(vehicle)
                            .build();
                    risks.add(new Risk(
                            reason.rule() + "/" + key.total.words(key.name),
                            reason,
                            vehicle,
                            Visits.last(draft.visits()),
                            sum));
                }
            }
        }
    }
}
