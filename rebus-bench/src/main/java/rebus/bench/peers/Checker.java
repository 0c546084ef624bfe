package rebus.bench.peers;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rebus.bench.peers.Instance.Node;

/** The one judge of every solver's routes. It is as plain as it can be, and no solver uses it. */
final class Checker {
    /** Thirty milliseconds, for solvers that round each leg to whole ones. */
    private static final double GRACE_MINUTES = 0.0005;

    /** The stop at {@code later} begins at least {@code minutes}, which may be negative, after that at {@code earlier}. */
    private record Gap(int earlier, int later, double minutes) {}

    private Checker() {}

    /** The rules that the routes break. Leaving a request out breaks none. */
    static List<String> faults(Instance instance, List<List<Integer>> routes) {
        List<String> faults = new ArrayList<>();
        if (routes.stream().filter(route -> !route.isEmpty()).count() > instance.fleet()) {
            faults.add("there are more routes than vehicles");
        }
        Set<Integer> visited = new HashSet<>();
        for (List<Integer> route : routes) {
            if (route.stream().anyMatch(id -> id < 1 || id >= instance.end() || !visited.add(id))) {
                faults.add(route + " has a node that is unknown or already visited");
            } else if (!isPaired(instance, route)) {
                faults.add(route + " does not drop off each of its pickups afterwards");
            } else if (!fits(instance, route)) {
                faults.add(route + " is overfull");
            } else if (!canBeTimed(instance, route)) {
                faults.add(route + " has no times that keep its windows, ride limits and duration");
            }
        }
        return faults;
    }

    private static boolean isPaired(Instance instance, List<Integer> route) {
        Set<Integer> awaited = new HashSet<>();
        for (int id : route) {
            int dropoff = instance.node(id).dropoff();
            if (dropoff != 0) {
                awaited.add(dropoff);
            } else if (!awaited.remove(id)) {
                return false;
            }
        }
        return awaited.isEmpty();
    }

    private static boolean fits(Instance instance, List<Integer> route) {
        int load = 0;
        for (int id : route) {
            load += instance.node(id).load();
            if (load > instance.capacity()) {
                return false;
            }
        }
        return true;
    }

    /** Bellman-Ford: the least times settle within one round for each stop, unless the gaps contradict each other. */
    private static boolean canBeTimed(Instance instance, List<Integer> route) {
        List<Integer> stops = new ArrayList<>(route);
        stops.add(0, 0);
        stops.add(instance.end());
        List<Gap> gaps = gaps(instance, stops);
        double[] begin =
                stops.stream().mapToDouble(id -> instance.node(id).opens()).toArray();
        for (int round = 0; round <= stops.size(); round++) {
            boolean settled = true;
            for (Gap gap : gaps) {
                double least = begin[gap.earlier()] + gap.minutes();
                if (least > instance.node(stops.get(gap.later())).closes() + GRACE_MINUTES) {
                    return false;
                }
                if (least > begin[gap.later()]) {
                    begin[gap.later()] = least;
                    settled = false;
                }
            }
            if (settled) {
                return true;
            }
        }
        return false;
    }

    private static List<Gap> gaps(Instance instance, List<Integer> stops) {
        List<Gap> gaps = new ArrayList<>();
        for (int at = 0; at + 1 < stops.size(); at++) {
            Node node = instance.node(stops.get(at));
            gaps.add(new Gap(at, at + 1, node.service() + instance.distance(stops.get(at), stops.get(at + 1))));
            if (node.dropoff() != 0) {
                gaps.add(new Gap(
                        stops.indexOf(node.dropoff()), at, -(node.service() + instance.maxRide() + GRACE_MINUTES)));
            }
        }
        gaps.add(new Gap(stops.size() - 1, 0, -(instance.maxDuration() + GRACE_MINUTES)));
        return gaps;
    }
}
