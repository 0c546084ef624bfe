package rebus.core.insertion;

import rebus.core.problem.Assignments;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.problem.Shift;
import rebus.core.route.Tour;

/**
 * Tells a taxi that is meant to be avoided from one that competes on price. A surcharge alone cannot keep riders with the own
 * fleet, since a large enough weight on another term outbids it. So such rides are counted, and the count ranks before cost.
 */
public final class LastResort {
    /** The assignment cost from which a ride by taxi is a last resort. */
    public static final double SURCHARGE = 100_000;

    private LastResort() {}

    /** Whether the request is to ride in this shift only if it fits nowhere else. */
    public static boolean applies(Problem problem, Shift shift, int request) {
        if (!shift.carrier.isTaxi) {
            return false;
        }
        double cost = problem.assignments.cost(shift, request);
        return cost >= SURCHARGE && cost != Assignments.REFUSED;
    }

    /** For how many of a tour's requests it is a last resort. */
    public static int count(Problem problem, Tour tour) {
        int count = 0;
        for (int k = 1; tour.shift.carrier.isTaxi && k < tour.size - 1; k++) {
            int node = tour.node[k];
            count += problem.nodes.boards[node] > 0 && applies(problem, tour.shift, Nodes.request(node)) ? 1 : 0;
        }
        return count;
    }

    /** Whether one insertion of a request is to be preferred to another. */
    public static boolean prefers(Problem problem, int request, Insertion one, Insertion other) {
        boolean oneIs = applies(problem, one.tour().shift, request);
        boolean otherIs = applies(problem, other.tour().shift, request);
        return oneIs == otherIs ? one.cost() < other.cost() : otherIs;
    }
}
