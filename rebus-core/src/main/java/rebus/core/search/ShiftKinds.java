package rebus.core.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import rebus.core.problem.Carrier;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.problem.Shift;

/**
 * Sorts shifts into kinds that look alike to the engine, so that a route of one may be offered to another. A plugin can
 * still tell them apart, so a route that is moved is checked and priced again.
 */
final class ShiftKinds {
    private final Problem problem;
    private final int[] kindByStart;
    private final int count;

    ShiftKinds(Problem problem) {
        this.problem = problem;
        kindByStart = new int[problem.nodes.size()];
        Map<Object, Integer> kinds = new HashMap<>();
        // Once a day is under way, each shift has a past and riders of its own.
        boolean underWay = !problem.situation.routes().isEmpty();
        for (Shift shift : problem.shifts) {
            kindByStart[shift.start] = kinds.computeIfAbsent(underWay ? shift : traits(shift), unseen -> kinds.size());
        }
        count = kinds.size();
    }

    int count() {
        return count;
    }

    int of(Shift shift) {
        return kindByStart[shift.start];
    }

    private Object traits(Shift shift) {
        Nodes nodes = problem.nodes;
        Carrier carrier = shift.carrier;
        List<List<Integer>> stops = IntStream.concat(IntStream.of(shift.start, shift.end()), IntStream.of(shift.breaks))
                .mapToObj(node -> List.of(
                        nodes.place[node],
                        nodes.service[node],
                        nodes.opens[node],
                        nodes.closes[node],
                        nodes.gap[node],
                        nodes.mayBeOffRoad[node] ? 1 : 0))
                .toList();
        return List.of(
                stops,
                shift.group,
                shift.service,
                carrier.charges,
                carrier.useCost,
                carrier.vehicle.speedFactor(),
                carrier.vehicle.layouts(),
                carrier.vehicle.substitutions());
    }
}
