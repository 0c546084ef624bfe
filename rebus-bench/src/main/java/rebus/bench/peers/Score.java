package rebus.bench.peers;

import java.util.List;

/** What routes achieve. */
record Score(int unserved, int vehicles, double km) {
    /** Solvers round distances in their own ways. */
    private static final double SAME_KM = 0.005;

    /** Of routes that list their nodes without the depots. They need not keep the rules. */
    static Score of(Instance instance, List<List<Integer>> routes) {
        int unserved = instance.pickups().length;
        int vehicles = 0;
        double km = 0;
        for (List<Integer> route : routes) {
            int last = 0;
            for (int node : route) {
                km += instance.distance(last, node);
                unserved -= instance.node(node).dropoff() == 0 ? 0 : 1;
                last = node;
            }
            if (!route.isEmpty()) {
                km += instance.distance(last, instance.end());
                vehicles++;
            }
        }
        return new Score(unserved, vehicles, km);
    }

    /** By the benchmark's own order: requests served, then vehicles where they count, then distance. */
    boolean isNoWorseThan(Score other, Instance instance) {
        if (unserved != other.unserved) {
            return unserved < other.unserved;
        }
        if (instance.fleetFirst() && vehicles != other.vehicles) {
            return vehicles < other.vehicles;
        }
        return km <= other.km + SAME_KM;
    }
}
