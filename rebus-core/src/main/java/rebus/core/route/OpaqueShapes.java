package rebus.core.route;

import java.util.List;
import rebus.api.plugin.TimedRoute;
import rebus.api.plugin.TimedStop;
import rebus.core.binding.Charge;
import rebus.core.binding.Rule;
import rebus.core.problem.Problem;

/**
 * Asks the stop costs, route costs and route rules about the timed draft, and notes whether they looked at its times. One
 * that did not would answer the same for any timing, as plugins are pure.
 */
final class OpaqueShapes {
    /** After {@link #cost}: the part of it that came from looking at times. */
    double timedPart;

    /** After {@link #allow} has refused: whether the rule that did looked at times. */
    boolean refusedForTimes;

    private final Draft draft;
    private final RouteView view;
    private final List<Rule<TimedRoute>> rules;

    OpaqueShapes(Problem problem, Draft draft, RouteView view) {
        this.draft = draft;
        this.view = view;
        rules = problem.binding.rules().routes();
    }

    /** A count that changes whenever a plugin reads a time. */
    int timesRead() {
        return view.timesRead;
    }

    boolean allow() {
        for (int index = 0; index < rules.size(); index++) {
            int reads = view.timesRead;
            if (!rules.get(index).allows(view)) {
                refusedForTimes = view.timesRead != reads;
                return false;
            }
        }
        return true;
    }

    double cost() {
        timedPart = 0;
        double cost = sum(draft.shift().carrier.charges.routes(), view);
        List<Charge<TimedStop>> charges = draft.shift().carrier.charges.stops();
        for (int k = 1; k < draft.size() - 1 && !charges.isEmpty(); k++) {
            cost += sum(charges, view.stop(k));
        }
        return cost;
    }

    double timedCostOfStop(int position) {
        timedPart = 0;
        sum(draft.shift().carrier.charges.stops(), view.stop(position));
        return timedPart;
    }

    double timedCostOfRoute() {
        timedPart = 0;
        sum(draft.shift().carrier.charges.routes(), view);
        return timedPart;
    }

    private <T> double sum(List<Charge<T>> charges, T subject) {
        double sum = 0;
        for (int index = 0; index < charges.size(); index++) {
            int reads = view.timesRead;
            double cost = charges.get(index).of(subject);
            sum += cost;
            if (view.timesRead != reads) {
                timedPart += cost;
            }
        }
        return sum;
    }
}
