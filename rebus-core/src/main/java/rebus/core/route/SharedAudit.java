package rebus.core.route;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import rebus.api.plan.Reason;
import rebus.core.problem.Nodes;
import rebus.core.problem.Precedence;
import rebus.core.problem.Problem;
import rebus.core.problem.Totals;

/** Holds the timed draft against the links and totals that it shares with other routes, and puts each breach in words. */
public final class SharedAudit {
    private final Router router;
    private final Problem problem;
    private final Draft draft;
    private final Timetable times;

    public SharedAudit(Router router) {
        this.router = router;
        problem = router.problem;
        draft = router.draft;
        times = router.times;
    }

    /** The breaches for a vehicle of this name. In the present tense, a breach has the same words from each of its routes. */
    public List<Reason> reasons(String vehicle, Tense tense) {
        List<Reason> found = new ArrayList<>();
        if (!problem.routesInteract() || router.hasNoRequest()) {
            return found;
        }
        for (int k = 0; k < draft.size(); k++) {
            for (Precedence order : problem.links.precedencesAt(draft.node[k])) {
                tooSoon(order, tense)
                        .ifPresent(reason -> found.add(reason.vehicle(vehicle).build()));
            }
        }
        DraftShare share = router.share();
        RouteAmounts amounts = share.ask();
        for (int index = 0; index < amounts.size(); index++) {
            Totals.Key key = amounts.key(index);
            long sum = router.others().sums().of(key, share.replacedAmounts(), amounts);
            if (!key.allows(sum)) {
                found.add(Reason.builder(key.total.name(), overLimit(key, sum, vehicle, tense))
                        .vehicle(vehicle)
                        .build());
            }
        }
        return found.stream().distinct().toList();
    }

    /** In words, that the problem's routes bring a total over its limit by adding so much. */
    public static String overLimit(Totals.Key key, long sum, String vehicle, Tense tense) {
        return tense.pick("the plan brings ", vehicle + " would bring ") + key.total.words(key.name) + " to "
                + number(key.amount(sum)) + ", over the limit of " + number(key.total.most(key.name));
    }

    /** Why a request may not be in one of the schedule's tours, if one that it must ride with is elsewhere. */
    public Optional<Reason> apart(int request, Tour tour, String vehicle, Tense tense) {
        return Optional.ofNullable(router.others().keepsOut(request, tour)).map(pairing -> {
            String one = problem.request(Math.min(request, pairing.other())).id();
            String other = problem.request(Math.max(request, pairing.other())).id();
            String message = one + " and " + other + " must be in one " + (pairing.sameRoute() ? "route" : "vehicle")
                    + tense.pick(
                            ", but are not",
                            ", and " + problem.request(pairing.other()).id() + " is not in this one of " + vehicle);
            return Reason.builder(pairing.rule(), message)
                    .vehicle(vehicle)
                    .job(problem.request(request).id())
                    .build();
        });
    }

    private Optional<Reason.Builder> tooSoon(Precedence order, Tense tense) {
        OptionalInt left = timeOf(order.first, times.depart, tense);
        OptionalInt begins = timeOf(order.second, times.begin, tense);
        long miss = left.isEmpty() || begins.isEmpty() ? 0 : order.soonestAfter(left.getAsInt()) - begins.getAsInt();
        if (miss <= 0) {
            return Optional.empty();
        }
        Nodes nodes = problem.nodes;
        String name = draft.shift().name;
        Reason.Builder reason;
        if (nodes.isRider(order.first)) {
            String leg = nodes.jobId(order.second);
            String by = tense.pick("", "with " + name + ", ");
            reason = Reason.builder(
                            order.rule,
                            by + leg + tense.pick(" boards ", " would board ") + Audit.amount(miss) + " too soon after "
                                    + nodes.jobId(order.first))
                    .job(leg);
        } else {
            String lack = miss >= Nodes.HORIZON ? "a way" : Audit.amount(miss);
            reason = Reason.builder(
                    order.rule,
                    name + tense.pick(" lacks ", " would lack ") + lack
                            + " to drive from the end of one shift to the start of the next");
        }
        return Optional.of(reason.miss(Duration.ofMillis(Math.min(miss, Nodes.HORIZON))));
    }

    private OptionalInt timeOf(int node, int[] byPosition, Tense tense) {
        for (int k = 0; k < draft.size(); k++) {
            if (draft.node[k] == node) {
                return OptionalInt.of(byPosition[k]);
            }
        }
        if (router.others().tourAt(node) != null) {
            return OptionalInt.of(router.others().timeAt(node, false));
        }
        // A leg that has yet to be put in a route would at best be at the far end of its window.
        Nodes nodes = problem.nodes;
        return tense == Tense.WOULD && nodes.isRider(node) && problem.links.groupOf(Nodes.request(node)).length > 0
                ? OptionalInt.of(
                        nodes.boards[node] > 0 ? nodes.lastChance[node] : nodes.soonest[node] + nodes.service[node])
                : OptionalInt.empty();
    }

    /** Rounded up, so that a total which is over its limit reads so. */
    private static String number(double amount) {
        return BigDecimal.valueOf(amount)
                .setScale(2, RoundingMode.UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
